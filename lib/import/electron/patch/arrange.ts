// Inserts and moves rows.
import type * as t from "@babel/types";
import { KINDS } from "../../../design/kinds";
import { lineageOf } from "../../../design/tree";
import type { AnyNode, DesignNode } from "../../../design/types";
import { lineAt } from "../../decode";
import type { Place } from "../../origins";
import type { Piece } from "../../patch/lists";
import { rowsOf } from "../origins";
import { bare, contains, methodName } from "../syntax";
import { codeToPaste, entryFor, handlerAt, hasGap } from "./entries";
import { hasEntry } from "./fields";
import type { Job } from "./job";
import { optionsIn, put, type Spot, spotBetween, staying } from "./spots";
import {
  type Branch,
  branchesOf,
  nameLostAt,
  statementOf,
  under,
  withCarrier,
  without,
} from "./surroundings";
import type { Platform } from "../../../design/platforms";
import { onlyOn } from "./wishes";
import { elementsOf, guardIn, keepOtherSide, Pruner, sideOf, take } from "./remove";

/** Code that counts on the order of the bar's menus, and of a menu's rows. */
const BY_POSITION = {
  menus: /\b(?!sub)\w{0,30}(template|menu|tpl)(\[\d+\]|\.splice\(-?[1-9])/i,
  rows: /\b\w{0,30}(submenu|items)(\[\d+\]|\.splice\(-?[1-9])/i,
};

type Pieces = (() => Piece)[];

/** Where rows arrive. */
interface Target {
  menu: DesignNode;
  spot: Spot;
  /** The spot's site, and those of the menus around it that are moving too. */
  sites: t.Node[];
  /** Those that read the spot. */
  platforms: Platform[];
}

export class Arranger {
  private readonly moved = new Set<string>();
  /** By id, the lists that a row has been put in. */
  private readonly placed = new Map<string, t.Node[]>();
  private readonly shifted = new Set<keyof typeof BY_POSITION>();

  constructor(private readonly job: Job) {}

  run(): void {
    const { job } = this;
    const pruner = new Pruner(job, this.moved);
    for (job.platform of job.platforms) {
      for (const surface of job.after.children) {
        if (job.old(surface)) this.menu(surface, []);
        else this.leave(surface, "The app's code has to build and show it", undefined);
      }
      for (const surface of job.before.children) pruner.prune(surface);
    }
    // With the other platforms in the design, the trial checks their menus too.
    if (job.platforms.length > 1) return;
    const { parsed, entries } = job.syntax.files;
    for (const [level, { path, text }] of [...this.shifted].flatMap((each) =>
      parsed.map((script) => [each, script] as const),
    )) {
      const found = entries.has(path) && BY_POSITION[level].exec(text);
      const message = `This code finds ${level} by position, and some have shifted. The Mac's menus are right: check those of Windows and Linux.`;
      if (found) job.notes.push({ file: path, line: lineAt(text, found.index), message });
    }
  }

  private menu(menu: DesignNode, sites: t.Node[]): void {
    const { job } = this;
    const platforms = job.sharing(menu, job.platform);
    if (!platforms.includes(job.platform)) return;
    const isHere = (row: DesignNode): boolean => this.platformsFor(row, platforms).length > 0;
    const rows = rowsOf(menu).filter(isHere);
    // A list that several platforms read is arranged once, for the first.
    if (platforms[0] !== job.platform)
      return rows.filter((row) => job.old(row)).forEach((row) => this.menu(row, sites));
    const olds = rowsOf(job.old(menu)).filter(isHere);
    const kept = staying(job, olds, rows);
    if (kept.size < Math.max(rows.length, olds.length))
      this.shifted.add(menu.kind === "menuBar" ? "menus" : "rows");
    let above: DesignNode | undefined;
    const run: DesignNode[] = [];
    for (const row of [...rows, undefined]) {
      if (row && !kept.has(row)) {
        run.push(row);
        continue;
      }
      const elements = run.map(({ id }) => job.row(id)?.element);
      const spot = run.length > 0 ? spotBetween(job, job.row(menu.id), [above, row], elements) : undefined;
      const outer = job.row(above?.id)?.outer;
      const test = outer && outer === job.row(row?.id)?.outer ? (above as AnyNode).shownWhen : undefined;
      const reach = spot && this.reachOf(spot, menu, [above, row], platforms);
      for (const node of run.splice(0)) {
        if (!spot || !reach)
          this.leave(node, `The rows of ${job.name(menu)} are not listed in this file at that place`, menu);
        else if (test && test !== (node as AnyNode).shownWhen)
          this.leave(node, "The rows on both sides of it come from one list, which is under a test", menu);
        else if (!job.old(node) && this.platformsFor(node, platforms).some((each) => !reach.includes(each)))
          this.leave(node, "The rows on both sides of it are only on some platforms", menu);
        else if (!this.placed.get(node.id)?.includes(spot.list)) {
          this.placed.set(node.id, [...(this.placed.get(node.id) ?? []), spot.list]);
          for (const piece of this.arrive(node, {
            menu,
            spot,
            sites: [spot.site, ...sites],
            platforms: reach,
          }))
            put(job, spot, piece);
        }
      }
      if (row) this.menu(row, sites);
      above = row;
    }
  }

  /** Those of some platforms that have a row: as the source has it, or else as the design does. */
  private platformsFor(row: DesignNode, among: readonly Platform[]): Platform[] {
    const { job } = this;
    return among.filter((each) =>
      job.old(row) ? job.platformsOf(row).includes(each) : job.views.after.isOn(row, each),
    );
  }

  /** The platforms that read a spot. Under a test, they are those of the row beside it. */
  private reachOf(
    spot: Spot,
    menu: DesignNode,
    beside: (DesignNode | undefined)[],
    among: Platform[],
  ): Platform[] {
    const { job } = this;
    const own = job.row(menu.id);
    if (branchesOf(job.syntax, spot.site, own?.list ?? own?.node).length === 0) return among;
    const neighbour = beside.find((row) => {
      const element = job.row(row?.id)?.element;
      return element && contains(spot.site, element);
    });
    return neighbour ? this.platformsFor(neighbour, among) : among;
  }

  /** Leaves an insertion or a move to be done by hand. */
  private leave(node: DesignNode, why: string, menu: DesignNode | undefined): [] {
    const { job } = this;
    const isOld = job.old(node) !== undefined;
    const rows = rowsOf(menu);
    const next = rows[rows.indexOf(node) + 1];
    const place = menu ? ` to ${job.name(menu)}, ${next ? `above ${job.name(next)}` : "at the end"},` : "";
    const code = isOld && !job.row(node.id)?.element ? undefined : codeToPaste(job, node);
    const { file, line } = (isOld ? undefined : job.request.origins.get(next?.id ?? "")) ?? {};
    job.steps.push(
      job.about(node, `${isOld ? "Move" : "Add"} ${job.name(node)}${place} by hand. ${why}.`, {
        code,
        file,
        line,
      }),
    );
    if (isOld) this.menu(node, []);
    return [];
  }

  private arrive(node: DesignNode, target: Target): Pieces {
    const { job } = this;
    if (job.old(node)) return this.move(node, target);
    if (!hasEntry(node))
      return this.leave(
        node,
        `A template has no entry for a ${KINDS[node.kind].label.toLowerCase()}`,
        target.menu,
      );
    const { site, list } = target.spot;
    const platforms = this.platformsFor(node, target.platforms);
    if (platforms.length === 0) return [];
    if (platforms.length < target.platforms.length && methodName(target.spot.call) === "append")
      return this.leave(node, "It has to be under a test of the platform", target.menu);
    const rows = rowsOf(node).flatMap((row) =>
      this.arrive(row, { ...target, menu: node, spot: { list, site, index: 0 }, platforms }),
    );
    const place = job.at(site);
    const handler = handlerAt(job, site);
    const advice = handler
      ? `Fill in its ${handler} handler, marked TODO.`
      : "Handle it as the rows beside it are.";
    if (hasGap(job, node, site))
      job.notes.push(job.about(node, `${job.name(node)} does nothing yet. ${advice}`, place));
    const menu = job.row(target.menu.id);
    if (menu) this.noteTests(node, branchesOf(job.syntax, site, menu.list ?? menu.node), [], place);
    if (job.style.translates && node.kind !== "separator")
      job.notes.push(job.about(node, `Add ${job.name(node)} to the app's translations.`, place));
    const entry = (): string =>
      entryFor(
        job,
        node,
        rows.map((row) => row()),
        platforms,
        site,
      );
    return [() => ({ code: onlyOn(job, platforms, target.platforms, entry(), site) })];
  }

  private noteTests(node: DesignNode, gained: Branch[], lost: Branch[], place: Place): void {
    const { job } = this;
    const say = ([branch]: Branch[], words: string): void => {
      const test = branch && job.syntax.code(branch.test).replace(/\s+/g, " ").slice(0, 60);
      if (test)
        job.notes.push(
          job.about(
            node,
            `The code of ${job.name(node)} ${words} “${test}”. Check the menus in the other case.`,
            place,
          ),
        );
    };
    say(gained, "is now under the test");
    say(lost, "is no longer under the test");
  }

  private move(node: DesignNode, { menu, spot, sites }: Target): Pieces {
    const { job } = this;
    const { syntax } = job;
    const row = job.row(node.id);
    if (!row?.element)
      return this.leave(
        node,
        `It ${job.request.origins.get(node.id)?.fixed ?? "is not written in this file"}`,
        menu,
      );
    const from = job.row(
      lineageOf(job.before, node.id)
        .slice(0, -1)
        .findLast(({ id }) => job.row(id))?.id,
    );
    const isSameList = syntax.parentOf(statementOf(syntax, row.element) ?? row.element) === spot.list;
    const units = elementsOf(row).map((element) => (isSameList ? element : withCarrier(syntax, element)));
    const there = branchesOf(syntax, spot.site);
    const tests = without(syntax, branchesOf(syntax, units[0]!, from?.list ?? from?.node), there);
    const isTestedElsewhere =
      row.outer && !contains(row.outer, row.element) && /\?|&&/.test(syntax.code(row.outer));
    const isPlain = tests.length === 0 && /^(Object|New)Expression$/.test(bare(units[0]!).type);
    if (
      (isTestedElsewhere && !isSameList) ||
      tests.some(({ by }) => by.type === "SwitchCase") ||
      (methodName(spot.call) === "append" && !isPlain)
    )
      return this.leave(node, "It is under a test that cannot go with it", menu);
    // A list that holds `test && row` drops what is false, and the new one may not.
    const own = bare(units[0]!);
    const side = job.platforms.length > 1 ? sideOf(job, node, row) : undefined;
    const guard = side ?? (isSameList ? undefined : guardIn(own));
    const used = [
      ...units,
      ...tests.flatMap(({ test, by }) => (by.type === "CallExpression" ? [test, by.callee] : test)),
    ];
    const lost = used.flatMap((code) => sites.map((site) => nameLostAt(syntax, code, site))).find(Boolean);
    if (lost) return this.leave(node, `Its code uses “${lost}”, which it could not reach from there`, menu);

    const here = branchesOf(syntax, units[0]!);
    const all = branchesOf(syntax, row.element);
    this.noteTests(
      node,
      without(syntax, there, all),
      without(syntax, here, [...there, ...tests]),
      job.at(spot.site),
    );
    this.moved.add(node.id);
    this.menu(node, isSameList ? sites.slice(1) : sites);
    return units.map((unit, at) => {
      const comments = side && at === 0 ? keepOtherSide(job, unit, side) : take(job, unit);
      const [body, wraps] = guard && at === 0 ? [guard.body, [guard, ...tests]] : [optionsIn(unit), tests];
      return () => ({
        ...comments,
        code: wraps.reduce((code, branch) => under(syntax, branch, code), job.draft.copy(syntax.range(body))),
      });
    });
  }
}
