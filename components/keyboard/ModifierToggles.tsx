import type { MouseEvent, ReactNode } from "react";
import { capitalize } from "@/lib/design/names";
import { type Modifier, MODIFIER_GLYPHS, MODIFIERS, toggleModifier } from "@/lib/design/shortcut";

interface ModifierTogglesProps {
  held: readonly Modifier[];
  /** Held for only some of the selection. */
  mixed?: readonly Modifier[];
  onChange(held: Modifier[], event: MouseEvent): void;
}

export function ModifierToggles({ held, mixed = [], onChange }: ModifierTogglesProps): ReactNode {
  return (
    <div className="flex w-full divide-x overflow-hidden rounded-md border bg-field">
      {MODIFIERS.map((modifier) => (
        <button
          key={modifier}
          type="button"
          aria-label={capitalize(modifier)}
          title={capitalize(modifier)}
          aria-pressed={mixed.includes(modifier) ? "mixed" : held.includes(modifier)}
          onClick={(event) => onChange(toggleModifier(held, modifier), event)}
          className="h-6 flex-1 text-muted -outline-offset-2 hover:bg-hover aria-pressed:bg-accent aria-pressed:text-white aria-pressed:outline-ink aria-[pressed=mixed]:bg-accent-soft"
        >
          {MODIFIER_GLYPHS[modifier]}
        </button>
      ))}
    </div>
  );
}
