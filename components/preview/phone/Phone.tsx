import type { ReactNode } from "react";
import type { Resolved } from "@/lib/design/resolve";
import { SAMPLES } from "@/lib/editor/preview/samples";
import { current } from "@/lib/editor/preview/session";
import { MenuImage } from "../../symbols/MenuImage";
import { useDesign, usePreview, useSession } from "../context";
import { MenuStack } from "../menus/MenuStack";
import { Sheet } from "../Sheet";
import { ContextMenuChooser, useLastAction } from "../window/StatusBar";
import { SwipeRow } from "./SwipeRow";
import "./phone.css";

/** What rises above the blurred list with the menu: the design's custom preview, or else the row itself. */
function Lifted({ menu }: { menu: Resolved }): ReactNode {
  const sample = usePreview((state) => state.picked.at(-1));
  const name = SAMPLES[sample ?? 0]?.name;
  const { preview } = menu;
  return (
    <div className="phone-blur">
      <div className="phone-lifted" data-opens={`context:${menu.id}`} data-part={preview ? "preview" : "row"}>
        {preview?.image && <MenuImage image={preview.image} size={34} />}
        <strong>{preview?.title || name}</strong>
      </div>
    </div>
  );
}

export function Phone(): ReactNode {
  const session = useSession();
  const name = useDesign((design) => design.name);
  const chosen = usePreview((state) => state.contextMenuId);
  const menu = useDesign((design) => current(design.contextMenus, chosen));
  const open = usePreview((state) => state.menu !== undefined);
  const deleted = usePreview((state) => state.deleted);
  const hint = menu ? "Tap, hold or swipe a row" : "Add a context menu to try it here";
  return (
    <div className="phone">
      <div className="phone-screen">
        <div aria-hidden className="phone-status" dir="ltr">
          <span>9:41</span>
          <i />
          <b />
        </div>
        <strong className="phone-title">{name || "Untitled"}</strong>
        <ul aria-label="Sample list" className="phone-list">
          {SAMPLES.map(
            (_, sample) => !deleted.includes(sample) && <SwipeRow key={sample} sample={sample} menu={menu} />,
          )}
        </ul>
        <div className="mac-statusbar">
          <span dir="ltr">{useLastAction() ?? hint}</span>
          {deleted.length > 0 && (
            <button type="button" onClick={() => session.set({ deleted: [] })}>
              Restore Rows
            </button>
          )}
          <ContextMenuChooser />
        </div>
        {open && menu && <Lifted menu={menu} />}
        <MenuStack />
        <Sheet />
      </div>
    </div>
  );
}
