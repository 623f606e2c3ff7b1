import { block, type Code, paragraphs } from "../shared/code";
import { func, source } from "../swift/syntax";
import type { Writer } from "../swift/writer";

function hiding(writer: Writer): Code {
  const line = "isHidden = command.isHidden";
  return writer.has(15) ? line : block("if #available(macOS 15, *) {", line);
}

const DESCRIBE = source(`
self.init(itemIdentifier: identifier)
command = describe()
label = command.title
self.paletteLabel = paletteLabel ?? command.title
toolTip = command.toolTip`);

function initializer(own: string[], body: Code): Code {
  const parameters = [
    "_ identifier: NSToolbarItem.Identifier",
    "paletteLabel: String? = nil",
    ...own,
    "describe: @escaping () -> NSMenuItem",
  ];
  return func("convenience init", parameters, "", [DESCRIBE, body]);
}

const SET_UP = source(`
func setUp() {
    image = command.image
    title = command.image == nil ? command.title : ""
    isBordered = true
    target = self
    action = #selector(press(_:))
}

@objc func press(_ sender: Any?) {
    command.choose()
}`);

/** The classes of the toolbar items. */
export const TOOLBAR_HELPERS = {
  CommandToolbarItem: (writer: Writer): Code => [
    "/// Shows and does what a menu item does. That menu item is the sender of the action.",
    block(
      "private class CommandToolbarItem: NSToolbarItem {",
      paragraphs([
        ["var command = NSMenuItem()", "var describe: () -> NSMenuItem = { NSMenuItem() }"],
        initializer([], ["self.describe = describe", "setUp()"]),
        SET_UP,
        block("override func validate() {", ["isEnabled = command.isAvailable", hiding(writer)]),
      ]),
    ),
  ],

  PushToolbarItem: (): Code =>
    source(`
private final class PushToolbarItem: CommandToolbarItem {
    override func setUp() {
        let button = NSButton(title: command.title, target: self, action: #selector(press(_:)))
        button.bezelStyle = .toolbar
        button.image = command.image
        button.imagePosition = command.image == nil ? .noImage : .imageLeading
        view = button
    }
}`),

  ToggleToolbarItem: (): Code =>
    source(`
private final class ToggleToolbarItem: CommandToolbarItem {
    override func setUp() {
        let button = NSButton(title: command.title, target: self, action: #selector(press(_:)))
        button.setButtonType(.pushOnPushOff)
        button.bezelStyle = .toolbar
        button.image = command.image
        button.imagePosition = command.image == nil ? .noImage : .imageOnly
        view = button
    }

    override func validate() {
        super.validate()
        (view as? NSButton)?.state = command.state == .on ? .on : .off
    }
}`),

  SegmentedToolbarItem: (): Code =>
    source(`
private final class SegmentedToolbarItem: CommandToolbarItem {
    private let control = NSSegmentedControl()
    private var segments: [NSMenuItem] { command.submenu?.items ?? [] }

    override func setUp() {
        control.segmentCount = segments.count
        for (index, segment) in segments.enumerated() {
            control.setTag(segment.tag, forSegment: index)
            control.setImage(segment.image, forSegment: index)
            control.setLabel(segment.image == nil ? segment.title : "", forSegment: index)
            control.setToolTip(segment.toolTip ?? segment.title, forSegment: index)
        }
        control.target = self
        control.action = #selector(press(_:))
        view = control
        menuFormRepresentation = command
    }

    func tracking(_ mode: NSSegmentedControl.SwitchTracking) -> CommandToolbarItem {
        control.trackingMode = mode
        return self
    }

    override func press(_ sender: Any?) {
        for (index, segment) in segments.enumerated() {
            let flipped = control.isSelected(forSegment: index) != (segment.state == .on)
            if control.trackingMode == .selectAny ? flipped : index == control.selectedSegment {
                segment.choose()
                break
            }
        }
    }

    override func validate() {
        super.validate()
        for (index, segment) in segments.enumerated() {
            control.setEnabled(segment.isAvailable, forSegment: index)
            if control.trackingMode != .momentary {
                control.setSelected(segment.state == .on, forSegment: index)
            }
        }
    }
}`),

  PullDownToolbarItem: (): Code =>
    source(`
private final class PullDownToolbarItem: CommandToolbarItem {
    override func setUp() {
        // A pull-down shows its first item on the button and leaves it out of the list.
        let face = NSMenuItem(command.image == nil ? command.title : "").icon(command.image)
        let button = NSPopUpButton(frame: .zero, pullsDown: true)
        button.bezelStyle = .toolbar
        button.menu = NSMenu.build {
            face
            takeItems()
        }
        view = button
        menuFormRepresentation = describe()
    }
}`),

  PopUpToolbarItem: (): Code =>
    source(`
private final class PopUpToolbarItem: CommandToolbarItem {
    private let button = NSPopUpButton(frame: .zero, pullsDown: false)

    override func setUp() {
        button.bezelStyle = .toolbar
        button.menu = NSMenu.build { takeItems() }
        view = button
        menuFormRepresentation = describe()
    }

    override func validate() {
        super.validate()
        for item in button.itemArray {
            item.rules.refresh(item)
        }
        button.select(button.itemArray.first { $0.state == .on })
    }
}`),

  sending: (): Code =>
    source(`
private extension CommandToolbarItem {
    /// The control sends this action for each choice that has none of its own.
    func sending(_ action: Selector) -> NSToolbarItem {
        let shown = (view as? NSPopUpButton)?.itemArray ?? command.submenu?.items ?? []
        let overflow = menuFormRepresentation?.submenu?.items ?? []
        for item in shown + overflow {
            item.rules.intercept(item)
            if item.rules.action == nil {
                item.rules.action = action
                item.rules.sender = view
            }
        }
        return self
    }
}`),

  takeItems: (): Code =>
    source(`
private extension CommandToolbarItem {
    /// An item belongs to one menu only. The overflow menu is described anew, as a copy would not follow the state.
    func takeItems() -> [NSMenuItem] {
        let items = command.submenu?.items ?? []
        command.submenu?.removeAllItems()
        return items
    }
}`),

  SearchToolbarItem: (writer: Writer): Code => [
    "/// The sender of the action is the `NSSearchField`.",
    block(
      "private final class SearchToolbarItem: NSSearchToolbarItem {",
      paragraphs([
        "private var command = NSMenuItem()",
        initializer(
          ["prompt: String? = nil", "action: Selector? = nil"],
          ["searchField.placeholderString = prompt", "searchField.action = action"],
        ),
        block("override func validate() {", ["searchField.isEnabled = command.isAvailable", hiding(writer)]),
      ]),
    ),
  ],
};
