import { Settings2 } from "lucide-react";
import { type ReactNode, useRef } from "react";
import { flushSync } from "react-dom";
import { KINDS } from "@/lib/design/kinds";
import { lineageOf } from "@/lib/design/tree";
import type { Design, DesignNode } from "@/lib/design/types";
import { useEditor, useEditorState } from "../editor/context";
import { Button, IconButton } from "../ui/Button";
import { PaneHeader } from "../ui/PaneHeader";
import { Fields } from "./Fields";
import { Fold } from "./Fold";
import { actionsFor } from "./model/actions";
import { storedValue, type Subject, subjectsOf } from "./model/field";
import { formFor } from "./model/layouts";

function describe(subjects: readonly Subject[]): string {
  const { kind, standard } = subjects[0]!;
  if (kind === "design") return "Design";
  if (subjects.length > 1) return `${subjects.length} selected`;
  return standard && kind !== "toolbarStandard" ? `Standard ${KINDS[kind].label}` : KINDS[kind].label;
}

function remarkOn({ id, kind }: Subject, design: Design): string | undefined {
  if (kind === "design") return "Select a row in the outline to edit it.";
  if (kind === "placeholder") return "The import could not work this row out. Put the real one in its place.";
  if (lineageOf(design, id)[0]?.kind === "group")
    return "An edit here shows wherever the shared group is used.";
  return undefined;
}

export function Inspector(): ReactNode {
  const editor = useEditor();
  const design = useEditorState((state) => state.design);
  const selection = useEditorState((state) => state.selection);
  const readOnly = useEditorState((state) => state.readOnly);
  const pane = useRef<HTMLElement>(null);
  const subjects = subjectsOf(design, selection);
  const { first, sections } = formFor(subjects, design);
  const actions = actionsFor(subjects, design);
  const remark = remarkOn(subjects[0]!, design);

  /** A button that changes the selection goes with the old form, so the focus moves on to the new one. */
  const moveOn = (change: () => void): void => {
    flushSync(change);
    const field = pane.current?.querySelector<HTMLElement>("fieldset :is(input, select, button)");
    field?.focus();
    if (field instanceof HTMLInputElement) field.select();
  };

  return (
    <section ref={pane} aria-label="Inspector" className="flex h-full flex-col">
      <PaneHeader title="Inspector">
        <span className="truncate text-sm text-muted">{describe(subjects)}</span>
        <IconButton
          label="Design settings"
          aria-pressed={selection.length === 0}
          onClick={() => moveOn(() => editor.select([]))}
        >
          <Settings2 />
        </IconButton>
      </PaneHeader>
      <div className="relative min-h-0 flex-1 overflow-y-auto">
        <fieldset key={selection.join()} disabled={readOnly} className="min-w-0 border-b">
          <div className="flex flex-col gap-1.5 p-2.5 empty:hidden">
            <Fields fields={first} subjects={subjects} design={design} />
            {actions.length > 0 && (
              <div className="flex flex-wrap justify-end gap-1.5 text-sm not-first:mt-1">
                {actions.map(({ label, run }) => (
                  <Button key={label} onClick={() => moveOn(() => run(editor, subjects[0] as DesignNode))}>
                    {label}
                  </Button>
                ))}
              </div>
            )}
          </div>
          {sections.map(({ name, fields }) => (
            <Fold
              key={name}
              name={name}
              used={
                fields.filter((field) => subjects.some((each) => storedValue(field, each) !== undefined))
                  .length
              }
            >
              <Fields fields={fields} subjects={subjects} design={design} />
            </Fold>
          ))}
        </fieldset>
        {remark && <p className="p-2.5 text-sm text-muted">{remark}</p>}
      </div>
    </section>
  );
}
