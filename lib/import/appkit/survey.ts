import type { Declarations, SwiftFile } from "../swift/declarations";
import { child, field } from "../swift/lower";
import type { Syntax } from "../swift/parser";
import type { Usage } from "../swift/usage";
import { use } from "./api";
import { apply, invoke } from "./invoke";
import type { Machine } from "./machine";
import { getMember, instanceOf, lookUp } from "./members";
import { Instance, type Menu } from "./objects";
import { namesIn } from "./program";
import { baseType, bodyOf, readRoutine, type Routine } from "./routines";
import { BUILDS } from "./signs";
import { run } from "./statements";
import { plainText, type Value } from "./values";

const SHOWS = /\.(menu|mainMenu) = |\.popUpMenu\(|\bapplicationDockMenu\(|\bmenu(NeedsUpdate|WillOpen)\(/;
const HELPER = /\bextension NSMenu(Item)?\b|\bclass (\w+) *: *NSMenu(Item)?\b/g;
const MOST_FILES = 300;

/** The entries, and the files that show a menu or fill one with the app's own helpers. */
export function menuFiles(declarations: Declarations, entries: readonly SwiftFile[]): SwiftFile[] {
  const names = entries.flatMap(({ text, members }) => [
    ...[...text.matchAll(HELPER)].flatMap(([, , name]) => name ?? []),
    ...members
      .filter(({ owner, name }) => owner.name === "NSMenu" && /^(add|insert)\w*$/.test(name))
      .map(({ name }) => name),
  ]);
  const uses = new RegExp(
    `\\b(?:${[...new Set(["addItem\\(NSMenu", ...names.filter((name) => !/^(add|insert)(Item)?$/.test(name))])].join("|")})[({]`,
  );
  const others = declarations.texts.all.filter(
    ({ text }) => /menu/i.test(text) && !/^import UIKit/m.test(text) && (SHOWS.test(text) || uses.test(text)),
  );
  return [
    ...new Set([...entries, ...others.slice(0, MOST_FILES).flatMap((each) => declarations.load(each) ?? [])]),
  ];
}

const DELEGATE = /^menu(NeedsUpdate|WillOpen)$/;
const LAUNCHES =
  /^(|main|init|application(Will|Did)FinishLaunching|awakeFromNib|(view|window)DidLoad|loadView)$/;
const CREATES = /^\s*(self\.)?\w+ = \w*Menu\w*\(|\bstatusItem\(withLength/m;
const RETITLES =
  /(Item|\.item\([^\n]*\))[?!]?\.(title|isHidden|keyEquivalent\w*) = |= [\w.?]*[mM]enu\??\.item\(with|Shortcut\([^\n]*\b(menuItem|item): /;
const GATHERS = /[mM]enuItems(\.(append|insert)\(| \+?= \[\s*\w)/;
const MAKES = /\b(add|insert)\w*Item\(|\bNSMenu(Item)?\(/;
const MOST_ASKED = 12;
const DECLARATION = /_declaration$|^(shebang_line|macro_invocation)$/;

/** A name for what the others call it by. */
const calledAs = ({ name, owner }: Routine): string => (name === "init" ? owner.split(".").at(-1)! : name);

function routinesIn(m: Machine, { root, members }: SwiftFile): Routine[] {
  const all = members.filter(({ name }) => name).map((member) => m.program.routineOf(member));
  const made = (
    syntax: Syntax,
    body: readonly Syntax[],
    owner: string,
    name: string,
    isStatic = false,
  ): Routine => ({
    ...readRoutine({ ...syntax, type: "", children: [] }, owner),
    ...{ name, body, isStatic },
  });
  const observers = all.flatMap(({ syntax, owner, name, isStatic }) => {
    const observer = child(child(syntax, "willset_didset_block"), "didset_clause");
    return observer ? made(observer, bodyOf(observer), owner, `${name}DidSet`, isStatic) : [];
  });
  const loose = root.children.filter(
    ({ named, type, text }) => named && !DECLARATION.test(type) && !text.startsWith("#Preview"),
  );
  const script = made({ ...root, text: loose.map(({ text }) => text).join("\n") }, loose, "", "");
  return [script, ...all, ...observers];
}

/**
 * The functions to start from: those that touch a menu, those that tell a helper what to add, and those that put
 * several in order. A caller comes before what it calls, and what makes a menu before what fills it.
 */
function starts(m: Machine, all: readonly Routine[]): Routine[] {
  const { program } = m;
  const mentions = new Map(all.map((routine) => [routine, namesIn(routine.syntax.text)]));
  const users = new Map<string, Routine[]>();
  for (const [routine, names] of mentions)
    for (const name of names) (users.get(name) ?? users.set(name, []).get(name)!).push(routine);
  const callers = (callee: Routine): Routine[] =>
    (users.get(calledAs(callee)) ?? []).filter(
      (each) =>
        each !== callee &&
        (callee.name !== "init" || each.syntax.text.includes(`${calledAs(callee)}(`)) &&
        (calledAs(each) !== calledAs(callee) || each.owner !== callee.owner),
    );

  const chosen = new Set(
    all.filter(
      ({ syntax, name, type }) =>
        BUILDS.test(syntax.text) ||
        DELEGATE.test(name) ||
        GATHERS.test(syntax.text) ||
        (/NSMenu/.test(type ?? "") && !syntax.text.includes("IBOutlet")),
    ),
  );
  const leading = new Set(chosen);
  const counts = new Map<Routine, Set<string>>();
  for (const callee of leading) {
    m.step();
    if (callee.name && !callee.isStored) program.menuNames.add(calledAs(callee));
    if (callee.isStored) continue;
    const needsCaller =
      callee.isHelper ||
      /NSMenu/.test(callee.type ?? "") ||
      callee.parameters?.some(({ type }) => /NSMenu/.test(type)) ||
      program.lineage(callee.owner).includes("NSMenuItem");
    for (const caller of callers(callee)) {
      const count = counts
        .set(caller, (counts.get(caller) ?? new Set<string>()).add(callee.name))
        .get(caller)!.size;
      if (
        chosen.has(callee) &&
        (needsCaller || (count > 1 && (caller.owner === callee.owner || ADDS.test(callee.syntax.text))))
      )
        chosen.add(caller);
      if (chosen.has(caller) || caller.owner === callee.owner) leading.add(caller);
    }
  }

  const rank = ({ name, syntax, isStored }: Routine): number =>
    LAUNCHES.test(name)
      ? 0
      : isStored || CREATES.test(syntax.text) || /\.menu = (?!nil)/.test(syntax.text)
        ? 1
        : 2;
  const ordered = new Set<Routine>();
  const seen = new Set<Routine>();
  const visit = (routine: Routine, depth: number): void => {
    if (seen.has(routine) || !chosen.has(routine)) return;
    seen.add(routine);
    if (!routine.isStored && depth < 100)
      for (const caller of callers(routine).sort((a, b) => rank(a) - rank(b))) visit(caller, depth + 1);
    ordered.add(routine);
  };
  for (const routine of all.toSorted((a, b) => rank(a) - rank(b))) visit(routine, 0);
  return [...ordered];
}

function start(m: Machine, routine: Routine, self?: Value, given?: Value): void {
  m.takeTurn(routine.syntax, () => read(m, routine, self, given));
}

function read(m: Machine, routine: Routine, self?: Value, given?: Value): void {
  const { name, owner, syntax, parameters = [] } = routine;
  if (owner)
    self ??= routine.isStatic
      ? { kind: "type", name: owner }
      : m.program.cases(owner)?.size
        ? m.unknown(syntax, "self")
        : instanceOf(m, owner, syntax);
  const scope = m.scope({ self, owner });
  if (routine.isStored)
    return void (self ? getMember(m, self, name, syntax, scope) : lookUp(m, name, syntax, scope));
  if (!name) return run(m, routine.body!, m.scope({ owner, routine }));
  const args = parameters.map((each) => ({
    value: given ?? m.unknown({ ...syntax, text: each.name }, each.name, { type: baseType(each.type) }),
  }));
  const result = invoke(
    m,
    routine,
    self,
    args.map((each) => [each]),
    { name, args, at: syntax, scope },
  );
  const [first] = args;
  if (name === "willOpenMenu" && first?.value.kind === "unknown")
    use(m, m.outside.get(first.value.key), { as: "context", at: syntax });
  if (name === "menu" || /^(textView|tableView|outlineView)$/.test(name))
    use(m, result, { as: "context", at: syntax });
  if (name === "applicationDockMenu") use(m, result, { as: "dock", at: syntax });
}

/** Where subclasses supply part of a menu, the function that asks them is read for each of them. */
function receiversOf(m: Machine, routine: Routine, all: readonly Routine[]): (Value | undefined)[] {
  const { owner, syntax, isStatic, name } = routine;
  const heirs = all.filter(
    (each) =>
      each.isOverride &&
      each.owner !== owner &&
      each.name !== name &&
      each.name !== "init" &&
      syntax.text.includes(`${each.name}(`) &&
      m.program.lineage(each.owner).includes(owner),
  );
  const owners = isStatic || /^NS/.test(owner) ? [] : [...new Set(heirs.map((each) => each.owner))];
  return owners.length > 0
    ? owners.slice(0, MOST_ASKED).map((each) => instanceOf(m, each, syntax))
    : [undefined];
}

/** The loop that a function is called from, if it is called from nowhere else. */
function loopAround(
  { name, parameters }: Routine,
  all: readonly Routine[],
): { name: string; at: Syntax } | undefined {
  if (!parameters?.length || name === "init") return undefined;
  const loops: (Syntax | undefined)[] = [];
  const visit = (node: Syntax, loop?: Syntax): void => {
    const inner = node.children.filter(({ text }) => text.includes(`${name}(`));
    if (inner.length === 0 && node.type === "call_expression") loops.push(loop);
    for (const each of inner) visit(each, node.type === "for_statement" ? node : loop);
  };
  for (const { syntax } of all)
    if (syntax.type !== "source_file" && syntax.text.includes(`${name}(`)) visit(syntax);
  const at = loops.every(Boolean) && loops[0] && field(loops[0], "collection");
  return at ? { name: /^(?:self\.)?(\w*)/.exec(at.text)![1] || "rows", at } : undefined;
}

/** Reads all of the app's menu code, in the order that it most likely runs in. */
export function survey(m: Machine, usage: Usage): void {
  const { isLeftOut } = m;
  const declared = m.program.entries
    .flatMap((file) => routinesIn(m, file))
    .filter(
      ({ name, syntax, isHelper }) =>
        !name || isHelper || !MAKES.test(syntax.text) || !usage.leavesOut(syntax),
    );
  const all = starts(m, declared).filter((routine) => !isLeftOut(routine));
  const isLibrary = ({ owner }: Routine): boolean =>
    /^NSMenu$/.test(owner) || m.program.lineage(owner).includes("NSMenuItem");
  for (const row of m.nibs.rows) {
    const fills = declared.find(({ owner, name }) => owner === row.delegate && DELEGATE.test(name));
    const menu = fills && m.nibs.objectsOf(row, fills.syntax).menu;
    if (fills) menu?.fields.set("delegate", m.slot(instanceOf(m, fills.owner, fills.syntax)));
  }
  const asked = new Set<Menu>();
  const counts = new Map<unknown, number>();
  const askDelegates = (): void => {
    for (const menu of m.menus) {
      const delegate = menu.get("delegate");
      if (!(delegate instanceof Instance) || asked.has(menu)) continue;
      asked.add(menu);
      // A delegate may make menus that it is the delegate of, without end.
      if (!menu.nib && counts.set(menu.site, (counts.get(menu.site) ?? 0) + 1).get(menu.site)! > MOST_ASKED)
        continue;
      const [counting] = m.program.routines(delegate.birth.type, "numberOfItems");
      if (counting?.syntax.text.includes("NSMenu"))
        m.notebook.noteOnce(
          "A menu's delegate supplies its rows one by one as the app runs. They were left out.",
          counting.syntax,
        );
      for (const name of ["menuNeedsUpdate", "menuWillOpen"]) {
        const [routine] = m.program.routines(delegate.birth.type, name);
        if (routine) m.under(menu.birth.guards, () => start(m, routine, delegate, menu));
      }
    }
  };
  const readClosures = (signs: RegExp): void => {
    const tried = new Set<Syntax>();
    const size = ({ text }: Syntax): number => text.split(/\b(?:add|insert)Item\(/).length;
    for (let count = -1; count < tried.size;) {
      count = tried.size;
      // One that fills a menu most likely runs before one that adds a row to it.
      const due = [...m.closures]
        .filter(([at, { closure }]) => !closure.wasCalled && !tried.has(at) && signs.test(at.text))
        .sort(([a], [b]) => size(b) - size(a));
      for (const [at] of due) {
        const { closure, guards } = m.closures.get(at)!;
        tried.add(at);
        if (closure.wasCalled) continue;
        m.takeTurn(at, () => m.under(guards, () => apply(m, closure, [], { at, scope: closure.scope })));
        m.callbacks.add(m.turn);
      }
    }
  };
  const names = new Set(
    all.filter(({ name }) => DELEGATE.test(name)).flatMap(({ syntax }) => [...namesIn(syntax.text)]),
  );
  // What a delegate calls waits for the delegate, which knows the menu.
  const waits = (routine: Routine): boolean =>
    DELEGATE.test(routine.name) ||
    (names.has(routine.name) && !routine.isStored && !CREATES.test(routine.syntax.text));
  const late = new Set(all.filter(waits));
  for (const routine of late)
    for (const other of all) {
      if (!late.has(other) && other.parameters?.length && routine.syntax.text.includes(`${other.name}(`))
        late.add(other);
    }
  for (const routines of [all.filter((each) => !late.has(each)), all.filter((each) => late.has(each))]) {
    for (const routine of routines) {
      if (m.visited.has(routine) || isLibrary(routine)) continue;
      const loop = loopAround(routine, declared);
      const guards = loop ? [m.loop(loop.name, loop.at)] : [];
      for (const self of receiversOf(m, routine, all)) m.under(guards, () => start(m, routine, self));
      // A completion handler that makes a menu runs before the code that changes it.
      if (LAUNCHES.test(routine.name)) readClosures(/ = \w+Menu\(/);
    }
    askDelegates();
    readClosures(BUILDS);
  }
  askDelegates();
  // An item may get its title or its shortcut, or be hidden, only as the app runs.
  for (const routine of declared) {
    const isOfMenus =
      routine.owner && m.instances.has(routine.owner) && !isLibrary(routine) && !isLeftOut(routine);
    if (isOfMenus && !m.visited.has(routine) && !routine.isStored && RETITLES.test(routine.syntax.text))
      start(m, routine);
  }
  readClosures(RETITLES);
  for (const routine of m.program.inEntries("validateMenuItem")) {
    for (const item of m.items.filter((each) => plainText(each.get("title")) === "")) {
      const action = item.get("action");
      if (action?.kind === "selector" && routine.syntax.text.includes(action.name))
        start(m, routine, undefined, item);
    }
  }
  for (const routine of all)
    if (!routine.isHelper && !isLibrary(routine) && m.unfinished.size === 0)
      noteUnreached(m, routine.syntax, routine.name ? undefined : routine.body);
}

const ADDS = /\b(add|insert)Item\((withTitle:.*action:|\w+\()|\bNSMenuItem\(/;

/** Code that adds rows, behind a test that was taken to be false wherever it was met. */
function noteUnreached(m: Machine, node: Syntax, parts = node.children as readonly Syntax[]): void {
  for (const part of parts) {
    if (!ADDS.test(part.text) || m.forOtherSystems.has(part) || part.type === "class_declaration") continue;
    if (node.type !== "statements" || m.reached.has(part)) noteUnreached(m, part);
    else
      return void m.notebook.note(
        "As far as the app's code could be followed, it never gets here. These rows were left out.",
        part,
      );
  }
}
