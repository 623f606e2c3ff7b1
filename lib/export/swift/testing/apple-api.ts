import { SELECTOR_OWNERS } from "../selectors";

/**
 * The Apple API that the exports may use, and the macOS that each needs if that is later than 11.
 *
 * A call lists its argument labels: `?` marks one with a default, and `{}` a closure. Without parentheses, an
 * entry is a type, a property or a case. Members are known by name and not by the type that has them, except where
 * one name has two minimums: `NSToolbarItem.isHidden`.
 *
 * A model found the names and labels under `compared`, the selectors, and every minimum later than 11 in copies of
 * Apple's documentation and headers. It wrote `recalled` and the manifest's entries from memory.
 */
const COMMON = {
  compared: `
    NSApp NSApplication NSApplicationDelegate NSControl NSMenu NSMenuItem NSDocumentController NSFontManager
    NSWorkspace StateValue NSMenu(title?) separator() open(_) sendAction(_ to from) noteNewRecentDocumentURL(_)
    shared recentDocumentURLs tag target state isEnabled submenu representedObject
  `,
  recalled: `
    Any AnyObject AnyHashable Bool Int String Set Void Self Hashable Identifiable CaseIterable CGFloat URL Selector
    Bundle Notification NSObject MainActor objc main available AnyHashable(_) Set(_) URL(string)
    NSSelectorFromString(_) print(_ _?) StateValue(_) NSMenuItem() NSOpenPanel() toggle() compactMap(_{}) runModal()
    localizedString(forKey value table) setActivationPolicy(_) activate(ignoringOtherApps) module rawValue isEmpty
    count self lastPathComponent path url regular OK on off mixed command shift option control canChooseFiles
    canChooseDirectories
  `,
};

const SWIFTUI = {
  compared: `
    Commands Binding EventModifiers AppStorage CommandGroup(before addition{}) CommandGroup(after addition{})
    CommandGroup(replacing addition{}) CommandMenu(_ content{}) commands(content{}) appInfo appSettings
    systemServices appVisibility appTermination newItem saveItem importExport printItem undoRedo pasteboard
    textEditing textFormatting toolbar sidebar windowSize windowArrangement help Button(_ systemImage? action{})
    Button(action{} label{}) Button(_ systemImage? role action{})=12 Button(role action{} label{})=12 destructive=12
    cancel=12 Toggle(_ systemImage? isOn) Toggle(isOn label{}) Toggle(_ systemImage? sources isOn)=13
    Toggle(sources isOn label{})=13 Menu(_ systemImage? content{}) Menu(content{} label{})
    Picker(_ selection content{}) Picker(selection content{} label{}) pickerStyle(_) inline menu segmented
    Section(content{} header{}) Section(_ content{})=12 Group(content{}) List(_ id selection rowContent{})
    labelStyle(_) titleAndIcon=11.3 keyboardShortcut(_ modifiers?) upArrow downArrow leftArrow rightArrow clear
    delete deleteForward end escape home pageDown pageUp return space tab modifierKeyAlternate(_ _{})=15 badge(_)=12
    accessibilityIdentifier(_) help(_) Binding(get{} set{}) constant(_) contextMenu(menuItems{})
    contextMenu(menuItems{} preview{})=13 contextMenu(forSelectionType menu{} primaryAction?{})=13
    swipeActions(edge allowsFullSwipe? content{})=12 leading trailing
    confirmationDialog(_ isPresented titleVisibility actions{} message?{})=12 visible=12 toolbar(id? content{})
    ToolbarItem(id placement? showsByDefault? content{}) principal defaultCustomization(_)=13 hidden=12
    ToolbarSpacer(_ placement?)=26 flexible=26 fixed=26 ControlGroup(content{})=12
    ControlGroup(content{} label{})=13 toggleStyle(_) button=12 searchable(text prompt)=12 TextField(_ text)
    windowToolbarStyle(_) automatic expanded unified unifiedCompact unified(showsTitle) unifiedCompact(showsTitle)
    windowToolbarLabelStyle(fixed)=15 iconOnly titleOnly MenuBarExtra(content{} label{})=13 addItem(_)
    addItem(withTitle action keyEquivalent) autoenablesItems
  `,
  recalled: `
    App Scene View ViewModifier Content Value ObservableObject UIApplication ViewBuilder ObservedObject StateObject
    Published State NSApplicationDelegateAdaptor EmptyCommands() SidebarCommands() ToolbarCommands()
    TextEditingCommands() TextFormattingCommands() WindowGroup(content{}) Settings(content{}) labelsHidden() tag(_)
    Divider() EmptyView() Spacer() ForEach(_ id? content{}) VStack(content{}) HStack(content{}) Text(_)
    Text(verbatim) Label(_ systemImage) Label(title{} icon{}) Image(_ bundle?) Image(systemName) font(_)
    system(size) bold() italic() foregroundColor(_) Color(red green blue) disabled(_) modifier(_) padding(_?)
    contentShape(_) Rectangle() frame(minWidth? maxWidth? minHeight? maxHeight?) infinity wrappedValue base
    navigation textFieldStyle(_) roundedBorder sendAction(_ to from for)
  `,
};

const APPKIT = {
  compared: `
    NSEvent ModifierFlags NSImage NSWindow NSButton NSStatusItem NSToolbar NSToolbarItem NSSearchToolbarItem
    NSSegmentedControl NSPopUpButton SwitchTracking NSTableViewRowAction Style ModalResponse NSMenuDelegate
    NSMenuItemValidation NSToolbarDelegate init(title action keyEquivalent) title action keyEquivalent
    keyEquivalentModifierMask image onStateImage offStateImage mixedStateImage attributedTitle indentationLevel
    toolTip isAlternate isHidden menu allowsKeyEquivalentWhenHidden sectionHeader(title)=14 badge=14
    NSMenuItemBadge(count)=14 NSMenuItemBadge(string)=14 subtitle=14.4 items delegate insertItem(_ at) removeItem(_)
    removeAllItems() index(of) submenuAction(_) mainMenu servicesMenu windowsMenu helpMenu mainWindow setFontMenu(_)
    target(forAction to from) run() validateUserInterfaceItem(_) NSImage(named)
    NSImage(systemSymbolName accessibilityDescription) convert(_ toHaveTrait)
    open(_ withApplicationAt configuration) statusItem(withLength) addButton(withTitle) hasDestructiveAction
    beginSheetModal(for completionHandler{}) numberOfSelectedRows isRowSelected(_)
    selectRowIndexes(_ byExtendingSelection) rowActionsVisible NSTableViewRowAction(style title handler{})
    NSToolbar(identifier) allowsUserCustomization autosavesConfiguration displayMode centeredItemIdentifier
    centeredItemIdentifiers=13 toolbar toolbarStyle automatic expanded preference unified unifiedCompact space
    flexibleSpace showColors showFonts print toggleSidebar init(itemIdentifier) label paletteLabel view isBordered
    menuFormRepresentation validate() NSToolbarItem.isHidden=15 searchField NSButton(title target action) bezelStyle
    setButtonType(_) segmentCount selectedSegment trackingMode setImage(_ forSegment) setLabel(_ forSegment)
    setToolTip(_ forSegment) setEnabled(_ forSegment) setSelected(_ forSegment) setTag(_ forSegment)
    isSelected(forSegment) NSPopUpButton(frame pullsDown) itemArray select(_) isReleasedWhenClosed
    makeKeyAndOrderFront(_)
  `,
  recalled: `
    NSColor NSFont NSAttributedString Key NSView NSTableView NSTableColumn NSScrollView NSMapTable NSStatusBar
    Identifier RowActionEdge NotificationCenter UserDefaults ReferenceWritableKeyPath NSTableViewDataSource
    NSTableViewDelegate resultBuilder escaping map(_{}) flatMap(_{}) filter(_{}) first(where{}) allSatisfy(_{})
    contains(_) contains(where{}) append(_) enumerated() indices withExtendedLifetime(_ _{}) standard object(forKey)
    string(forKey) set(_ forKey) weakToStrongObjects() setObject(_ forKey) default
    addObserver(_ selector name object) didUpdateNotification object identifier NSUserInterfaceItemIdentifier(_)
    responds(to) setValue(_ forKey) image(forResource) isTemplate NSAttributedString(string attributes) font
    foregroundColor menuFont(ofSize) boldFontMask italicFontMask NSColor(red green blue alpha) OpenConfiguration()
    bundleURL system variableLength button setAccessibilityLabel(_) NSAlert() messageText informativeText
    alertFirstButtonReturn clickedRow doubleAction destructive leading Identifier(_) iconAndLabel iconOnly labelOnly
    titleVisibility hidden placeholderString imagePosition noImage imageLeading imageOnly pushOnPushOff
    NSSegmentedControl() momentary selectOne selectAny zero NSWindow(contentRect styleMask backing defer)
    NSRect(x y width height) titled closable miniaturizable resizable buffered contentView center() NSStackView()
    distribution fillEqually addArrangedSubview(_) NSBox() NSScrollView() documentView NSTableColumn(identifier)
    addTableColumn(_) headerView allowsMultipleSelection dataSource NSTextField(labelWithString)
  `,
};

const MANIFEST = `
  Package(name defaultLocalization platforms targets) macOS(_) executableTarget(name path resources) process(_)
`;

export interface Parameter {
  /** `_` for none. */
  label: string;
  optional: boolean;
  closure: boolean;
}

export interface Api {
  /** Absent for a type, a property or a case. */
  parameters?: Parameter[];
  since: number;
}

export type ApiTable = ReadonlyMap<string, readonly Api[]>;

function read(...lists: string[]): ApiTable {
  const table = new Map<string, Api[]>();
  for (const [, name = "", labels, since] of lists
    .join(" ")
    .matchAll(/([\w.]+)(?:\((.*?)\))?(?:=([\d.]+))?/g)) {
    const parameters = labels
      ?.split(" ")
      .filter(Boolean)
      .map((text) => ({
        label: text.replace(/\W/g, ""),
        optional: text.includes("?"),
        closure: text.includes("{}"),
      }));
    table.set(name, [...(table.get(name) ?? []), { parameters, since: Number(since ?? 11) }]);
  }
  return table;
}

const SELECTORS = [...SELECTOR_OWNERS].map(([name, owner]) => `${owner} ${owner}.${name}(_)`).join(" ");

export const APPLE_API = {
  swiftui: read(...Object.values(COMMON), SELECTORS, ...Object.values(SWIFTUI)),
  appkit: read(...Object.values(COMMON), SELECTORS, ...Object.values(APPKIT)),
  manifest: read(MANIFEST),
};
