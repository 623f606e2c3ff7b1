import type { AnyProperties } from "../../design/types";
import { type Element, keyed, listed } from "./xml";
import { text } from "./values";

export interface AttributedTitle {
  text: string;
  style: AnyProperties["titleStyle"];
  /** It has formatting beyond one font and colour. */
  lossy: boolean;
}

function hexColor(color: Element | undefined): string | undefined {
  const { red, green, blue, white } = color?.attributes ?? {};
  const parts = [red, green, blue].map((part) => Math.round(Number(part ?? white) * 255));
  if (!parts.every((part) => part >= 0 && part <= 255)) return undefined;
  return `#${parts.map((part) => part.toString(16).padStart(2, "0")).join("")}`;
}

export function attributedTitle(item: Element): AttributedTitle {
  const fragments = keyed(item, "attributedTitle")?.children.filter(({ name }) => name === "fragment") ?? [];
  const attributes = listed(fragments[0], "attributes");
  const [font, color] = ["NSFont", "NSColor"].map((key) =>
    attributes.find((each) => each.attributes.key === key),
  );
  const face = font?.attributes.metaFont ?? font?.attributes.name ?? "";
  const size = Number(font?.attributes.size);
  const style = Object.entries({
    bold: /bold/i.test(face) || undefined,
    italic: /italic|oblique/i.test(face) || undefined,
    color: hexColor(color),
    size: size >= 1 && size <= 288 && size !== 13 ? size : undefined,
  }).filter(([, value]) => value !== undefined);
  return {
    text: fragments.map((fragment) => text(fragment, "content") ?? "").join(""),
    style: style.length > 0 ? Object.fromEntries(style) : undefined,
    lossy:
      fragments.length > 1 ||
      (color !== undefined && !hexColor(color)) ||
      attributes.some((each) => /Strikethrough|Underline|Background/.test(each.attributes.key ?? "")),
  };
}
