// Where each node of an import was written, and what of it can be written again.
import type * as t from "@babel/types";
import { titleOf } from "../../design/titles";
import { childrenOf } from "../../design/tree";
import type { AnyNode, Design, DesignNode } from "../../design/types";
import type { Origin, Origins, PropertyOrigin } from "../origins";
import { IS_DATA } from "./data/nodes";
import { splitIndent } from "./items";
import { type Literal, literalsIn, literalsOf } from "./literals";
import { pathOf } from "./project/files";
import { TemplateItem, type Reader, withoutMnemonics } from "./reader";
import { bare, contains, methodName, type Syntax } from "./syntax";
import { type Message, Unknown, usually } from "./values";

/** A field of an entry. Only one that is neither computed nor shared has a `literal`. */
export interface Field extends PropertyOrigin {
  written: t.Node;
  literal?: Literal;
  /** For a text that the app translates, unless other rows show it too. */
  message?: Message;
}

/** What the patcher knows of a node. */
export interface ItemDetail {
  syntax: Syntax;
  node: t.Node;
  /** Its object literal, if that makes no other row. */
  object?: t.ObjectExpression;
  /** The element of an array, or the argument of a `push`, that makes this row and no other. */
  element?: t.Node;
  /** The element of its menu's `list` that it comes from, which may be a spread of several rows. */
  outer?: t.Node;
  /** The array that holds most of its own rows. */
  list?: t.Node;
  /** By Electron's names, with `onTitle` and `url` for the parts of `label` and `click` that hold those. */
  fields: Map<string, Field>;
  role?: string;
  reader?: Reader;
  twin?: ItemDetail;
  /** A row of the bar whose code or text another surface shows too, or such a surface. */
  isRepeated?: boolean;
}

/** The design's properties, by the field that holds each. */
export const PROPERTIES = {
  id: ["identifier"],
  label: ["title"],
  onTitle: ["onTitle"],
  sublabel: ["subtitle"],
  type: [],
  checked: ["state", "selected"],
  accelerator: ["shortcut"],
  enabled: ["enabled", "enabledWhen"],
  visible: ["hidden", "shownWhen"],
  acceleratorWorksWhenHidden: ["shortcutWorksWhenHidden"],
  toolTip: ["tooltip"],
  url: ["url"],
  icon: ["image"],
} as const satisfies Record<string, readonly (keyof AnyNode)[]>;

/** A menu's rows as its template lists them: a run of options and a variant have no entry of their own. */
export function rowsOf(parent: DesignNode | undefined): DesignNode[] {
  return childrenOf(parent).flatMap((node) =>
    (node.kind === "picker" && node.inline) || node.kind === "variant" ? rowsOf(node) : node,
  );
}

/** Its literals can be replaced, but code cannot be added to it. */
function isInData(node: t.Node): boolean {
  return IS_DATA.test(pathOf(node));
}

function isLoop(node: t.Node): boolean {
  return (
    /^(For|While|DoWhile)/.test(node.type) || /^(map|flatMap|forEach|reduce)$/.test(methodName(node) ?? "")
  );
}

type Claimed = t.Node | string;

class Tracer {
  readonly origins = new Map<string, Origin<ItemDetail>>();
  /** For each object, element, literal and translation key, the surface of each row that it has a part in. */
  private readonly claims = { object: new Map<Claimed, string[]>(), other: new Map<Claimed, string[]>() };
  private readonly rows: [ItemDetail, DesignNode, Origin<ItemDetail>?][] = [];
  private current!: DesignNode;

  constructor(
    private readonly reader: Reader,
    private readonly syntax: Syntax,
  ) {}

  private claim(kind: "object" | "other", code: Claimed | undefined): void {
    if (!code) return;
    const claims = this.claims[kind].get(code);
    if (!claims) this.claims[kind].set(code, [this.current.id]);
    // A third row of one surface says nothing more than the second.
    else if (claims.at(-2) !== this.current.id) claims.push(this.current.id);
  }

  private elementsOf(source: TemplateItem | t.Node | undefined): t.Node[] {
    if (source instanceof TemplateItem)
      return [...(this.reader.machine.listed.get(source.original.sources) ?? [])]
        .filter((each) => !isInData(each))
        .slice(0, 300);
    const written = source && this.syntax.dressed(source);
    const parent = written && this.syntax.parentOf(written);
    if (parent?.type === "SpreadElement") return [parent];
    return parent?.type === "ArrayExpression" ? [written!] : [];
  }

  private listOf(menu: TemplateItem | undefined, elements: t.Node[][]): t.Node | undefined {
    const written = menu?.shape.sources.get("submenu");
    const own = written && bare(written);
    if (own?.type === "ArrayExpression") return isInData(own) ? undefined : own;
    const votes = new Map<t.Node, number>();
    for (const each of elements)
      for (const list of new Set(each.map((element) => this.syntax.parentOf(element)!)))
        if (list.type === "ArrayExpression") votes.set(list, (votes.get(list) ?? 0) + 1);
    const wins = ([a, many]: [t.Node, number], [b, most]: [t.Node, number]): boolean =>
      many > most || (many === most && contains(a, b) && !(menu && contains(a, menu.shape.node)));
    return votes.size > 0
      ? [...votes].reduce((best, next) => (wins(next, best) ? next : best))[0]
      : undefined;
  }

  private fieldsOf(entry: TemplateItem, node: AnyNode, call: t.Node | undefined): Map<string, Field> {
    const title = titleOf(node as DesignNode, this.reader.appName);
    const fields = new Map<string, Field>();
    const messages = new Map<string, Message>(entry.messagesOf(node));
    for (const name of Object.keys(PROPERTIES)) {
      const key = name === "onTitle" ? node.onTitle && "label" : name === "url" ? node.url && "click" : name;
      const written = key && entry.shape.sources.get(key);
      if (!written || !entry.shape.fields.has(key)) continue;
      const isValue = ({ value, isEscaped }: Literal): boolean =>
        key === "label"
          ? splitIndent(isEscaped ? String(value) : withoutMnemonics(String(value))).title ===
            (name === key ? title : node.onTitle)
          : value === (name === "url" ? node.url : usually(entry.raw(key)));
      const message = messages.get(PROPERTIES[name as keyof typeof PROPERTIES][0] ?? "");
      const range = message?.entry?.locale.rangeOf(message.entry.path);
      this.claim("other", message?.key);
      if (range) {
        const { file } = message!.entry!.locale;
        fields.set(name, {
          start: range.start,
          end: range.end,
          file: file.path,
          line: file.lineAt(range.start),
          from: "catalog",
          written,
          message,
        });
        continue;
      }
      const raw = entry.raw(key);
      const bound = raw instanceof Unknown ? raw.hints.keymap : undefined;
      const choice = raw instanceof Unknown ? raw.hints.choice : undefined;
      const values = bound ? [] : choice ? [choice.whenTrue, choice.whenFalse] : [raw];
      const texts = values.map(usually).filter((each) => typeof each === "string");
      const all =
        name === "url"
          ? literalsIn(written)
          : literalsOf(this.syntax, bound ?? written, call, { steps: 100, texts, seen: this.reader.machine });
      const [only, ...more] = name === "icon" ? [] : bound && all.length === 1 ? all : all.filter(isValue);
      const isState = typeof only?.value === "boolean" && entry.raw(key) !== only.value;
      const literal = more.length > 0 || isState ? undefined : only;
      const from = !literal ? "computed" : literal.translated === "table" ? "catalog" : "literal";
      const { file, line, start, end } = this.syntax.place(literal?.node ?? written);
      fields.set(name, { file, line, start, end, from, written, literal, message });
      this.claim("other", literal?.node);
    }
    return fields;
  }

  private row(source: TemplateItem | t.Node, node: DesignNode, element?: t.Node, outer?: t.Node): ItemDetail {
    const { syntax } = this;
    if (!(source instanceof TemplateItem)) return { syntax, node: source, outer, fields: new Map() };
    const { node: written, sources } = source.shape;
    const isCode = written.type === "ObjectExpression" && !isInData(written);
    const object = isCode && sources.size > 0 ? written : undefined;
    this.claim("object", object);
    this.claim("other", element);
    const fields = this.fieldsOf(source, node, element && bare(element));
    const row: ItemDetail = {
      syntax,
      node: written,
      object,
      element,
      outer,
      fields,
      role: source.string("role"),
      reader: this.reader,
    };
    const [second, ...more] = this.elementsOf(source.twin).filter(({ type }) => type !== "SpreadElement");
    if (source.twin && more.length === 0)
      this.rows.push([(row.twin = this.row(source.twin, node, second)), this.current]);
    return row;
  }

  /** Traces the rows of a menu, and gives its list. */
  menu(parent: DesignNode): t.Node | undefined {
    const { syntax, reader } = this;
    const nodes = rowsOf(parent);
    const elements = nodes.map(({ id }) => this.elementsOf(reader.readFrom.get(id)));
    const source = reader.readFrom.get(parent.id);
    const list = this.listOf(source instanceof TemplateItem ? source : undefined, elements);
    let above: ItemDetail | undefined;
    nodes.forEach((node, index) => {
      const from = reader.readFrom.get(node.id);
      const isSpread = (each: t.Node): boolean => each.type === "SpreadElement";
      const follows = (each: t.Node, last: t.Node | undefined): boolean =>
        !last || each.start! > last.start! || (each === last && isSpread(each));
      const outer = elements[index]!.find(
        (each) => syntax.parentOf(each) === list && follows(each, above?.outer),
      );
      // An object such as a shared separator is in many lists, and its neighbours tell which use this is.
      const direct = elements[index]!.filter((each) => !isSpread(each));
      const near = outer ?? (above?.element && syntax.parentOf(above.element));
      const last = near && above?.element && contains(near, above.element) ? above.element : undefined;
      const element =
        direct.length === 1
          ? direct[0]
          : near && direct.find((each) => contains(near, each) && follows(each, last));
      const own = this.menu(node);
      if (!from) return;
      above = { ...this.row(from, node, element, outer), list: own };
      const origin = { ...this.syntax.place(element ?? above.node), detail: above };
      // Rows of two platforms are one row only if they have one handler.
      const click = from instanceof TemplateItem && from.shape.sources.get("click");
      if (click)
        Object.assign(origin, { properties: { action: { ...syntax.place(click), from: "computed" } } });
      if (from instanceof TemplateItem && from.shape.sources.size === 0)
        Object.assign(origin, {
          fixed: "callee" in above.node ? "is supplied by a package" : "is supplied by its menu's role",
        });
      else if (isInData(above.node)) Object.assign(origin, { fixed: "is kept as data" });
      if (!(from instanceof TemplateItem))
        Object.assign(origin, { fixed: "comes from code that is not in this file" });
      this.origins.set(node.id, origin);
      this.rows.push([above, this.current, origin]);
    });
    return list;
  }

  surface(node: DesignNode): void {
    this.current = node;
    const list = this.menu(node);
    const fixed = "is a whole menu, which the app's code builds and shows";
    const written = list ?? this.rows.findLast(([, surface]) => surface === node)?.[0].node;
    const detail = written && { syntax: this.syntax, node: written, list, fields: new Map() };
    if (detail) this.origins.set(node.id, { ...this.syntax.place(written), fixed, detail });
  }

  /** Takes back whatever has turned out to serve several rows. */
  settle(): void {
    for (const [row, surface, origin] of this.rows) {
      // A context menu or a tray often repeats rows of the bar. Those are changed in the bar, and it follows.
      const isShared = (code: Claimed, kind: "object" | "other" = "other"): boolean => {
        const claims = this.claims[kind].get(code) ?? [];
        if (claims.length < 2 || surface.kind !== "menuBar") return claims.length > 1;
        const others = claims.filter((id) => id !== surface.id);
        if (claims.length - others.length > 1) return true;
        row.isRepeated ||= others.length > 0;
        for (const id of others) this.origins.get(id)!.detail!.isRepeated = true;
        return false;
      };
      const made = row.element ?? row.node;
      const loop = this.syntax.around(
        made,
        (each) => isLoop(each) && !("callee" in each && contains(each.callee, made)),
      );
      if (row.object && isShared(row.object, "object")) row.object = undefined;
      if (origin && (loop || !row.element || isShared(row.element))) {
        origin.fixed ??= loop
          ? "is made by a loop"
          : row.element
            ? "is made by code that makes other rows too"
            : "is put in its menu by other code";
        row.element = undefined;
      }
      for (const [name, field] of row.fields) {
        if (field.literal && (field.literal.isShared || isShared(field.literal.node)))
          Object.assign(field, { from: "shared", literal: undefined });
        if (field.message && isShared(field.message.key))
          Object.assign(field, { message: undefined }, field.message.entry && { from: "shared" });
        const { file, line, start, end, from } = field;
        for (const property of origin ? PROPERTIES[name as keyof typeof PROPERTIES] : [])
          (origin!.properties ??= {})[property] = { file, line, start, end, from };
      }
    }
  }
}

export function originsOf(design: Design, reader: Reader, syntax: Syntax): Origins<ItemDetail> {
  const tracer = new Tracer(reader, syntax);
  for (const surface of design.children) tracer.surface(surface);
  tracer.settle();
  return tracer.origins;
}
