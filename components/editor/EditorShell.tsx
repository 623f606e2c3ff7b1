import type { ReactNode } from "react";
import { Group, Panel, Separator } from "react-resizable-panels";
import { Commands } from "../commands/Commands";
import { DragProvider } from "../drag/DragProvider";
import { Inspector } from "../inspector/Inspector";
import { Library } from "../library/Library";
import { Outline } from "../outline/Outline";
import { EditablePreview } from "../preview/EditablePreview";
import { BottomPanes } from "./BottomPanes";
import { Notices } from "./Notices";
import { TitleBar } from "./TitleBar";

const DIVIDER = "bg-line data-[separator=active]:bg-accent data-[separator=hover]:bg-accent";

interface EditorShellProps {
  /** The save state, beside the name. */
  status: ReactNode;
  /** The Share and History buttons. */
  sharing: ReactNode;
}

/** The editor's window. Each pane fills the space that it is given. */
export function EditorShell({ status, sharing }: EditorShellProps): ReactNode {
  return (
    <div className="flex h-dvh min-w-240 flex-col">
      <TitleBar status={status} sharing={sharing} />
      <DragProvider>
        <main className="min-h-0 flex-1">
          <Group>
            <Panel defaultSize={272} minSize={200} groupResizeBehavior="preserve-pixel-size">
              <Group orientation="vertical">
                <Panel minSize={140}>
                  <Outline />
                </Panel>
                <Separator aria-label="Resize the library" className={`h-px ${DIVIDER}`} />
                <Panel defaultSize="32%" minSize={36}>
                  <Library />
                </Panel>
              </Group>
            </Panel>
            <Separator aria-label="Resize the outline" className={`w-px ${DIVIDER}`} />
            <Panel minSize={420}>
              <Group orientation="vertical">
                <Panel minSize={220}>
                  <EditablePreview />
                </Panel>
                <Separator aria-label="Resize the code pane" className={`h-px ${DIVIDER}`} />
                <Panel defaultSize="32%" minSize={36}>
                  <BottomPanes />
                </Panel>
              </Group>
            </Panel>
            <Separator aria-label="Resize the inspector" className={`w-px ${DIVIDER}`} />
            <Panel defaultSize={288} minSize={256} groupResizeBehavior="preserve-pixel-size">
              <Inspector />
            </Panel>
          </Group>
        </main>
      </DragProvider>
      <Commands />
      <Notices />
    </div>
  );
}
