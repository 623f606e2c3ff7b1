import { afterAll, beforeAll, expect, test } from "vitest";
import { createDesign, createNode, withOrderedIds } from "../../design/create";
import { type Edit, setEdit } from "../../design/edits";
import { loadDesign } from "../../design/load";
import { walk } from "../../design/tree";
import type { AnyNode, DesignNode } from "../../design/types";
import { temporaryStore, type TemporaryStore } from "../../server/testing/stores";
import { statusText } from "./status";
import { type Flight, type Tab, World } from "./testing/world";

let database: TemporaryStore;
beforeAll(async () => void (database = await temporaryStore()));
afterAll(() => database.close());

const SEEDS = Array.from({ length: Number(process.env.SIMULATION_SEEDS ?? 20) }, (_, at) => at + 1);
const STEPS = 300;
const seen = { refused: 0, cycles: 0, applied: 0, repeats: 0, adopted: 0 };

// Few nodes, so that the editors get in each other's way.
function smallDesign() {
  const menu = (title: string, rows: DesignNode[]) => createNode("menu", { title }, rows);
  const items = () => ["A", "B"].map((title) => createNode("item", { title }));
  const menus = ["One", "Two"].map((title) => menu(title, [menu("P", items()), menu("Q", items())]));
  return withOrderedIds(createDesign("App", [createNode("menuBar", {}, menus)]));
}

test.each(SEEDS)("three editors converge and lose nothing, seed %i", async (seed) => {
  let state = seed * 7919;
  const below = (count: number) => Math.floor(((state = (state * 48271) % 2147483647) / 2147483647) * count);
  const pick = <T>(list: readonly T[]): T | undefined => list[below(list.length)];

  const world = await World.create(database.store, smallDesign());
  const tabs = [await world.open(), await world.open(), await world.open()];
  /** Every addition and every run of typing leaves a mark that no other edit has. */
  const marks: { mark: string; tab: Tab; typed?: boolean; undone?: boolean }[] = [];
  const refusals = new Map<string, string>();
  const strays: Flight[] = [];

  const edit = (tab: Tab) => {
    const nodes: DesignNode[] = [];
    walk(tab.editor.design.children[0]!.children!, (node) => nodes.push(node));
    const parent = pick(nodes.filter(({ kind }) => kind === "menu"))!;
    const node = pick(nodes.filter((each) => !tab.editor.design.children[0]!.children!.includes(each)));
    const at = { parent: parent.id, before: pick([...(parent.children ?? []), undefined])?.id ?? null };
    const mark = `m${marks.length}x`;
    const commit = (...edits: Edit[]) => tab.editor.commit(edits, { label: "Edit" });
    const choice = node ? below(10) : 0;
    if (choice < 3) {
      const kind = pick(["item", "menu"] as const)!;
      if (commit({ op: "insert", node: { id: mark, kind, title: "New" }, at })) marks.push({ mark, tab });
    } else if (choice < 5) {
      // A run may be joined to the next, so each keeps the marks that came before.
      const before = (node as AnyNode).tooltip ?? "";
      commit(setEdit(node!.id, { tooltip: `${before} m` }));
      commit(setEdit(node!.id, { tooltip: `${before} ${mark}` }));
      marks.push({ mark, tab, typed: true });
    } else if (choice < 7) commit({ op: "move", id: node!.id, to: at });
    else if (choice < 8) commit({ op: "remove", id: node!.id });
    else if (choice < 9) {
      // Typing that is undone before it is sent need never reach the server.
      for (const each of marks) each.undone ||= each.typed && each.tab === tab && tab.sync.state.pending > 0;
      tab.editor.undo();
    } else commit(setEdit(node!.id, { tag: below(100) }));
  };

  const noteRefusals = () => {
    for (const { client, seq, edits, refused } of tabs.flatMap(({ sync }) => sync.state.refused))
      refusals.set(`${client} ${seq}`, `${refused} ${JSON.stringify(edits)}`);
  };
  const log = async () => (await world.direct.changes(1)).changes;
  const expectAccountedFor = async (wanted: typeof marks) => {
    noteRefusals();
    const record = JSON.stringify(await log()) + [...refusals.values()].join();
    expect(
      wanted.filter(({ mark, undone }) => !undone && !record.includes(mark)).map(({ mark }) => mark),
    ).toEqual([]);
  };

  for (let step = 0; step < STEPS; step++) {
    const at = below(tabs.length);
    const tab = tabs[at]!;
    const flight = pick(world.flights);
    const choice = below(100);
    if (choice < 25) edit(tab);
    else if (choice < 42) pick([...world.timers])?.();
    else if (choice < 50) void tab.sync.poll();
    else if (choice < 62) await flight?.arrive();
    else if (choice < 84) await flight?.answer();
    else if (choice < 92 && flight) {
      strays.push(flight);
      await flight.drop();
    } else if (choice < 96 && strays.length > 0) {
      seen.repeats++;
      await pick(strays)!.arrive();
    } else if (choice < 98) {
      // A reload, or a second tab of one browser that takes up the first one's queue while it is still open.
      const replaced = below(2) === 0 ? at : (at + 1) % tabs.length;
      if (replaced !== at && tabs[replaced]!.sync.state.pending > 0) continue;
      noteRefusals();
      tabs[replaced]!.sync.close();
      tabs[replaced] = await world.open(tab.storage);
      seen.adopted += tabs[replaced].sync.state.pending;
    } else if (statusText(tab.sync.state).startsWith("Saved")) {
      await expectAccountedFor(marks.filter((each) => each.tab === tab));
    }
  }
  await world.settle(...tabs);
  for (const stray of strays) await stray.arrive();

  const { design, revision } = await world.direct.read();
  expect(loadDesign(design)).toEqual(design);
  for (const { editor, sync } of tabs) {
    expect(editor.design).toEqual(design);
    expect([sync.revision, sync.state.pending, sync.state.problem]).toEqual([revision, 0, undefined]);
  }
  await expectAccountedFor(marks);
  const rows = await database.store.database.change.findMany({ where: { designId: world.id } });
  expect(new Set(rows.map(({ client, seq }) => `${client} ${seq}`)).size).toBe(revision - 1);
  expect(world.restarts).toBe(0);
  // Nothing is left in any browser but what was refused.
  for (const { storage } of tabs)
    expect([...storage.items.values()].filter((json) => !JSON.parse(json).refused)).toEqual([]);

  seen.applied += revision - 1;
  seen.refused += refusals.size;
  seen.cycles += [...refusals.values()].filter((text) => text.includes("into itself")).length;
});

test("the simulation meets conflicts, crossing moves, repeats and reloads", () => {
  for (const [what, count] of Object.entries(seen)) expect(count, what).toBeGreaterThan(0);
});
