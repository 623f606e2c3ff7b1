import { capitalize } from "../../design/names";
import { memberName, uniqueNames } from "../shared/identifiers";

const KEYWORDS = `
  any as associatedtype async await borrowing break case catch class consume consuming continue convenience
  default defer deinit didSet discard do dynamic each else enum extension fallthrough false fileprivate final for
  func get guard if import in indirect infix init inout internal is lazy let macro mutating nil nonisolated
  nonmutating open operator optional override package postfix precedencegroup prefix private protocol public
  repeat required rethrows return self set some static struct subscript super switch throw throws true try type
  typealias unowned unsafe var weak where while willSet actor yield`;

// Members of NSObject, NSResponder, ObservableObject and enumerations, and global functions that a member hides.
const INHERITED = `
  allCases autorelease changeColor changeFont className copy dealloc debugDescription description dump encode
  fatalError finalize hash hashValue isEqual isProxy max menu min mutableCopy nextResponder objectWillChange
  observe perform presentError print rawValue release retain superclass touchBar undoManager userActivity
  validateMenuItem validateToolbarItem validateUserInterfaceItem zone`;

// What the generated and starter files declare beside the design's own names.
const GENERATED = `
  actions applicationDidFinishLaunching applicationDockMenu body content entry ids isPresenting
  localized makeMenu menuBundle menus openLink openRecentDocument presentedSheet recentDocuments rows selectRows
  searchText selecting selection sendAction shared statusItems toolbarDelegate url value window`;

const RESERVED: ReadonlySet<string> = new Set([KEYWORDS, INHERITED, GENERATED].join(" ").trim().split(/\s+/));

/** Starts in lower case, so that it can never hide a type: `URLBar` gives `urlBar`. */
export function lowerName(text: string, fallback: string): string {
  return memberName(text, fallback).replace(/^[A-Z]+?(?=[A-Z][a-z]|[^A-Z]|$)/, (run) => run.toLowerCase());
}

/** A name for a member. A reserved one takes the word for its role: `default` gives `defaultAction`. */
export function safeName(text: string, role: string): string {
  const name = lowerName(text, role);
  return RESERVED.has(name) ? name + capitalize(role) : name;
}

/** `Editor` for a toolbar titled "Editor" or "Editor Toolbar"; `Main` if the title says no more than that. */
export function stemOf(title: string, suffix: RegExp): string {
  return capitalize(lowerName(title, "main")).replace(suffix, "") || "Main";
}

/** Looks up names that are unique among themselves and do not depend on the order of the design. */
export function namer(
  wishes: ReadonlyMap<string, string>,
  reserved: Iterable<string> = RESERVED,
): (key: string) => string {
  const names = uniqueNames(wishes, reserved);
  return (key) => {
    const name = names.get(key);
    if (name === undefined) throw new Error(`No Swift name was made for ${JSON.stringify(key)}.`);
    return name;
  };
}

export function uncapitalize(name: string): string {
  return name.replace(/^./u, (first) => first.toLowerCase());
}

export function sortedValues<T>(map: ReadonlyMap<string, T>): T[] {
  return [...map].sort(([a], [b]) => (a < b ? -1 : 1)).map(([, value]) => value);
}
