import { createDesign, createNode, standardItem, standardMenu, standardNode } from "../create";
import type { Design } from "../types";
import { closeRows, item, menu, option, separator } from "./parts";

export function electronEditor(): Design {
  const clipboard = ["cut", "copy", "paste"] as const;
  const button = (
    title: string,
    action: string,
    symbol: string,
  ): ReturnType<typeof createNode<"toolbarButton">> =>
    createNode("toolbarButton", { style: "image", title, action, image: { symbol } });

  return createDesign("Inkwell", [
    createNode("menuBar", {}, [
      standardMenu("app"),
      standardMenu("file", [
        standardItem("new"),
        standardItem("open"),
        standardMenu("openRecent"),
        ...closeRows(),
        standardItem("save"),
        standardItem("saveAs"),
        separator(),
        menu("Export As", [
          item("HTML…", "", { action: "exportAsHtml" }),
          item("PDF…", "⇧⌘E", { action: "exportAsPdf" }),
        ]),
      ]),
      standardMenu(
        "edit",
        (["undo", "redo", "-", ...clipboard, "selectAll", "-", "find", "findNext"] as const).map(
          standardNode,
        ),
      ),
      standardMenu("view", [
        item("Show Preview", "⇧⌘V", { action: "togglePreview", state: "off", onTitle: "Hide Preview" }),
        item("Wrap Lines", "⌥⌘L", { action: "toggleWrapping", state: "on", settingsKey: "wrapsLines" }),
        createNode("picker", { title: "Theme", action: "setTheme", settingsKey: "theme" }, [
          option("System"),
          option("Light"),
          option("Dark"),
        ]),
        ...(
          ["-", "resetPageZoom", "zoomPageIn", "zoomPageOut", "-", "toggleDevTools", "fullScreen"] as const
        ).map(standardNode),
      ]),
      menu("Insert", [
        item("Link…", "⌘K", { action: "insertLink" }),
        item("Image…", "⇧⌘K", { action: "insertImage" }),
        item("Table", "", { action: "insertTable" }),
      ]),
      standardMenu("window"),
      standardMenu("help", [
        standardItem("help"),
        item("Report an Issue", "", { url: "https://example.com/inkwell/issues" }),
      ]),
    ]),
    createNode("toolbar", { title: "Title Bar", displayMode: "iconOnly", customizable: false }, [
      createNode("space", { flexible: true }),
      button("Link", "insertLink", "link"),
      button("Image", "insertImage", "photo"),
      button("Table", "insertTable", "table"),
    ]),
    createNode("contextMenu", { title: "Text" }, [
      ...clipboard.map(standardItem),
      separator(),
      item("Insert Link…", "", { action: "insertLink" }),
    ]),
  ]);
}
