import { eachElement, type Element, keyed, stringValue } from "./xml";

/** Reads the object graph of the old format, where an object is written once and referred to by id. */
export class Archive {
  /** Every `object`, in the order of the file. */
  readonly objects: Element[] = [];
  readonly data: Element | undefined;
  private readonly byId = new Map<string, Element>();

  constructor(root: Element) {
    this.data = root.children.find(({ name }) => name === "data");
    eachElement(root, (element) => {
      if (element.attributes.id) this.byId.set(element.attributes.id, element);
      if (element.name === "object") this.objects.push(element);
    });
  }

  ofClass(name: string): Element[] {
    return this.objects.filter((object) => object.attributes.class === name);
  }

  private follow(element: Element | undefined): Element | undefined {
    if (element?.name === "reference") return this.byId.get(element.attributes.ref ?? "");
    return element?.name === "nil" ? undefined : element;
  }

  get(object: Element | undefined, key: string): Element | undefined {
    return this.follow(keyed(object, key));
  }

  /** Version 7 starts each list with a keyed `bool`, which is not an entry. */
  list(object: Element | undefined, key: string): Element[] {
    const entries = this.get(object, key)?.children.filter((entry) => entry.attributes.key === undefined);
    return entries?.flatMap((entry) => this.follow(entry) ?? []) ?? [];
  }

  /** A dictionary has three spellings: keyed children, two parallel lists, or numbered pairs. */
  entry(dictionary: Element | undefined, name: string): Element | undefined {
    const index = this.list(dictionary, "dict.sortedKeys").findIndex((key) => key.text === name);
    if (index >= 0) return this.list(dictionary, "dict.values")[index];
    const pair = dictionary?.children.find(
      (each) => each.text === name && each.attributes.key?.startsWith("NS.key."),
    );
    return this.get(dictionary, pair?.attributes.key?.replace("key", "object") ?? name);
  }

  /** A string, a number or a flag, as the text that the current format would have. */
  value(element: Element | undefined): string | undefined {
    if (!element) return undefined;
    return element.attributes.value ?? stringValue(keyed(element, "NS.bytes") ?? element);
  }

  text(object: Element | undefined, key: string): string | undefined {
    return this.value(this.get(object, key));
  }

  number(object: Element | undefined, key: string): number {
    return Number(this.text(object, key)) || 0;
  }

  /** An object of a custom class is a stand-in that names the class that it started as. */
  classOf(object: Element | undefined): string | undefined {
    return this.text(object, "NSOriginalClassName") ?? object?.attributes.class;
  }
}
