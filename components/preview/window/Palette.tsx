import { type ReactNode, useEffect, useRef } from "react";
import type { Resolved } from "@/lib/design/resolve";
import { textOf } from "@/lib/editor/preview/language";
import { isShown } from "@/lib/editor/preview/scene";
import { toolbarItems } from "@/lib/editor/preview/toolbar";
import { useNodeAttributes, usePreview, useScene, useSession } from "../context";
import { useSheetFocus } from "../Sheet";
import { arrangeByDragging } from "./arrange";
import { ToolbarControl } from "./ToolbarItem";

interface TileProps {
  item: Resolved;
  inToolbar: boolean;
  onToggle(): void;
}

function Tile({ item, inToolbar, onToggle }: TileProps): ReactNode {
  const session = useSession();
  const { language, trying } = useScene();
  const label = textOf(language, item, "paletteLabel") || textOf(language, item, "title") || "Untitled";
  return (
    <div className="mac-tile" data-tile={item.id} {...useNodeAttributes(item.id)}>
      <div inert data-flexible={item.flexible || undefined}>
        <ToolbarControl item={item} />
      </div>
      <button
        type="button"
        aria-pressed={inToolbar}
        onClick={trying ? onToggle : () => session.select(item.id)}
      >
        {label}
      </button>
    </div>
  );
}

/** The sheet of Customize Toolbar…. What is done here changes the preview's toolbar, and not the design. */
export function Palette({ toolbar }: { toolbar: Resolved }): ReactNode {
  const session = useSession();
  const scene = useScene();
  const custom = usePreview((state) => state.toolbarItems);
  const mode = usePreview((state) => state.displayMode) ?? toolbar.displayMode ?? "iconAndLabel";
  const present = toolbarItems(scene, toolbar, custom).map(({ id }) => id);
  const sheet = useRef<HTMLDivElement>(null);
  useSheetFocus(sheet);
  useEffect(() => {
    const frame = sheet.current?.closest<HTMLElement>(".mac-window");
    return frame && scene.trying ? arrangeByDragging(session, frame, toolbar) : undefined;
  }, [session, toolbar, scene.trying]);

  const toggle = (id: string): void =>
    session.set({
      toolbarItems: present.includes(id) ? present.filter((other) => other !== id) : [...present, id],
    });
  return (
    <div
      ref={sheet}
      role="dialog"
      aria-label="Customize Toolbar"
      tabIndex={-1}
      className="mac-sheet mac-palette"
    >
      <p>Drag items into the toolbar and off it, or click them.</p>
      <div className="mac-tiles">
        {toolbar.children
          .filter((item) => isShown(scene, item))
          .map((item) => (
            <Tile
              key={item.id}
              item={item}
              inToolbar={present.includes(item.id)}
              onToggle={() => toggle(item.id)}
            />
          ))}
      </div>
      <div className="mac-palette-foot">
        <label>
          Show
          <select
            className="mac-button"
            value={mode}
            onChange={(event) => session.set({ displayMode: event.target.value as typeof mode })}
          >
            <option value="iconAndLabel">Icon and Text</option>
            <option value="iconOnly">Icon Only</option>
            <option value="labelOnly">Text Only</option>
          </select>
        </label>
        <button type="button" className="mac-button" onClick={() => session.set({ toolbarItems: undefined })}>
          Use Default Set
        </button>
        <button type="button" className="mac-button" data-default onClick={() => session.dismiss()}>
          Done
        </button>
      </div>
    </div>
  );
}
