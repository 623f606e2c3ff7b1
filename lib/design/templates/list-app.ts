import { createDesign, createNode, standardItem } from "../create";
import type { Design, NodeOf } from "../types";
import { closeRows, item, menu, menuBar, separator } from "./parts";

export function listApp(): Design {
  const selected = { enabledWhen: "hasSelection" };
  const confirm = createNode(
    "actionSheet",
    { title: "Delete the selected tasks?", message: "Archived tasks can be restored later." },
    [
      item("Archive Instead", "", { action: "archiveTasks" }),
      item("Delete", "", { action: "deleteTasks", role: "destructive" }),
      item("Cancel", "", { role: "cancel" }),
    ],
  );
  const done = { action: "markAsDone", image: { symbol: "checkmark.circle" } };
  const archive = { action: "archiveTasks", image: { symbol: "archivebox" } };
  const button = (title: string, action: string, symbol: string, more = {}): NodeOf<"toolbarButton"> =>
    createNode("toolbarButton", { style: "image", title, action, image: { symbol }, ...more });

  return createDesign("Errands", [
    menuBar({
      file: [
        item("New Task", "⌘N", { image: { symbol: "plus" } }),
        item("Open Task", "⌘O", selected),
        ...closeRows(),
        separator(),
        standardItem("print"),
      ],
      view: [standardItem("showFonts")],
      custom: [
        menu("Task", [
          item("Mark as Done", "⌘K", { ...done, ...selected }),
          item("Rename…", "", { action: "renameTask", ...selected }),
          item("Merge Tasks", "", selected),
          separator(),
          item("Archive", "⌃⌘A", { ...archive, ...selected }),
          item("Delete…", "⌘⌫", { sheet: confirm.id, role: "destructive", ...selected }),
        ]),
      ],
    }),
    createNode("toolbar", { title: "List Toolbar", displayMode: "iconOnly" }, [
      createNode("space", { flexible: true }),
      button("New Task", "newTask", "plus"),
      button("Mark as Done", "markAsDone", "checkmark.circle", selected),
      button("Archive", "archiveTasks", "archivebox", selected),
      createNode("toolbarStandard", { standard: "fonts", paletteOnly: true }),
    ]),
    createNode(
      "contextMenu",
      {
        title: "Task Row",
        primaryAction: "openTask",
        deleteAction: "deleteTasks",
        preview: { title: "Task Details", image: { symbol: "list.bullet" } },
      },
      [
        createNode("variant", { selection: "none" }, [item("New Task")]),
        createNode("variant", { selection: "one" }, [
          item("Open Task"),
          item("Rename…", "", { action: "renameTask" }),
        ]),
        createNode("variant", { selection: "many" }, [item("Merge Tasks")]),
        createNode("variant", { selection: "some" }, [
          item("Mark as Done", "", done),
          separator(),
          item("Delete…", "", { sheet: confirm.id, role: "destructive", image: { symbol: "trash" } }),
        ]),
        createNode("swipeActions", { edge: "leading" }, [item("Done", "", done)]),
        createNode("swipeActions", { edge: "trailing", fullSwipe: false }, [item("Archive", "", archive)]),
      ],
    ),
    confirm,
  ]);
}
