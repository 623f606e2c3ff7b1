import { parseXml, XmlElement, XmlError } from "@rgrove/parse-xml";
import type { Note } from "../../design/types";
import { lineAt } from "../decode";
import { countWithin, MOST_TOKENS } from "../limits";
import type { Range } from "../origins";
import { ImportError } from "../types";
import { readPlainXml } from "./plain-xml";

export interface Element {
  name: string;
  attributes: Record<string, string | undefined>;
  children: Element[];
  /** Only of an element that holds no others. */
  text: string;
  line: number;
  /** Absent from an element that is not in the text: one made from an old archive, or by a patch. */
  range?: Range;
}

function explain(error: XmlError, text: string, linesSkipped: number): ImportError {
  const root = /<(document|archive)\b/.exec(text)?.[1];
  if (root ? !text.includes(`</${root}>`) : error.pos >= text.trimEnd().length - 1 || !text.includes(">")) {
    const line = linesSkipped + lineAt(text, text.trimEnd().length);
    return new ImportError("The file is truncated: it ends before its XML is complete.", line);
  }
  const cause = error.message.replace(/ \(line \d+, column [^]*/, "").slice(0, 200);
  return new ImportError(`This is not well-formed XML: ${cause}.`, linesSkipped + error.line);
}

export function readXml(source: string, notes: Note[]): Element {
  countWithin(source, /<[^/]/g, MOST_TOKENS.xml, "elements");
  return readPlainXml(source) ?? readAnyXml(source, notes);
}

export function readAnyXml(source: string, notes: Note[]): Element {
  const text = source.trimStart();
  const skipped = source.length - text.length;
  const linesSkipped = lineAt(source, skipped) - 1;
  let entity: string | undefined;
  let root: XmlElement;
  try {
    root = parseXml(text, {
      includeOffsets: true,
      resolveUndefinedEntity: (reference) => {
        entity ??= reference;
        return reference;
      },
    }).root!;
  } catch (error) {
    throw error instanceof XmlError ? explain(error, text, linesSkipped) : error;
  }
  if (entity) {
    notes.push({
      message: `XML entities such as “${entity.slice(0, 40)}” are never expanded, so they stay as written.`,
      line: linesSkipped + lineAt(text, text.indexOf(entity, root.start)),
    });
  }

  // Elements come in the order of the text, so one pass over it numbers all their lines.
  let line = linesSkipped + 1;
  let lineEnd = text.indexOf("\n");
  const convert = (element: XmlElement): Element => {
    for (; lineEnd >= 0 && lineEnd < element.start; lineEnd = text.indexOf("\n", lineEnd + 1)) line++;
    const { name, attributes } = element;
    // In a text with an emoji, the library gives Infinity for the very end.
    const range = { start: element.start + skipped, end: Math.min(element.end, text.length) + skipped };
    const converted: Element = { name, attributes, children: [], text: "", line, range };
    for (const child of element.children)
      if (child instanceof XmlElement) converted.children.push(convert(child));
    if (converted.children.length === 0) converted.text = element.text;
    return converted;
  };
  return convert(root);
}

export function eachElement(element: Element, visit: (element: Element, parent: Element) => void): void {
  for (const child of element.children) {
    visit(child, element);
    eachElement(child, visit);
  }
}

export function keyed(element: Element | undefined, key: string): Element | undefined {
  return element?.children.find((child) => child.attributes.key === key);
}

/** What is in a wrapper such as `items` or `connections`. */
export function listed(element: Element | undefined, wrapper: string): Element[] {
  return element?.children.find((child) => child.name === wrapper)?.children ?? [];
}

/** Interface Builder writes text that XML cannot carry as base64 without its padding. */
export function stringValue(element: Element): string {
  const { attributes, text } = element;
  if (attributes["base64-UTF8"] !== "YES" && attributes.type !== "base64-UTF8") return text;
  try {
    const digits = text.replace(/[\s=]/g, "");
    // Xcode 3 ends a whole group of four with a stray A.
    const whole = digits.length % 4 === 1 ? digits.replace(/A$/, "") : digits;
    const bytes = Uint8Array.from(atob(whole), (character) => character.charCodeAt(0));
    return new TextDecoder("utf-8", { ignoreBOM: true }).decode(bytes);
  } catch {
    throw new ImportError("This text is marked as base64, but is not.", element.line);
  }
}
