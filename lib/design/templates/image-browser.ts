import { createDesign, createNode, standardItem } from "../create";
import type { Design, DesignNode, NodeOf } from "../types";
import { closeRows, item, menu, menuBar, option, separator } from "./parts";

export function imageBrowser(): Design {
  const favourites = (): DesignNode =>
    createNode("dynamicList", {
      title: "Favourite Folders",
      action: "openFavourite",
      emptyTitle: "No Favourites",
      samples: ["Holidays", "Portraits", "Screenshots"],
    });
  const sortOrders = (keys: string[] = []): NodeOf<"option">[] =>
    ["Name", "Date", "Size"].map((title, index) => option(title, keys[index]));
  const label = (title: string, color: string, tag: number): DesignNode =>
    item(title, "", {
      action: "setLabel",
      tag,
      indent: 1,
      titleStyle: { color, bold: true },
      enabledWhen: "hasSelection",
    });

  return createDesign("Contact Sheet", [
    menuBar({
      file: [
        item("Open Folder…", "⌘O", { image: { symbol: "folder" }, tooltip: "Browse the images in a folder" }),
        item("Import from Camera…", "⇧⌘I", { shownWhen: "hasCamera", badge: 12 }),
        ...closeRows(),
        separator(),
        standardItem("print"),
      ],
      custom: [
        menu("Favourites", [
          item("Add to Favourites", "⌘D", { image: { symbol: "star" } }),
          separator(),
          createNode("header", { title: "Folders" }),
          favourites(),
          separator(),
          createNode("header", { title: "Label" }),
          label("Keep", "#28a745", 1),
          label("Reject", "#e5372e", 2),
        ]),
        menu("Display", [
          item("Show File Names", "⇧⌘N", {
            action: "toggleFileNames",
            state: "on",
            settingsKey: "showsFileNames",
          }),
          item("Flagged", "", {
            action: "toggleFlag",
            state: "mixed",
            enabledWhen: "hasSelection",
            onImage: { symbol: "flag.fill" },
            mixedImage: { symbol: "flag.slash" },
            offImage: { symbol: "flag" },
          }),
          separator(),
          createNode(
            "picker",
            { title: "Layout", inline: true, action: "setLayout", settingsKey: "layout" },
            [option("Grid", "⌘1"), option("List", "⌘2")],
          ),
          separator(),
          createNode(
            "picker",
            { title: "Sort By", action: "setSortOrder", settingsKey: "sortOrder" },
            sortOrders(["⌃⌘1", "⌃⌘2", "⌃⌘3"]),
          ),
        ]),
      ],
    }),
    createNode("toolbar", { title: "Browser Toolbar", displayMode: "iconOnly", style: "unified" }, [
      createNode("toolbarStandard", { standard: "sidebar" }),
      createNode("space", { flexible: true }),
      createNode(
        "segmented",
        { title: "Layout", mode: "selectOne", action: "setLayout", settingsKey: "layout" },
        [
          option("Grid", "", { image: { symbol: "square.grid.2x2" } }),
          option("List", "", { image: { symbol: "list.bullet" } }),
        ],
      ),
      createNode(
        "popUp",
        { title: "Sort By", action: "setSortOrder", settingsKey: "sortOrder" },
        sortOrders(),
      ),
      createNode("space", {}),
      createNode("searchField", { title: "Search", action: "searchImages", prompt: "Search Images" }),
    ]),
    createNode("dockMenu", {}, [item("Open Folder…"), separator(), favourites()]),
  ]);
}
