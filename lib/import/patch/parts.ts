import { diffDesigns } from "../../design/diff";
import { applyEdits, type Edit } from "../../design/edits";
import { changedKeys, valueAt } from "../../design/equal";
import { DesignError } from "../../design/errors";
import { lineageOf, walk } from "../../design/tree";
import { type AnyNode, type Design, type DesignNode, ROOT } from "../../design/types";
import type { Opened } from "..";
import { type Graft, graftsOf, withGrafts, withoutGrafts } from "../additions";
import { FORMATS } from "../formats";
import type { Reading } from "../join";
import { reconcile, UNWRITTEN } from "./reconcile";
import type { Patcher } from "./types";

export interface PatchedPart extends Reading {
  /** Absent for a format that cannot be written. */
  patcher?: Patcher;
}

/** Skips an edit that no longer fits. */
export function withEdits(design: Design, edits: readonly Edit[]): Design {
  return edits.reduce((now, edit) => {
    try {
      return applyEdits(now, [edit]).design;
    } catch (error) {
      if (error instanceof DesignError) return now;
      throw error;
    }
  }, design);
}

/** Which importer each surface of a design came from, and so which patcher its edits go to. */
export class Parts {
  private constructor(
    readonly all: readonly PatchedPart[],
    private readonly owners: ReadonlyMap<string, PatchedPart>,
    private readonly grafts: readonly Graft[],
  ) {}

  /** `ids` lead from the import's to the design's. */
  static async of({ parts, design, origins }: Opened, ids: ReadonlyMap<string, string>): Promise<Parts> {
    const all = await Promise.all(
      parts.map(async (part) => ({ ...part, patcher: await FORMATS[part.format].patcher?.() })),
    );
    const owners = all.flatMap((part) => part.design.children.map(({ id }) => [ids.get(id)!, part] as const));
    const own = (id: string): string => ids.get(id)!;
    const bare = { ...design, children: parts.flatMap((part) => part.design.children) };
    const grafts = graftsOf(bare, origins ?? new Map()).map((graft) => ({
      ...graft,
      id: ids.get(graft.id) ?? graft.id,
      use: own(graft.use),
      group: own(graft.group),
      menu: own(graft.menu),
      before: graft.before && own(graft.before),
    }));
    return new Parts(all, new Map(owners), grafts);
  }

  /** A new surface goes where the menu bar is. */
  ownerOf(design: Design, id: string): PatchedPart {
    return this.owners.get(lineageOf(design, id)[0]?.id ?? "") ?? this.all[0]!;
  }

  shareOf(design: Design, part: PatchedPart): Design {
    if (this.all.length === 1) return design;
    const children = design.children.filter(({ id }) => (this.owners.get(id) ?? this.all[0]) === part);
    return withoutGrafts({ ...design, children }, this.grafts);
  }

  /** Puts together what became of the shares of `whole`. The surfaces of several files have no order but the model's. */
  join(whole: Design, shares: readonly Design[], model: Design): Design {
    if (shares.length <= 1) return shares[0] ?? whole;
    const settings: Record<string, unknown> = { ...whole };
    for (const share of shares.toReversed()) {
      for (const key of changedKeys(whole, share)) {
        if (valueAt(share, key) === undefined) delete settings[key];
        else settings[key] = valueAt(share, key);
      }
    }
    const places = new Map(model.children.map(({ id }, at) => [id, at]));
    // One that the model lacks keeps its place in its share, or a trial's import would seem to have moved it.
    for (const share of shares) {
      let next = model.children.length;
      for (const { id } of share.children.toReversed()) places.set(id, (next = places.get(id) ?? next));
    }
    const placeOf = ({ id }: DesignNode): number => places.get(id)!;
    const children = shares.flatMap((share) => share.children).sort((a, b) => placeOf(a) - placeOf(b));
    return withGrafts({ ...settings, children } as Design, this.grafts);
  }

  /** With the model's say in whatever a part's format cannot tell apart. */
  respell(design: Design, model: Design): Design {
    return this.map(design, model, (share, { patcher }) => patcher?.respell?.(share, model) ?? share);
  }

  /** With the model's value for whatever a part's importer makes up. */
  reconcile(design: Design, model: Design): Design {
    return this.map(design, model, (share, { patcher }) =>
      reconcile(share, model, [...UNWRITTEN, ...(patcher?.derived ?? [])]),
    );
  }

  /**
   * `after`, without what would take a row from one part to another. Its handler and its conditions are code that only
   * the first part's file can hold, so a delete and an insert would lose them.
   */
  withoutCrossings(before: Design, after: Design): Design {
    if (this.all.length === 1) return after;
    const edits = diffDesigns(before, after);
    const refersAcross = (owner: PatchedPart, { group, sheet }: Partial<AnyNode>): boolean =>
      [group, sheet].some((id) => id && this.ownerOf(after, id) !== owner);
    const isCrossing = (edit: Edit): boolean => {
      if (edit.op === "remove") return false;
      if (edit.op === "move") return this.ownerOf(before, edit.id) !== this.ownerOf(after, edit.id);
      if (edit.op === "set")
        return edit.id !== ROOT && refersAcross(this.ownerOf(before, edit.id), edit.values);
      let crosses = false;
      walk([edit.node], (node) => (crosses ||= refersAcross(this.ownerOf(after, edit.node.id), node)));
      return crosses;
    };
    const crossings = new Set(edits.filter(isCrossing));
    if (crossings.size === 0) return after;
    // A menu that was emptied by such a move still holds the row.
    const held = new Set(
      [...crossings].flatMap((edit) =>
        edit.op === "move" ? lineageOf(before, edit.id).map(({ id }) => id) : [],
      ),
    );
    // What was to go before a row that does not come goes before the next.
    const next = new Map<string, string | null>();
    const kept = edits.flatMap((edit): Edit[] => {
      if (edit.op === "remove") return held.has(edit.id) ? [] : [edit];
      if (edit.op === "set") return crossings.has(edit) ? [] : [edit];
      const { parent, before: sibling } = edit.op === "move" ? edit.to : edit.at;
      const place = { parent, before: sibling && next.has(sibling) ? next.get(sibling)! : sibling };
      if (!crossings.has(edit)) return [edit.op === "move" ? { ...edit, to: place } : { ...edit, at: place }];
      next.set(edit.op === "move" ? edit.id : edit.node.id, place.before);
      return [];
    });
    return withEdits(before, kept);
  }

  private map(design: Design, model: Design, change: (share: Design, part: PatchedPart) => Design): Design {
    return this.join(
      design,
      this.all.map((part) => change(this.shareOf(design, part), part)),
      model,
    );
  }
}
