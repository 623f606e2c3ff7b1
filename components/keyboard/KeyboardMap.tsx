import { TriangleAlert } from "lucide-react";
import { type KeyboardEvent, type ReactNode, useState } from "react";
import { useStore } from "zustand";
import { type Edit, setEdit } from "@/lib/design/edits";
import {
  keyName,
  modifierName,
  type Platform,
  PLATFORM_NAMES,
  spellShortcut,
  variantOn,
  VARIANTS,
} from "@/lib/design/platforms";
import { resolve, type ResolvedDesign } from "@/lib/design/resolve";
import { type Modifier, MODIFIERS, type Shortcut, toggleModifier } from "@/lib/design/shortcut";
import { formatPath, labelOf, pathOf } from "@/lib/design/titles";
import { findNode } from "@/lib/design/tree";
import type { AnyNode, Design, DesignNode } from "@/lib/design/types";
import { announce } from "@/lib/editor/announce";
import { takesShortcut } from "@/lib/editor/commands/line";
import { editingSession } from "@/lib/editor/preview/editing-session";
import { useEditor, useEditorState } from "../editor/context";
import { shortcutEdits } from "../inspector/model/special";
import { KeyCap, LOOKS } from "./KeyCap";
import { KEYBOARD, keyUse, type KeyUse, neighbour, otherKeys, PC_KEYBOARD } from "./layout";
import { modifierLabel } from "../input/ModifierToggles";
import { useHeldModifiers } from "./useHeldModifiers";
import { useSettled } from "../editor/useSettled";

const SHORT_NAMES: Partial<Record<string, string>> = {
  pageUp: "PgUp",
  pageDown: "PgDn",
  forwardDelete: "Del",
  delete: "Bksp",
};

function describe(
  { status, shortcut, uses, system }: KeyUse,
  { source: design, platform }: ResolvedDesign,
): string {
  const holders = uses.slice(0, 3).map((use) => formatPath(pathOf(design, use.node.id)));
  if (uses.length > 3) holders.push(`${uses.length - 3} more`);
  if (system)
    holders.push(`${PLATFORM_NAMES[platform]}${system.always ? "" : " if turned on"}, for ${system.use}`);
  const verdict = { free: "free", taken: "taken by", conflict: "conflict between", system: "used by" }[
    status
  ];
  return `${spellShortcut(shortcut, platform)}: ${verdict} ${holders.join(" and ")}`.trim();
}

/** The one selected node, if it can have a shortcut. */
function targetOf(design: Design, selection: readonly string[]): DesignNode | undefined {
  const node = selection.length === 1 ? findNode(design, selection[0]) : undefined;
  return node && takesShortcut(node.kind) ? node : undefined;
}

/** Off the Mac it is for both platforms, unless the item already has one of its own for this one. */
function assignEdits(target: DesignNode, shortcut: Shortcut, design: Design, platform: Platform): Edit[] {
  if (platform === "macos") return shortcutEdits(target, shortcut, design);
  const property = variantOn(target as AnyNode, "shortcut", platform) ?? VARIANTS.shortcut.offMac;
  return [setEdit(target.id, { [property]: shortcut })];
}

function Hint({ detail, platform }: { detail: string | undefined; platform: Platform }): ReactNode {
  const label = useEditorState(({ design, selection }) => {
    const target = targetOf(design, selection);
    return target && labelOf(design, target);
  });
  const advice = label
    ? `Click a free key to give it to ${label}${platform === "macos" ? "" : " off the Mac"}.`
    : `Hold or click ${MODIFIERS.map((each) => modifierName(each, platform)).join(" ")}. Click a key to find its item.`;
  return <p className="min-w-0 flex-1 truncate">{detail ?? advice}</p>;
}

/** It shows the platform that the preview does. */
export function KeyboardMap(): ReactNode {
  const platform = useStore(editingSession(useEditor()).store, (state) => state.scene.platform ?? "macos");
  return <Keys key={platform} platform={platform} />;
}

function Keys({ platform }: { platform: Platform }): ReactNode {
  const editor = useEditor();
  const systemName = PLATFORM_NAMES[platform];
  const main = platform === "macos" ? "command" : "control";
  const keyboard = platform === "macos" ? KEYBOARD : PC_KEYBOARD;
  const selection = useEditorState((state) => state.selection);
  const [assigned, setAssigned] = useState(0);
  const design = resolve(
    useSettled((whole) => whole, assigned),
    platform,
  );
  const [toggled, setToggled] = useState<Modifier[]>([main]);
  const down = useHeldModifiers(platform);
  const held = down.length > 0 ? down : toggled;
  const [focused, setFocused] = useState<string>(main);
  const [pointed, setPointed] = useState<string>();

  const others = otherKeys(design, held).map((name) => ({ name, width: 1 }));
  const rows = others.length > 0 ? [...keyboard, others] : keyboard;
  const stop = rows.flat().some(({ name }) => name === focused) ? focused : main;

  const press = (key: string): void => {
    // What is drawn may be a moment behind.
    const { uses, system, shortcut } = keyUse(resolve(editor.design, platform), key, held);
    const keys = spellShortcut(shortcut, platform);
    const target = targetOf(editor.design, selection);
    if (uses.length > 0) {
      const next = uses.findIndex((use) => selection.includes(use.node.id)) + 1;
      editor.select([uses[next % uses.length]!.node.id], "keyboard");
    } else if (system?.always) {
      editor.notify({ message: `${systemName} uses ${keys} for ${system.use}, so an app never gets it.` });
    } else if (!target) {
      editor.notify({ message: `${keys} is free. Select one menu item to give it to.` });
    } else if (
      editor.commit(assignEdits(target, shortcut, editor.design, platform), { label: "Change Shortcut" })
    ) {
      announce(`${labelOf(editor.design, target)} now has ${keys}.`);
      setAssigned(assigned + 1);
    }
  };

  const onKeyDown = (event: KeyboardEvent<HTMLElement>): void => {
    if (!event.key.startsWith("Arrow")) return;
    event.preventDefault();
    const next = neighbour(rows, stop, event.key);
    if (next) event.currentTarget.querySelector<HTMLElement>(`[data-key="${CSS.escape(next)}"]`)?.focus();
  };

  const draw = (name: string): ReactNode => {
    const modifier = MODIFIERS.find((each) => each === name);
    const point = (): void => setPointed(modifier ? undefined : name);
    const common = {
      "data-key": name,
      tabIndex: name === stop ? 0 : -1,
      onPointerEnter: point,
      onFocus: () => {
        setFocused(name);
        point();
      },
    };
    if (modifier) {
      return (
        <KeyCap
          {...common}
          glyph={modifierName(modifier, platform)}
          aria-label={modifierLabel(modifier, platform)}
          aria-pressed={held.includes(modifier)}
          onClick={() => setToggled(toggleModifier(toggled, modifier))}
          className={`border bg-chrome aria-pressed:bg-accent aria-pressed:text-white aria-pressed:outline-ink ${platform === "macos" ? "text-base!" : ""}`}
        />
      );
    }
    const use = keyUse(design, name, held);
    const current = use.uses.some(({ node }) => selection.includes(node.id));
    return (
      <KeyCap
        {...common}
        glyph={(platform !== "macos" && SHORT_NAMES[name]) || keyName(name, platform)}
        caption={use.uses[0]?.node.title ?? (use.system && systemName)}
        warns={use.status === "conflict"}
        aria-label={describe(use, design)}
        aria-current={current || undefined}
        data-status={use.status}
        onClick={() => press(name)}
        className={`${LOOKS[use.status]} hover:border-ink ${current ? "font-bold ring-2 ring-ink" : ""}`}
      />
    );
  };

  return (
    <div className="mx-auto flex max-h-84 max-w-240 flex-col overflow-auto px-1.5 pt-1">
      <div
        role="toolbar"
        aria-label="Keyboard map"
        onKeyDown={onKeyDown}
        onPointerLeave={() => setPointed(undefined)}
        onBlur={() => setPointed(undefined)}
        className="flex flex-1 flex-col"
      >
        {rows.map((caps, index) => (
          <div key={index} className="flex min-h-6.5 flex-1 basis-0 flex-wrap">
            {caps.map(({ name, width }, place) => (
              <div key={name || place} className="p-px" style={{ width: `${(width / 14.51) * 100}%` }}>
                {name && draw(name)}
              </div>
            ))}
          </div>
        ))}
      </div>
      <div className="flex h-5 shrink-0 items-center gap-2.5 text-xs text-muted">
        <Hint platform={platform} detail={pointed && describe(keyUse(design, pointed, held), design)} />
        {Object.entries({ taken: "Taken", conflict: "Conflict", system: systemName, free: "Free" }).map(
          ([status, label]) => (
            <span key={status} className="flex items-center gap-1">
              {status === "conflict" ? (
                <TriangleAlert aria-hidden className="size-3 text-danger" />
              ) : (
                <span className={`size-3 rounded-xs ${LOOKS[status as KeyUse["status"]]}`} />
              )}
              {label}
            </span>
          ),
        )}
      </div>
    </div>
  );
}
