import { SELECTOR_OWNERS } from "../selectors";

/**
 * The Apple API that the exports may use, and the macOS that each needs if that is later than 11.
 *
 * A call lists its argument labels: `?` marks one with a default, and `{}` a closure. Without parentheses, an
 * entry is a type, a property or a case. Members are known by name and not by the type that has them, except where
 * one name has two minimums: `NSToolbarItem.isHidden`.
 */
const COMMON = `
  Any AnyObject AnyHashable Bool Int String Set Void Self Hashable Identifiable CaseIterable CGFloat
  URL Selector Bundle Notification NSObject NSApp NSApplication NSApplicationDelegate NSControl NSMenu NSMenuItem
  NSDocumentController NSFontManager NSWorkspace StateValue MainActor objc main available
  AnyHashable(_) Set(_) URL(string) NSSelectorFromString(_) print(_ _?) StateValue(_)
  NSMenu(title?) NSMenuItem() NSOpenPanel() separator() toggle() compactMap(_{}) open(_) runModal()
  sendAction(_ to from) localizedString(forKey value table) noteNewRecentDocumentURL(_)
  setActivationPolicy(_) activate(ignoringOtherApps)
  shared module rawValue isEmpty count self lastPathComponent path url recentDocumentURLs regular OK on off mixed
  command shift option control canChooseFiles canChooseDirectories tag target state isEnabled submenu
  representedObject
`;

const SWIFTUI = `
  App Scene View ViewModifier Commands Content Binding Value EventModifiers ObservableObject UIApplication
  ViewBuilder ObservedObject StateObject Published State AppStorage NSApplicationDelegateAdaptor
  CommandGroup(before addition{}) CommandGroup(after addition{}) CommandGroup(replacing addition{})
  CommandMenu(_ content{}) EmptyCommands() SidebarCommands() ToolbarCommands() TextEditingCommands()
  TextFormattingCommands() commands(content{}) WindowGroup(content{}) Settings(content{})
  appInfo appSettings systemServices appVisibility appTermination newItem saveItem importExport printItem undoRedo
  pasteboard textEditing textFormatting toolbar sidebar windowSize windowArrangement help
  Button(_ systemImage? action{}) Button(action{} label{}) Button(_ systemImage? role action{})=12
  Button(role action{} label{})=12 destructive=12 cancel=12
  Toggle(_ systemImage? isOn) Toggle(isOn label{}) Toggle(_ systemImage? sources isOn)=13
  Toggle(sources isOn label{})=13
  Menu(_ systemImage? content{}) Menu(content{} label{}) Picker(_ selection content{})
  Picker(selection content{} label{}) pickerStyle(_) inline menu segmented labelsHidden() tag(_)
  Section(content{} header{}) Section(_ content{})=12 Group(content{}) Divider() EmptyView() Spacer()
  ForEach(_ id? content{}) List(_ id selection rowContent{}) VStack(content{}) HStack(content{})
  Text(_) Text(verbatim) Label(_ systemImage) Label(title{} icon{}) Image(_ bundle?) Image(systemName)
  labelStyle(_) titleAndIcon=11.3 font(_) system(size) bold() italic() foregroundColor(_) Color(red green blue)
  keyboardShortcut(_ modifiers?) upArrow downArrow leftArrow rightArrow clear delete deleteForward end escape home
  pageDown pageUp return space tab
  modifierKeyAlternate(_ _{})=15 badge(_)=12 accessibilityIdentifier(_) help(_) disabled(_) modifier(_) padding(_?) contentShape(_) Rectangle()
  frame(minWidth? maxWidth? minHeight? maxHeight?) infinity
  Binding(get{} set{}) constant(_) wrappedValue base
  contextMenu(menuItems{}) contextMenu(menuItems{} preview{})=13
  contextMenu(forSelectionType menu{} primaryAction?{})=13
  swipeActions(edge allowsFullSwipe? content{})=12 leading trailing
  confirmationDialog(_ isPresented titleVisibility actions{} message?{})=12 visible=12
  toolbar(id? content{}) ToolbarItem(id placement? showsByDefault? content{}) principal navigation
  defaultCustomization(_)=13 hidden=12 ToolbarSpacer(_ placement?)=26 flexible=26 fixed=26
  ControlGroup(content{})=12 ControlGroup(content{} label{})=13 toggleStyle(_) button=12
  searchable(text prompt)=12 TextField(_ text) textFieldStyle(_) roundedBorder
  windowToolbarStyle(_) automatic expanded unified unifiedCompact unified(showsTitle) unifiedCompact(showsTitle)
  windowToolbarLabelStyle(fixed)=15 iconOnly titleOnly
  MenuBarExtra(content{} label{})=13
  addItem(_) addItem(withTitle action keyEquivalent) autoenablesItems sendAction(_ to from for)
`;

const APPKIT = `
  NSEvent ModifierFlags NSImage NSColor NSFont NSAttributedString Key NSView NSWindow NSTableView NSTableColumn
  NSScrollView NSButton NSMapTable NSStatusBar NSStatusItem NSToolbar NSToolbarItem NSSearchToolbarItem Identifier
  NSSegmentedControl NSPopUpButton SwitchTracking NSTableViewRowAction RowActionEdge Style ModalResponse NotificationCenter
  UserDefaults ReferenceWritableKeyPath NSMenuDelegate NSMenuItemValidation
  NSToolbarDelegate NSTableViewDataSource NSTableViewDelegate resultBuilder escaping
  map(_{}) flatMap(_{}) filter(_{}) first(where{}) allSatisfy(_{}) contains(_) contains(where{}) append(_)
  enumerated() indices withExtendedLifetime(_ _{})
  standard object(forKey) string(forKey) set(_ forKey) weakToStrongObjects() setObject(_ forKey)
  default addObserver(_ selector name object) didUpdateNotification object
  init(title action keyEquivalent) title action keyEquivalent keyEquivalentModifierMask identifier image
  onStateImage offStateImage mixedStateImage attributedTitle indentationLevel toolTip isAlternate isHidden menu
  allowsKeyEquivalentWhenHidden NSUserInterfaceItemIdentifier(_) copy()
  sectionHeader(title)=14 badge=14 NSMenuItemBadge(count)=14 NSMenuItemBadge(string)=14 subtitle=14.4
  items delegate insertItem(_ at) removeItem(_) removeAllItems() index(of) submenuAction(_)
  mainMenu servicesMenu windowsMenu helpMenu mainWindow setFontMenu(_) target(forAction to from) run()
  validateUserInterfaceItem(_)
  NSImage(named) NSImage(systemSymbolName accessibilityDescription) image(forResource) isTemplate
  NSAttributedString(string attributes) font foregroundColor menuFont(ofSize) convert(_ toHaveTrait) boldFontMask
  italicFontMask NSColor(red green blue alpha)
  OpenConfiguration() open(_ withApplicationAt configuration) bundleURL
  system statusItem(withLength) variableLength button setAccessibilityLabel(_)
  NSAlert() messageText informativeText addButton(withTitle) hasDestructiveAction alertFirstButtonReturn
  beginSheetModal(for completionHandler{})
  clickedRow numberOfSelectedRows isRowSelected(_) selectRowIndexes(_ byExtendingSelection) doubleAction
  rowActionsVisible NSTableViewRowAction(style title handler{}) destructive leading
  NSToolbar(identifier) Identifier(_) allowsUserCustomization autosavesConfiguration displayMode iconAndLabel iconOnly
  labelOnly centeredItemIdentifier centeredItemIdentifiers=13 toolbar toolbarStyle automatic expanded preference
  unified unifiedCompact titleVisibility hidden space flexibleSpace showColors showFonts print toggleSidebar
  init(itemIdentifier) label paletteLabel view isBordered menuFormRepresentation validate() NSToolbarItem.isHidden=15
  searchField placeholderString
  NSButton(title target action) bezelStyle imagePosition noImage imageLeading imageOnly setButtonType(_) pushOnPushOff
  NSSegmentedControl() segmentCount selectedSegment trackingMode momentary selectOne selectAny setImage(_ forSegment)
  setLabel(_ forSegment) setToolTip(_ forSegment) setEnabled(_ forSegment) setSelected(_ forSegment)
  setTag(_ forSegment) isSelected(forSegment) NSPopUpButton(frame pullsDown) zero itemArray select(_)
  NSWindow(contentRect styleMask backing defer) NSRect(x y width height) titled closable miniaturizable resizable
  buffered contentView isReleasedWhenClosed center() makeKeyAndOrderFront(_)
  NSStackView() distribution fillEqually addArrangedSubview(_) NSBox() NSScrollView() documentView
  NSTableColumn(identifier) addTableColumn(_) headerView allowsMultipleSelection dataSource NSTextField(labelWithString)
`;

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
  swiftui: read(COMMON, SELECTORS, SWIFTUI),
  appkit: read(COMMON, SELECTORS, APPKIT),
  manifest: read(MANIFEST),
};
