// The menu that the package electron-context-menu makes, as of its version 4.
import { call, type Call, type Handled } from "./calls";
import { isFrom } from "./electron-util";
import { pathOf } from "./project/files";
import { foldersAround } from "./project/resolve";
import { Shape, Unknown, usually, type Value } from "./values";

/** By id: the label, when the row is shown, and whether it is there unless its option says otherwise. */
const ROWS = new Map<string, [label: string, shownWhen?: string, isUsual?: boolean]>(
  Object.entries({
    learnSpelling: ["&Learn Spelling", "isMisspelled", true],
    lookUpSelection: ["Look Up “{selection}”", "hasSelection", true],
    searchWithGoogle: ["&Search with Google", "hasSelection", true],
    cut: ["Cu&t", "isEditable", true],
    copy: ["&Copy", undefined, true],
    paste: ["&Paste", "isEditable", true],
    selectAll: ["Select &All"],
    saveImage: ["Save I&mage", "isImage"],
    saveImageAs: ["Sa&ve Image As…", "isImage"],
    copyImage: ["Cop&y Image", "isImage", true],
    copyImageAddress: ["C&opy Image Address", "isImage"],
    saveVideo: ["Save Vide&o", "isVideo"],
    saveVideoAs: ["Save Video& As…", "isVideo"],
    copyVideoAddress: ["Copy Video Ad&dress", "isVideo"],
    copyLink: ["Copy Lin&k", "isLink", true],
    saveLinkAs: ["Save Link As…", "isLink"],
    inspect: ["I&nspect Element"],
    services: ["Services"],
  }),
);
const STARTS_A_GROUP = /^(lookUpSelection|searchWithGoogle|cut|saveImage|copyLink|inspect)$/;
/** Before version 1 there were only these. */
const EARLY = /^(cut|copy|paste|saveImage|copyLink)$/;
const GIVEN = "defaultActions";

function rowFor(id: string, { machine, node }: Call): Value {
  const [label, shownWhen] = ROWS.get(id) ?? [];
  if (/^(lookUpSelection|services)$/.test(id) && machine.platform !== "darwin") return undefined;
  const fields: Record<string, Value> = label
    ? { id, label, visible: shownWhen && new Unknown(node, { name: shownWhen }) }
    : { type: "separator" };
  return new Shape(node, new Map(Object.entries(id === "services" ? { ...fields, role: id } : fields)));
}

/** `defaultActions.copy()`, in a function that the package calls. */
export function packageRow(self: Value, made: Call): Handled {
  const isOwn = ROWS.has(made.name) || made.name === "separator";
  return isOwn && self instanceof Unknown && self.hints.name === GIVEN
    ? { value: rowFor(made.name, made) }
    : undefined;
}

function isEarly({ machine: { files }, node }: Call): boolean {
  return foldersAround(pathOf(node)).some((folder) => {
    const manifest = files.settings<{ dependencies: Record<string, unknown> | null }>(
      `${folder}package.json`,
    );
    return /^\W?0\./.test(String(manifest?.dependencies?.["electron-context-menu"]));
  });
}

export function electronContextMenu(callee: Value, made: Call): Handled {
  if (!isFrom("electron-context-menu", callee)) return undefined;
  const { machine, node } = made;
  const [options] = made.args.map(usually);
  const option = (name: string): Value =>
    options instanceof Shape ? usually(options.fields.get(name)) : undefined;
  const early = isEarly(made);
  const given = [GIVEN, "parameters", "window"]
    .slice(Number(early))
    .map((name) => new Unknown(node, { name }));
  const [before = [], own, after = []] = ["prepend", "menu", "append"].map((part) => {
    const rows = usually(call(machine, option(part), undefined, [...given, []], node));
    return Array.isArray(rows) ? rows : undefined;
  });
  const usual = [...ROWS].flatMap(([id, [, , isUsual]]) => {
    const stated = option(`show${id.charAt(0).toUpperCase()}${id.slice(1)}`.replace(/Inspect$/, "$&Element"));
    const byDefault = early ? EARLY.test(id) : id === "selectAll" ? machine.platform !== "darwin" : isUsual;
    return [STARTS_A_GROUP.test(id) && rowFor("separator", made), (stated ?? byDefault) && rowFor(id, made)];
  });
  const isLine = (row: Value): boolean => row instanceof Shape && row.fields.get("type") === "separator";
  const rows = [
    ...before,
    ...(own ?? [rowFor("separator", made), ...usual, rowFor("separator", made)]),
    ...after,
  ]
    .filter(Boolean)
    .filter((row, at, all) => !isLine(row) || (at < all.length - 1 && !isLine(all[at + 1])))
    .filter((row, at) => at > 0 || !isLine(row));
  const labels = option("labels");
  for (const row of labels instanceof Shape ? rows : []) {
    const id = row instanceof Shape && String(row.fields.get("id"));
    const source = id && (labels as Shape).sources.get(id);
    if (!source) continue;
    row.fields.set("label", (labels as Shape).fields.get(id));
    row.sources.set("label", source);
  }
  machine.sightings.push({ value: machine.array(rows, node), node, evidence: "built", use: "context" });
  if (!own)
    machine.assumptions.set(
      node,
      "The rows that electron-context-menu adds are taken to be its usual ones, without the spelling suggestions.",
    );
  return { value: new Unknown(node) };
}
