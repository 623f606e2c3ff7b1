import { literal } from "./syntax";

// Only methods whose Swift name is their selector. The rest are spelled as strings, which always compile.
const OWNERS = {
  NSApplication: `orderFrontStandardAboutPanel hide hideOtherApplications unhideAllApplications terminate
    arrangeInFront showHelp orderFrontColorPanel runPageLayout`,
  NSDocumentController: "newDocument openDocument clearRecentDocuments",
  NSWindow: `performClose performMiniaturize performZoom toggleFullScreen toggleToolbarShown
    runToolbarCustomizationPalette toggleTabBar toggleTabOverview selectNextTab selectPreviousTab
    moveTabToNewWindow mergeAllWindows`,
  NSSplitViewController: "toggleSidebar",
  NSFontManager: "orderFrontFontPanel addFontTrait modifyFont",
  NSResponder: `centerSelectionInVisibleArea uppercaseWord lowercaseWord capitalizeWord
    makeBaseWritingDirectionNatural makeBaseWritingDirectionLeftToRight makeBaseWritingDirectionRightToLeft
    makeTextWritingDirectionNatural makeTextWritingDirectionLeftToRight makeTextWritingDirectionRightToLeft`,
  NSText: `cut copy paste delete selectAll underline copyFont pasteFont alignLeft alignCenter alignRight
    superscript unscript toggleRuler copyRuler pasteRuler showGuessPanel checkSpelling`,
  NSTextView: `pasteAsPlainText performFindPanelAction toggleContinuousSpellChecking toggleGrammarChecking
    toggleAutomaticSpellingCorrection orderFrontSubstitutionsPanel toggleSmartInsertDelete
    toggleAutomaticQuoteSubstitution toggleAutomaticDashSubstitution toggleAutomaticLinkDetection
    toggleAutomaticDataDetection toggleAutomaticTextReplacement startSpeaking stopSpeaking useStandardKerning
    turnOffKerning tightenKerning loosenKerning useStandardLigatures turnOffLigatures useAllLigatures
    raiseBaseline lowerBaseline alignJustified`,
};

export const SELECTOR_OWNERS: ReadonlyMap<string, string> = new Map(
  Object.entries(OWNERS).flatMap(([owner, names]) =>
    names.split(/\s+/).map((name) => [name, owner] as const),
  ),
);

export function selectorString(selector: string): string {
  return `NSSelectorFromString(${literal(selector)})`;
}

/** One of AppKit's own selectors, such as `copy:`, as an expression. */
export function systemSelector(selector: string): string {
  const name = selector.slice(0, -1);
  const owner = SELECTOR_OWNERS.get(name);
  return owner ? `#selector(${owner}.${name}(_:))` : selectorString(selector);
}
