import type { ReactNode } from "react";
import { type Platform, PLATFORM_NAMES } from "@/lib/design/platforms";
import { resolve } from "@/lib/design/resolve";
import { formatShortcut, type Shortcut } from "@/lib/design/shortcut";
import { useEditor } from "../../editor/context";
import { useSettled } from "../../editor/useSettled";
import { adviceFor } from "../model/advice";
import type { Subject } from "../model/field";
import { ShortcutOffers } from "./ShortcutOffers";

interface ShortcutAdviceProps {
  subject: Subject;
  shortcut: Shortcut | undefined;
  platform: Platform;
  onChoose(shortcut: Shortcut): void;
}

/** What stands in a shortcut's way, and some that are free. */
export function ShortcutAdvice({
  subject: { id },
  shortcut,
  platform,
  onChoose,
}: ShortcutAdviceProps): ReactNode {
  const editor = useEditor();
  const keys = shortcut && formatShortcut(shortcut);
  const advice = useSettled(
    (design) => adviceFor(resolve(design, platform), id),
    `${id} ${platform} ${keys}`,
  );
  if (!advice) return null;
  const { rival, others, system, free } = advice;
  return (
    <>
      {system && (
        <p className={system.always ? "text-danger" : "text-warning"}>
          {PLATFORM_NAMES[platform]} {system.always ? "uses" : "can use"} it for {system.use}.
        </p>
      )}
      {rival && (
        <p className="text-danger">
          Also used by{" "}
          <button type="button" onClick={() => editor.select([rival.id])} className="text-left underline">
            {rival.path}
          </button>
          {others > 0 && ` and ${others} more`}
        </p>
      )}
      <ShortcutOffers lead="Free:" shortcuts={free} onChoose={onChoose} />
    </>
  );
}
