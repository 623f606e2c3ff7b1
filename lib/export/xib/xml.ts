import { block, type Code, isEmpty } from "../shared/code";

/** `true` is written YES. Undefined is left out, as Xcode leaves out defaults. */
export type Attributes = Record<string, string | number | boolean | undefined>;

const ENTITIES: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };

/** What XML 1.0 cannot carry even as a character reference, and what Xcode writes as base64 all the same. */
const UNWRITABLE = /[^\P{Cc}\n\t]|[\p{Cs}\ufffe\uffff]/gu;

function escape(text: string): string {
  return text
    .replace(UNWRITABLE, "\ufffd")
    .replace(
      /[&<>"\n\t\u2028\u2029]/g,
      (character) => ENTITIES[character] ?? `&#${character.charCodeAt(0)};`,
    );
}

function openTag(name: string, attributes: Attributes): string {
  let tag = `<${name}`;
  for (const [key, value] of Object.entries(attributes)) {
    if (value === undefined) continue;
    tag += ` ${key}="${typeof value === "boolean" ? (value ? "YES" : "NO") : escape(String(value))}"`;
  }
  return tag;
}

function stringElement(key: string, text: string): string {
  if (text.search(UNWRITABLE) < 0 && text.trim())
    return `${openTag("string", { key })}>${escape(text)}</string>`;
  const base64 = btoa(String.fromCharCode(...new TextEncoder().encode(text))).replace(/=+$/, "");
  return `${openTag("string", { key, "base64-UTF8": true })}>${base64}</string>`;
}

/** Text with a line break or a control character goes in a `string` child, as Xcode writes it. */
export function element(name: string, attributes: Attributes = {}, ...children: Code[]): Code {
  const plain: Attributes = {};
  const strings: string[] = [];
  for (const [key, value] of Object.entries(attributes)) {
    if (typeof value === "string" && /[\p{Cc}\ufffe\uffff]/u.test(value))
      strings.push(stringElement(key, value));
    else plain[key] = value;
  }
  const body = [strings, children];
  return isEmpty(body) ? `${openTag(name, plain)}/>` : block(`${openTag(name, plain)}>`, body, `</${name}>`);
}

/** A list such as `items` or `connections`, which is left out when it is empty. */
export function wrapper(name: string, ...children: Code[]): Code {
  return !isEmpty(children) && element(name, {}, children);
}
