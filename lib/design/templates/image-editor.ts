import { createDesign, createNode, standardItem, standardMenu } from "../create";
import type { Design } from "../types";
import { closeRows, item, menu, menuBar, option, separator, useOf } from "./parts";

export function imageEditor(): Design {
  const hasImage = { enabledWhen: "hasImage" };
  const filters = createNode("group", { title: "Filters" }, [
    item("Sepia", "⌥⌘1", { ...hasImage, action: "applyFilter", identifier: "sepia" }),
    item("Monochrome", "⌥⌘2", { ...hasImage, action: "applyFilter", identifier: "monochrome" }),
    item("Sharpen", "⌥⌘3", { ...hasImage, action: "applyFilter", identifier: "sharpen" }),
    item("Soften", "⌥⌘4", { ...hasImage, action: "applyFilter", identifier: "soften" }),
    separator(),
    item("Remove All Filters", "", hasImage),
  ]);
  const confirmRemoval = createNode(
    "actionSheet",
    { title: "Remove this image?", message: "Its filters are removed too." },
    [item("Remove Image", "", { role: "destructive" }), item("Cancel", "", { role: "cancel" })],
  );
  const zoomLevels = [25, 50, 100, 200].map((percent) =>
    item(`${percent}%`, "", { ...hasImage, action: "zoomToPercent", tag: percent }),
  );

  return createDesign("Lightbox", [
    menuBar({
      file: [
        item("Open Image…", "⌘O", { image: { symbol: "photo" } }),
        standardMenu("openRecent"),
        ...closeRows(),
        item("Save", "⌘S", { ...hasImage, action: "saveImage" }, [
          createNode("alternate", {
            title: "Save All",
            modifiers: ["option"],
            action: "saveAllImages",
            ...hasImage,
          }),
          createNode("alternate", {
            title: "Save a Copy…",
            modifiers: ["option", "shift"],
            action: "saveCopy",
            ...hasImage,
          }),
        ]),
        item("Export…", "⇧⌘E", { ...hasImage, action: "exportImage", subtitle: "PNG, JPEG or HEIC" }),
        item("Remove Image…", "", { ...hasImage, sheet: confirmRemoval.id }),
        separator(),
        standardItem("pageSetup"),
        standardItem("print"),
      ],
      view: [
        item("Show Histogram", "⇧⌘H", {
          action: "toggleHistogram",
          state: "off",
          onTitle: "Hide Histogram",
          settingsKey: "showsHistogram",
        }),
        item("Pixel Grid", "⌘'", { action: "togglePixelGrid", state: "on", settingsKey: "showsPixelGrid" }),
        standardItem("showColors"),
      ],
      custom: [
        menu("Zoom", [
          item("Zoom In", "⌘+", { ...hasImage, image: { symbol: "plus.magnifyingglass" } }),
          item("Zoom Out", "⌘-", { ...hasImage, image: { symbol: "minus.magnifyingglass" } }),
          separator(),
          menu("Quick Zoom", zoomLevels),
          item("Zoom to Fit", "⌘0", hasImage),
        ]),
        menu("Filters", [useOf(filters)]),
      ],
    }),
    createNode("toolbar", { title: "Editor Toolbar", displayMode: "iconAndLabel" }, [
      createNode("toolbarButton", {
        style: "push",
        title: "Open",
        paletteLabel: "Open Image",
        action: "openImage",
        image: { symbol: "photo" },
      }),
      createNode(
        "pullDown",
        { title: "Filters", centered: true, image: { symbol: "wand.and.stars" }, ...hasImage },
        [useOf(filters)],
      ),
      createNode("space", { flexible: true }),
      createNode("segmented", { title: "Zoom", mode: "momentary", ...hasImage }, [
        option("Zoom Out", "", { action: "zoomOut", image: { symbol: "minus.magnifyingglass" } }),
        option("Zoom In", "", { action: "zoomIn", image: { symbol: "plus.magnifyingglass" } }),
      ]),
      createNode("toolbarButton", {
        style: "toggle",
        title: "Histogram",
        action: "toggleHistogram",
        settingsKey: "showsHistogram",
        image: { symbol: "chart.bar" },
      }),
      createNode("toolbarStandard", { standard: "colors", paletteOnly: true }),
      createNode("toolbarStandard", { standard: "print", paletteOnly: true }),
      createNode("space", { paletteOnly: true }),
    ]),
    createNode("contextMenu", { title: "Canvas" }, [
      createNode("variant", { shownWhen: "!hasImage" }, [item("Open Image…")]),
      createNode("variant", { shownWhen: "hasImage" }, [
        menu("Zoom", [item("Zoom In"), item("Zoom Out"), item("Zoom to Fit")]),
        menu("Filters", [useOf(filters)]),
        separator(),
        item("Remove Image…", "", { role: "destructive", sheet: confirmRemoval.id }),
      ]),
    ]),
    filters,
    confirmRemoval,
  ]);
}
