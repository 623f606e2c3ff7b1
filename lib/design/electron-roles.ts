import { parseShortcut, type Shortcut } from "./shortcut";

/** What an Electron role gives an item on macOS when the item says nothing else. `{app}` is the app's name. */
export interface ElectronRole {
  readonly label: string;
  readonly shortcut?: Shortcut;
  /** It does nothing on Windows and Linux. */
  readonly macOnly: boolean;
}

const everywhere = (label: string, keys = ""): ElectronRole => ({
  label,
  shortcut: parseShortcut(keys),
  macOnly: false,
});
const onMac = (label: string, keys = ""): ElectronRole => ({ ...everywhere(label, keys), macOnly: true });

/** By the spelling that Electron's typings want. */
export const ELECTRON_ROLES: ReadonlyMap<string, ElectronRole> = new Map(
  Object.entries({
    about: everywhere("About {app}"),
    hide: onMac("Hide {app}", "⌘H"),
    hideOthers: onMac("Hide Others", "⌥⌘H"),
    unhide: onMac("Show All"),
    quit: everywhere("Quit {app}", "⌘Q"),
    undo: everywhere("Undo", "⌘Z"),
    redo: everywhere("Redo", "⇧⌘Z"),
    cut: everywhere("Cut", "⌘X"),
    copy: everywhere("Copy", "⌘C"),
    paste: everywhere("Paste", "⌘V"),
    pasteAndMatchStyle: everywhere("Paste and Match Style", "⌥⇧⌘V"),
    delete: everywhere("Delete"),
    selectAll: everywhere("Select All", "⌘A"),
    showSubstitutions: onMac("Show Substitutions"),
    toggleTextReplacement: onMac("Text Replacement"),
    toggleSmartQuotes: onMac("Smart Quotes"),
    toggleSmartDashes: onMac("Smart Dashes"),
    startSpeaking: onMac("Start Speaking"),
    stopSpeaking: onMac("Stop Speaking"),
    toggleSpellChecker: everywhere("Check Spelling While Typing"),
    reload: everywhere("Reload", "⌘R"),
    forceReload: everywhere("Force Reload", "⇧⌘R"),
    toggleDevTools: everywhere("Toggle Developer Tools", "⌥⌘I"),
    resetZoom: everywhere("Actual Size", "⌘0"),
    zoomIn: everywhere("Zoom In", "⌘+"),
    zoomOut: everywhere("Zoom Out", "⌘-"),
    togglefullscreen: everywhere("Toggle Full Screen", "⌃⌘F"),
    minimize: everywhere("Minimize", "⌘M"),
    close: everywhere("Close Window", "⌘W"),
    zoom: onMac("Zoom"),
    front: onMac("Bring All to Front"),
    toggleTabBar: onMac(""),
    showAllTabs: onMac(""),
    mergeAllWindows: onMac(""),
    selectNextTab: onMac(""),
    selectPreviousTab: onMac(""),
    moveTabToNewWindow: onMac(""),
    clearRecentDocuments: onMac("Clear Menu"),
    recentDocuments: onMac("Open Recent"),
    services: onMac("Services"),
    shareMenu: onMac("Share"),
    window: everywhere("Window"),
    help: everywhere("Help"),
  }),
);
