import { memo, type ReactNode, useLayoutEffect, useMemo, useRef, useState } from "react";
import type { Resolved } from "@/lib/design/resolve";
import { lineageOf } from "@/lib/design/tree";
import { overflowing, toolbarItems } from "@/lib/editor/preview/toolbar";
import { useEditorState } from "../../editor/context";
import { usePreview, useScene } from "../context";
import { useOpener } from "../menus/opener";
import { Sign } from "../Sign";
import { ToolbarItem } from "./ToolbarItem";
import "./toolbar.css";

const CHEVRON = 36;

function Overflow({ id, items }: { id: string; items: readonly string[] }): ReactNode {
  return (
    <div className="mac-tool">
      <button
        type="button"
        aria-label="More toolbar items"
        className="mac-control"
        {...useOpener({ kind: "overflow", id, items })}
      >
        <Sign name="more" />
      </button>
    </div>
  );
}

export const Toolbar = memo(function Toolbar({ toolbar }: { toolbar: Resolved }): ReactNode {
  const scene = useScene();
  const custom = usePreview((state) => state.toolbarItems);
  const mode = usePreview((state) => state.displayMode) ?? toolbar.displayMode ?? "iconAndLabel";
  const items = useMemo(() => toolbarItems(scene, toolbar, custom), [scene, toolbar, custom]);
  const selected = useEditorState(({ design, selection }) => {
    const [surface, item] = lineageOf(design, selection.at(-1) ?? "");
    return surface?.id === toolbar.id ? item?.id : undefined;
  });
  const element = useRef<HTMLDivElement>(null);
  const [hidden, setHidden] = useState<readonly string[]>([]);

  useLayoutEffect(() => {
    const bar = element.current;
    if (!bar) return;
    const tools = [...bar.querySelectorAll<HTMLElement>("[data-tool]")];
    const fit = (): void => {
      const widths = tools.map(({ dataset, offsetWidth }) => ({
        id: dataset.tool ?? "",
        width: dataset.flexible ? 0 : offsetWidth,
      }));
      // Centred items are centred in the window, and the toolbar starts some way into it.
      const before = (bar.parentElement?.clientWidth ?? 0) - bar.clientWidth;
      bar.style.setProperty("--lead", `${before}px`);
      const next = overflowing(widths, bar.clientWidth, CHEVRON, selected);
      setHidden((now) => (now.join() === next.join() ? now : next));
    };
    fit();
    const observer = new ResizeObserver(fit);
    for (const each of [bar, ...tools]) observer.observe(each);
    return () => observer.disconnect();
  }, [items, selected]);

  // Centred items gather where the first of them is, and the others fall to either side.
  const middle = items.findIndex((item) => item.centered);
  const parts = [
    middle < 0 ? items : items.slice(0, middle),
    items.filter((item) => item.centered),
    middle < 0 ? [] : items.slice(middle).filter((item) => !item.centered),
  ];
  return (
    <div
      ref={element}
      role="toolbar"
      aria-label={toolbar.title || "Toolbar"}
      className="mac-toolbar"
      data-toolbar={toolbar.id}
      data-display={mode}
      data-centered={middle >= 0 || undefined}
    >
      {parts.map((part, index) => (
        <div key={index} className="mac-toolbar-part" data-part={["leading", "centered", "trailing"][index]}>
          {part.map((item) => (
            <ToolbarItem key={item.id} item={item} mode={mode} overflowed={hidden.includes(item.id)} />
          ))}
          {index === 2 && hidden.length > 0 && <Overflow id={toolbar.id} items={hidden} />}
        </div>
      ))}
    </div>
  );
});
