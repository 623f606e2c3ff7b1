import { parseXml, XmlElement } from "@rgrove/parse-xml";

const POINTERS = ["target", "destination", "reference", "selectedItem", "centeredItem"];

/** What is wrong with a XIB, as far as can be told without Xcode. Throws if it is not well-formed XML. */
export function xibFaults(text: string): string[] {
  const elements: XmlElement[] = [];
  const collect = (element: XmlElement): void => {
    elements.push(element);
    for (const child of element.children) if (child instanceof XmlElement) collect(child);
  };
  collect(parseXml(text).root!);

  const faults: string[] = [];
  const ids = new Set<string>();
  for (const { name, attributes } of elements) {
    const { id, selector } = attributes;
    if (id && ids.has(id)) faults.push(`The id ${id} is used twice.`);
    if (id) ids.add(id);
    else if (["menu", "menuItem", "action", "outlet", "binding"].includes(name))
      faults.push(`A ${name} has no id.`);
    if (name === "action" && !/^[\p{ID_Start}_$][\p{ID_Continue}$:]*:$/u.test(selector ?? "")) {
      faults.push(`“${selector}” is not an action's selector.`);
    }
  }
  for (const { attributes, name, children } of elements) {
    for (const pointer of POINTERS) {
      const id = attributes[pointer];
      if (id && !ids.has(id)) faults.push(`The ${pointer} ${id} is not in the file.`);
    }
    if (name !== "allowedToolbarItems") continue;
    const identifiers = children
      .filter((child) => child instanceof XmlElement)
      .map((item) => item.attributes.explicitItemIdentifier ?? item.attributes.implicitItemIdentifier);
    if (new Set(identifiers).size < identifiers.length)
      faults.push("A toolbar has two items with one identifier.");
  }
  return faults;
}
