import { type LucideIcon, RotateCcw, WandSparkles } from "lucide-react";
import { type ReactNode, useState } from "react";
import { type Edit, setEdit } from "@/lib/design/edits";
import { suggestAction } from "@/lib/design/names";
import { titleOf } from "@/lib/design/titles";
import type { Design, DesignNode } from "@/lib/design/types";
import { freeAction } from "@/lib/editor/rename";
import { useEditor } from "../../editor/context";
import { IconButton } from "../../ui/Button";
import { TextField as Input } from "../../ui/fields";
import { MIXED, ownValue, shared, storedValue, type Subject, type TextField } from "../model/field";
import { standardOf } from "../model/special";
import { useShown } from "../useShown";
import { type ControlProps, useSetter, useTyping } from "./control";
import { FieldLine } from "./FieldLine";
import { Suggestions } from "./Suggestions";
import { useQuickTitle } from "./useQuickTitle";

type Props = ControlProps<TextField>;

function asText(value: unknown): string {
  return Array.isArray(value)
    ? value.join("\n")
    : value === undefined || value === MIXED
      ? ""
      : String(value);
}

interface Offer {
  label: string;
  Icon: LucideIcon;
  edits: Edit[];
}

interface Shown {
  text: string;
  placeholder?: string;
  offer?: Offer;
}

/** The way back to a standard item's value, or to an action that follows the title. */
function offerFor(
  field: TextField,
  [subject, ...others]: readonly Subject[],
  design: Design,
): Offer | undefined {
  if (!subject || others.length > 0) return undefined;
  const [property] = field.path;
  if (subject.standard) {
    const usual =
      field.control === "action" ? standardOf(subject)?.action : field.inherited?.(subject, design);
    if (usual === undefined || storedValue(field, subject) === undefined) return undefined;
    const edits = [setEdit(subject.id, { [property]: undefined })];
    return { label: `Reset to “${asText(usual)}”`, Icon: RotateCcw, edits };
  }
  if (field.control !== "action" || subject.autoAction || subject.kind === "menu") return undefined;
  const title = titleOf(subject as DesignNode, design.name);
  const action = freeAction(design, title, subject.action);
  if (subject.action === action || subject.action === suggestAction(title)) return undefined;
  return {
    label: `Suggest “${action}”`,
    Icon: WandSparkles,
    edits: [setEdit(subject.id, { action, autoAction: true })],
  };
}

function Swatch(props: Props & { value: string }): ReactNode {
  const editor = useEditor();
  const set = useSetter(props);
  return (
    <input
      type="color"
      aria-label="Pick a colour"
      value={props.value || "#808080"}
      onChange={(event) => set(event.target.value, true)}
      onBlur={() => editor.endRun()}
      className="size-6 shrink-0 rounded-md border bg-field p-0.5"
    />
  );
}

function shownOf(field: TextField, subjects: readonly Subject[], design: Design): Shown {
  const own = shared(subjects, (subject) => ownValue(field, subject, design));
  const inherited = shared(subjects, (subject) => field.inherited?.(subject, design));
  // An emptied standard title is really empty, so it has nothing to show through.
  const usual = field.control === "title" && subjects[0]?.standard ? "" : asText(inherited);
  const mixed = own === MIXED || (own === undefined && inherited === MIXED);
  return {
    text: asText(own),
    placeholder: mixed ? "Mixed" : usual || field.placeholder,
    offer: offerFor(field, subjects, design),
  };
}

export function TextControl(props: Props & { name?: string; lang?: string }): ReactNode {
  const { field, ids } = props;
  const editor = useEditor();
  const { text, placeholder, offer } = useShown(ids, (subjects, design) => shownOf(field, subjects, design));
  const { draft, adopt, input } = useTyping(props, text, field.parse);
  const quick = useQuickTitle(props, !draft || draft.text === text, adopt);
  const [suggestions, setSuggestions] = useState<readonly string[]>([]);

  return (
    <FieldLine label={field.label} hint={field.hint} error={draft?.error}>
      {(labelled) =>
        field.control === "lines" ? (
          <textarea
            {...labelled}
            {...input}
            rows={4}
            placeholder={placeholder}
            className="w-full rounded-md border bg-field px-1.5 py-0.5"
          />
        ) : (
          // After each key Chromium's autofill reads the field's whole form, or else every field of the page.
          <form className="contents" onSubmit={(event) => event.preventDefault()}>
            {/* Out of the flow, so that a key lays out the field alone. */}
            <span className="relative h-6 w-0 flex-1">
              <Input
                {...labelled}
                {...input}
                ref={quick}
                onChange={undefined}
                onInput={input.onChange}
                aria-label={props.name}
                lang={props.lang}
                dir="auto"
                placeholder={placeholder}
                list={field.suggestions && `${labelled.id}list`}
                onFocus={() => field.suggestions && setSuggestions(field.suggestions(editor.design))}
                className="absolute top-0 left-0 w-full contain-layout contain-size"
              />
            </span>
            {field.suggestions && <Suggestions id={`${labelled.id}list`} values={suggestions} />}
            {field.control === "color" && <Swatch {...props} value={text} />}
            {offer && (
              <IconButton
                label={offer.label}
                onClick={() => {
                  editor.commit(offer.edits, { label: `Change ${field.label}` });
                  document.getElementById(labelled.id)?.focus();
                }}
              >
                <offer.Icon />
              </IconButton>
            )}
          </form>
        )
      }
    </FieldLine>
  );
}
