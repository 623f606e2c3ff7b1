import { capitalize } from "../../design/names";
import { conditionNames, eachNode, stateKey } from "../../design/query";
import type { Resolved, ResolvedDesign } from "../../design/resolve";
import type { Kind } from "../../design/types";
import { lowerName, namer, safeName, stemOf } from "./names";

export interface Action {
  name: string;
  /** As the design spells it. */
  source: string;
  /** What tells its senders apart. */
  takesTag: boolean;
  takesIdentifier: boolean;
  /** Its items are called Open…, Open Image… or the like. */
  opens?: "file" | "folder";
}

interface Stored {
  name: string;
  /** What its names are made from. */
  subject: string;
  settingsKey?: string;
}

export interface Flag extends Stored {
  type: "flag";
  initial: "on" | "off" | "mixed";
}

export interface Choice extends Stored {
  type: "choice";
  typeName: string;
  /** Case names by stored value. */
  cases: Map<string, string>;
  /** A case name. */
  initial: string;
}

export type State = Flag | Choice;

/** Every name that a design gives to Swift. None depends on where a node stands. */
export interface Vocabulary {
  action(source: string): Action;
  condition(name: string): string;
  /** Of a checkmark item, a toggle, or a segment of a control that selects any. */
  flag(node: Resolved): Flag | undefined;
  /** Of a picker, pop-up or selecting control that has options. */
  choice(node: Resolved): Choice | undefined;
  caseOf(owner: Resolved, option: Resolved): string;
  list(node: Resolved): string;
  /** What the names of a top-level node start with: `Editor` in `EditorToolbar`. */
  stem(id: string): string;
}

// What the generated name will say anyway.
const SUFFIXES: Partial<Record<Kind, RegExp>> = {
  toolbar: /Toolbar$/,
  contextMenu: /(Context(ual)?)?Menu$/,
  statusMenu: /(MenuBarExtra|Status(Item|Menu)|Menu)$/,
  group: /Items$/,
  actionSheet: /Sheet$/,
};

function selectsOne(node: Resolved): boolean {
  return (
    (node.kind === "picker" || node.kind === "popUp" || node.mode === "selectOne") && node.children.length > 0
  );
}

/** What each option stores, by its id. */
function storedValues(owner: Resolved): (id: string) => string {
  return namer(
    new Map(owner.children.map(({ id, value, title }) => [id, value ?? lowerName(title, "option")])),
    [],
  );
}

/** What a state is about: `pixelGrid` for the action `togglePixelGrid`. */
function subjectOf(node: Resolved): string {
  const name = lowerName(node.settingsKey ?? node.action ?? node.title, "item");
  if (node.settingsKey || !node.action) return name;
  const sender = stateKey(node)
    .slice(`action:${node.action}:`.length)
    .replace(/^-(?=\d)/, "minus");
  const subject = lowerName(name.replace(/^(toggle|set|select|change|choose)(?=[A-Z])/, ""), "item");
  return /^\d*$/.test(sender) ? subject + sender : subject + capitalize(lowerName(sender, "item"));
}

function propertyName({ type, subject, initial }: State): string {
  if (type === "choice") return `selected${capitalize(subject)}`;
  return initial === "mixed" ? `${subject}State` : `is${capitalize(subject)}On`;
}

function opensOf({ title, standard }: Resolved): Action["opens"] {
  if (
    standard === "open" ||
    /^Open( (an? )?(File|Image|Document|Project|Photo|Movie)s?)?(…|\.\.\.)$/i.test(title)
  )
    return "file";
  return /^Open (a )?(Folder|Directory)(…|\.\.\.)$/i.test(title) ? "folder" : undefined;
}

const listKey = (node: Resolved): string => `\0list ${JSON.stringify([node.title, node.action])}`;

export function vocabularyOf(design: ResolvedDesign): Vocabulary {
  // Actions, conditions, lists and states are members of one type in the app, so they share one set of names.
  const members = new Map(
    conditionNames(design).map((name) => [`\0if ${name}`, safeName(name, "condition")]),
  );
  const settings = new Map<string, string>();
  const types = new Map<string, string>();
  const actions = new Map<string, Action & { identifiers: Set<string> }>();
  const states = new Map<string, State>();
  const flags = new Map<string, Flag>();
  const choices = new Map<string, { choice: Choice; valueOf: (id: string) => string }>();

  function addAction(source: string | undefined, node?: Resolved): void {
    if (!source) return;
    const action = actions.get(source) ?? {
      name: "",
      source,
      takesTag: false,
      takesIdentifier: false,
      identifiers: new Set(),
    };
    actions.set(source, action);
    members.set(source, safeName(source, "action"));
    if (!node) return;
    action.opens ??= opensOf(node);
    if (node.tag && node.tag !== node.system?.tag) action.takesTag = true;
    else if (node.identifier && node.kind !== "toolbarButton") action.identifiers.add(node.identifier);
    action.takesIdentifier = action.identifiers.size > 1;
  }

  function addState<S extends State>(key: string, fresh: S): S {
    const full = `\0${fresh.type} ${key}`;
    if (!states.has(full)) states.set(full, fresh);
    return states.get(full) as S;
  }

  function addFlag(
    node: Resolved,
    key: string,
    subject: string,
    initial: Flag["initial"],
    settingsKey?: string,
  ): void {
    const flag = addState<Flag>(key, { type: "flag", name: "", subject, settingsKey, initial });
    // Where nodes that share a state disagree, their order must not decide its type.
    if (initial === "mixed" || flag.initial === "off") flag.initial = initial;
    flags.set(node.id, flag);
  }

  function addChoice(node: Resolved): void {
    const valueOf = storedValues(node);
    const initial = valueOf(node.children.find((option) => option.selected)!.id);
    const fresh: Choice = {
      type: "choice",
      name: "",
      typeName: "",
      subject: subjectOf(node),
      settingsKey: node.settingsKey,
      cases: new Map(),
      initial,
    };
    const choice = addState(stateKey(node), fresh);
    for (const { id } of node.children) choice.cases.set(valueOf(id), safeName(valueOf(id), "option"));
    choices.set(node.id, { choice, valueOf });
  }

  function addSegments(node: Resolved): void {
    const valueOf = storedValues(node);
    for (const option of node.children) {
      const value = valueOf(option.id);
      const subject = subjectOf(node) + capitalize(lowerName(value, "option"));
      const settingsKey = node.settingsKey && `${node.settingsKey}.${value}`;
      addFlag(option, `${stateKey(node)}.${value}`, subject, option.selected ? "on" : "off", settingsKey);
    }
  }

  eachNode(design, (node, parent) => {
    addAction(node.action ?? (node.kind === "option" ? parent?.action : undefined), node);
    addAction(node.primaryAction);
    addAction(node.deleteAction);
    if (node.kind === "dynamicList") members.set(listKey(node), safeName(node.title, "entries"));
    else if (selectsOne(node)) addChoice(node);
    else if (node.mode === "selectAny") addSegments(node);
    else if (node.state && node.kind !== "menu")
      addFlag(node, stateKey(node), subjectOf(node), node.state, node.settingsKey);
  });

  for (const [key, state] of states) {
    if (state.settingsKey) settings.set(key, safeName(state.subject, "setting"));
    else members.set(key, propertyName(state));
    if (state.type === "choice") types.set(key, `${capitalize(state.subject)}Option`);
  }
  const member = namer(members);
  const setting = namer(settings);
  const type = namer(types);
  for (const action of actions.values()) action.name = member(action.source);
  for (const [key, state] of states) {
    state.name = state.settingsKey ? setting(key) : member(key);
    if (state.type === "flag") continue;
    const caseName = namer(state.cases);
    state.typeName = type(key);
    state.cases = new Map([...state.cases.keys()].map((value) => [value, caseName(value)]));
    state.initial = caseName(state.initial);
  }

  const stems = new Map<string, string>();
  for (const [kind, suffix] of Object.entries(SUFFIXES)) {
    const nodes = design.children.filter((node) => node.kind === kind);
    const stem = namer(new Map(nodes.map(({ id, title }) => [id, stemOf(title, suffix)])));
    for (const { id } of nodes) stems.set(id, stem(id));
  }

  return {
    action: (source) => actions.get(source)!,
    condition: (name) => member(`\0if ${name}`),
    flag: (node) => flags.get(node.id),
    choice: (node) => choices.get(node.id)?.choice,
    caseOf(owner, option) {
      const { choice, valueOf } = choices.get(owner.id)!;
      return choice.cases.get(valueOf(option.id))!;
    },
    list: (node) => member(listKey(node)),
    stem: (id) => stems.get(id)!,
  };
}
