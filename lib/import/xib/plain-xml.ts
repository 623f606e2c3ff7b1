// The XML that Xcode writes, read a tag at a time. The library reads a character at a time, which is slow until V8
// has optimised it, so it is kept for the rest of XML and for saying what is wrong with a file.
import type { Element } from "./xml";

const DEEPEST = 200;
const DECLARATION = /^<\?xml version="1\.0"( encoding="[A-Za-z][\w.-]*")?( standalone="(yes|no)")?\?>/;
// eslint-disable-next-line no-control-regex
const UNUSUAL = /[\0-\x08\x0b-\x1f\ufffe\uffff]|]]>|xml:space/;
const SURROGATES = /[\ud800-\udfff]+/g;
const START = /<([A-Za-z][\w.:-]*)/y;
const ATTRIBUTE = /[ \n\t]+([A-Za-z][\w.:-]*)="([^"<\n\t]*)"/y;
const END = /[ \n\t]*\/?>/y;
const ENTITIES = new Map(
  Object.entries({ "&amp;": "&", "&lt;": "<", "&gt;": ">", "&quot;": '"', "&apos;": "'" }),
);

function characterOf(reference: string): string | undefined {
  const code = Number(`0${/^&#(x[\dA-Fa-f]+|\d+);$/.exec(reference)?.[1] ?? ""}`);
  const isPlain =
    code === 9 || code === 10 || (code >= 0x20 && code < 0xd800) || (code >= 0xe000 && code < 0xfffe);
  return isPlain ? String.fromCharCode(code) : ENTITIES.get(reference);
}

function hasLoneSurrogate(text: string): boolean {
  return (text.match(SURROGATES) ?? []).some((run) => [...run].some((character) => character.length === 1));
}

/** Undefined for any text that is not both plain and well-formed. */
export function readPlainXml(text: string): Element | undefined {
  if (UNUSUAL.test(text) || hasLoneSurrogate(text)) return undefined;
  let at = DECLARATION.exec(text)?.[0].length ?? 0;
  let [line, lineEnd] = [1, text.indexOf("\n")];
  let isPlain = true;
  const top: Element = { name: "", attributes: {}, children: [], text: "", line };
  const open = [top];

  const take = (pattern: RegExp): RegExpExecArray | null => {
    pattern.lastIndex = at;
    const found = pattern.exec(text);
    if (found) at = pattern.lastIndex;
    return found;
  };
  const expand = (raw: string): string =>
    raw.includes("&")
      ? raw.replace(/&#?\w*;?/g, (reference) => {
          const character = characterOf(reference);
          isPlain &&= character !== undefined;
          return character ?? "";
        })
      : raw;

  for (let start = text.indexOf("<", at); start >= 0 && isPlain; start = text.indexOf("<", at)) {
    const parent = open.at(-1)!;
    const between = text.slice(at, start);
    if (parent === top && /[^ \n\t]/.test(between)) return undefined;
    const content = expand(between);
    if (parent.children.length === 0) parent.text += content;
    at = start;

    if (text.startsWith("<!--", at)) {
      const end = text.indexOf("--", at + 4);
      if (end < 0 || text[end + 2] !== ">") return undefined;
      at = end + 3;
    } else if (text[at + 1] === "/") {
      if (parent === top || !text.startsWith(`${parent.name}>`, at + 2)) return undefined;
      open.pop()!.range!.end = at += parent.name.length + 3;
    } else {
      const name = take(START)?.[1];
      if (!name || open.length > DEEPEST) return undefined;
      const attributes: Element["attributes"] = Object.create(null);
      for (let found = take(ATTRIBUTE); found; found = take(ATTRIBUTE)) {
        if (found[1]! in attributes) return undefined;
        attributes[found[1]!] = expand(found[2]!);
      }
      if (!take(END)) return undefined;
      for (; lineEnd >= 0 && lineEnd < start; lineEnd = text.indexOf("\n", lineEnd + 1)) line++;
      const element: Element = { name, attributes, children: [], text: "", line, range: { start, end: at } };
      parent.children.push(element);
      parent.text = "";
      if (text[at - 2] !== "/") open.push(element);
    }
  }
  const isWhole = open.length === 1 && top.children.length === 1 && !/[^ \n\t]/.test(text.slice(at));
  return isPlain && isWhole ? top.children[0] : undefined;
}
