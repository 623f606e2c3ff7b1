import { Calendar, Compass, Folder, Mail, MessageCircle, Music, Settings, Trash2 } from "lucide-react";
import { memo, type ReactNode } from "react";
import { useDesign, useNodeAttributes } from "../context";
import { useOpener } from "../menus/opener";

const NEIGHBOURS = [
  { Icon: Folder, background: "linear-gradient(#5fc9fb, #1d76f2)" },
  { Icon: Compass, background: "linear-gradient(#fff, #e4e7ec)", color: "#1b84f7" },
  { Icon: MessageCircle, background: "linear-gradient(#67f07f, #14bd31)" },
  { Icon: Mail, background: "linear-gradient(#1f6ff0, #21c4fc)" },
  { Icon: Calendar, background: "linear-gradient(#fff, #eceef1)", color: "#f5453a" },
  { Icon: Music, background: "linear-gradient(#fb5f78, #f8243d)" },
  { Icon: Settings, background: "linear-gradient(#b4b6bc, #6c6e75)" },
];

/** The app's icon: its initial on a tile. */
export function AppIcon(): ReactNode {
  const initial = useDesign((design) => [...design.name.trim()][0]?.toUpperCase());
  return <span aria-hidden className="mac-icon mac-app-icon" data-initial={initial} />;
}

function DockMenuButton({ id }: { id: string }): ReactNode {
  return (
    <button
      type="button"
      aria-label="Dock menu"
      title="Dock menu"
      className="mac-dock-app"
      {...useNodeAttributes(id)}
      {...useOpener({ kind: "dock", id })}
    >
      <AppIcon />
    </button>
  );
}

export const Dock = memo(function Dock(): ReactNode {
  const menu = useDesign((design) => design.dockMenu?.id);
  return (
    <div className="mac-dock">
      {NEIGHBOURS.map(({ Icon, ...style }, index) => (
        <span key={index} aria-hidden className="mac-icon" style={style}>
          <Icon />
        </span>
      ))}
      {menu ? (
        <DockMenuButton id={menu} />
      ) : (
        <span className="mac-dock-app">
          <AppIcon />
        </span>
      )}
      <i />
      <span aria-hidden className="mac-icon mac-trash">
        <Trash2 />
      </span>
    </div>
  );
});
