// What the rest of the app passes to the code that builds its menus, such as a registry that it has filled.
import type * as t from "@babel/types";
import { nearness } from "../../catalogs/locales";
import { evaluate } from "../expressions";
import type { Machine } from "../machine";
import { setMember } from "../members";
import { bare, contains, isFunction, keyName, methodName, nameOfFunction } from "../syntax";
import { type Closure, isPrimitive, type Scope, Shape, Unknown, type Value } from "../values";
import { type AppFiles, pathOf, stemOf } from "./files";
import { asDefault, attempt } from "./helpers";
import { OF_THE_SYSTEM, surroundingsIn } from "./surroundings";

const NOT_THE_APP = /(^|\/)(tests?|__\w+__|e2e|docs?)\/|\.(d|test|spec|stories)\.\w+$/;
const MOST_SEARCHED = 400;
const MOST_SENDERS = 20;
const AT_ONCE = 64;

export async function textsOf({ context }: AppFiles, paths: readonly string[]): Promise<Map<string, string>> {
  const texts = await Promise.all(paths.map((path) => context.sources.peek(path).catch(() => "")));
  return new Map(paths.map((path, at) => [path, texts[at]!]));
}

/** The other files whose text passes a test, the nearest first, with their texts. */
export async function filesNear(
  files: AppFiles,
  path: string,
  passes: (text: string) => boolean,
  [searched, wanted]: [number, number],
): Promise<Map<string, string>> {
  const near = [...files.paths]
    .filter((each) => each !== path && /\.([cm]?[jt]sx?|vue|svelte)$/.test(each) && !NOT_THE_APP.test(each))
    .map((each) => ({ each, shared: nearness(each, path), depth: each.split("/").length }))
    .sort((a, b) => b.shared - a.shared || a.depth - b.depth || (a.each < b.each ? -1 : 1));
  const found = new Map<string, string>();
  // A search for one file is soon over, and reads no more than it must.
  const size = Math.min(wanted, AT_ONCE);
  for (let from = 0; from < Math.min(near.length, searched) && found.size < wanted; from += size) {
    const batch = near.slice(from, from + size).map(({ each }) => each);
    for (const [each, text] of await textsOf(files, batch))
      if (found.size < wanted && passes(text)) found.set(each, text);
  }
  return found;
}

async function findFiles(...asked: Parameters<typeof filesNear>): Promise<string[]> {
  return [...(await filesNear(...asked)).keys()];
}

/** A flag that is passed is only how the app starts, and so is a text. */
function passed(machine: Machine, written: t.Node, scope: Scope, at: t.Node, name?: string): Value {
  const node = bare(written);
  if (node.type === "ObjectExpression" && node.properties.every((each) => each.type !== "SpreadElement")) {
    const shape = new Shape(node);
    for (const field of node.properties) {
      const value = field.type === "ObjectProperty" ? field.value : field;
      setMember(machine, shape, keyName(field), passed(machine, value, scope, value, keyName(field)), value);
    }
    return shape;
  }
  const value = attempt(machine, node, () => evaluate(machine, node, scope));
  if (value instanceof Unknown && !value.hints.usual) return new Unknown(at, { name });
  return isPrimitive(value) ? asDefault(machine, value, at, { name }) : value;
}

/** The calls in a file that pass a test, each with the names around it. */
function sitesIn(
  machine: Machine,
  path: string | undefined,
  passes: (call: t.CallExpression) => boolean,
): { site: t.CallExpression; scope: Scope }[] {
  const around = surroundingsIn(machine, path);
  return (around?.nodes ?? [])
    .filter((node): node is t.CallExpression => "callee" in node && passes(node as t.CallExpression))
    .slice(0, MOST_SENDERS)
    .map((site) => ({ site, scope: around!.scopeAt(site) }));
}

/** The arguments of a function or a constructor, from a call of it in another file. */
export function argumentsFromCaller(
  machine: Machine,
  { params }: t.Function,
  name: string | undefined,
): Value[] | undefined {
  const { files } = machine;
  const [first] = params;
  if (!files.followsCallers || !name || !first) return undefined;
  const stem = stemOf(pathOf(first));
  const calls = (text: string): boolean => text.includes(`${name}(`) && text.includes(stem);
  const paths = files.later(`caller ${pathOf(first)} ${name}`, () =>
    findFiles(files, pathOf(first), calls, [MOST_SEARCHED, 1]),
  );
  const [found] = sitesIn(
    machine,
    paths?.[0],
    (node) => (node.callee.type === "Identifier" ? node.callee.name : methodName(node)) === name,
  );
  if (!found) return undefined;
  return params.map((parameter, at) => {
    const given = found.site.arguments[at];
    return given
      ? machine.settingUp(() => passed(machine, given, found.scope, parameter))
      : new Unknown(parameter);
  });
}

/** For a handler that builds a menu from a page's message, its arguments from each place that sends one. */
export function argumentsFromSenders(machine: Machine, { channel, node }: Closure): Value[][] {
  const { files } = machine;
  const params = node.params.slice(1);
  if (!channel || params.length === 0 || !/buildFromTemplate|MenuItem\(/.test(machine.text(node))) return [];
  // It is a text, or a constant that both sides import.
  const nameOf = (each: t.Node | undefined): string | undefined =>
    each && /([\w:/-]+)["'`]?$/.exec(machine.excerpt(each))?.[1];
  const name = nameOf(channel);
  if (!name) return [];
  const paths = files.later(`senders ${name}`, () =>
    findFiles(files, pathOf(node), (text) => text.includes(name), [5 * MOST_SEARCHED, MOST_SENDERS]),
  );
  const sends = ({ arguments: [first, second] }: t.CallExpression): boolean =>
    second !== undefined && !isFunction(second) && nameOf(first) === name;
  return (paths ?? [])
    .flatMap((path) => sitesIn(machine, path, sends))
    .map(({ site, scope }) => [
      new Unknown(node.params[0]!),
      ...params.map((parameter, at) => {
        const given = site.arguments[at + 1];
        return given ? passed(machine, given, scope, parameter) : undefined;
      }),
    ]);
}

/** Whether the released app can get to a node on this platform, by the tests around it and around its callers. */
export function isReached(machine: Machine, site: t.Node, depth = 0): boolean {
  const { files } = machine;
  const path = pathOf(site);
  const around = surroundingsIn(machine, path);
  if (!around || depth > 3) return true;
  if (!around.isReached(site)) return false;
  const [home, name] =
    around
      .above(site)
      .filter(isFunction)
      .map((each) => [each, nameOfFunction(each, around.parents)] as const)
      .find(([, name]) => name && name !== "click") ?? [];
  if (!home || !name) return true;
  const usesIn = ({ nodes, parents }: typeof around): t.Node[] =>
    nodes.filter((node) => {
      const parent = node.type === "Identifier" && node.name === name && parents.get(node)!;
      return parent && /Call|New|Member|JSX/.test(parent.type) && !contains(home, node);
    });
  const own = usesIn(around);
  if (own.some((use) => isReached(machine, use, depth + 1))) return true;
  const stem = stemOf(path);
  // A file that declares the name has a function of its own.
  const isCall = (after: string): boolean => !/^[^()\n]*\)(: [^\n{]+)? \{/.test(after.slice(0, 200));
  const calls = (text: string): boolean =>
    text.includes(`${name}(`) && text.includes(stem) && text.split(`${name}(`).slice(1).every(isCall);
  const others = files.context.app
    ? files.later(`callers ${path} ${name}`, () => filesNear(files, path, calls, [MOST_SEARCHED, 4]))
    : undefined;
  if (own.length === 0 && !others?.size) return true;
  return [...(others ?? [])].some(([other, text]) => {
    // A file is parsed only if such a test stands just above each call.
    const above = text.split(`${name}(`).slice(0, -1);
    const there =
      above.every((part) => OF_THE_SYSTEM.test(part.slice(-200))) && surroundingsIn(machine, other);
    const uses = there ? usesIn(there) : [];
    return uses.length === 0 || uses.some((use) => isReached(machine, use, depth + 1));
  });
}
