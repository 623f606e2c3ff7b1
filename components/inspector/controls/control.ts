import { type KeyboardEvent, type SyntheticEvent, useRef, useState } from "react";
import { setEdit } from "@/lib/design/edits";
import { useEditor } from "../../editor/context";
import { redrawsOf } from "../../editor/redraws";
import { type Field, fieldEdits, Refusal, same, type Subject, subjectsOf } from "../model/field";

export interface ControlProps<F extends Field = Field> {
  field: F;
  /** The selected nodes, or none for the design. A control gets what it shows of them from `useShown`. */
  ids: readonly string[];
}

/** Stores a value in every subject. Calls with `run` join into one undo step. */
export function useSetter({ field, ids }: ControlProps): (value: unknown, run?: boolean) => void {
  const editor = useEditor();
  const label = field.control === "title" ? "Rename" : `Change ${field.label}`;
  return (value, run) => {
    const subjects = subjectsOf(editor.design, ids);
    // The nodes can be deleted while a file is being read for them.
    if (ids.length > 0 && subjects[0]?.kind === "design") return;
    editor.commit(fieldEdits(field, subjects, value, editor.design), {
      label,
      run: run ? field.path.join() : undefined,
    });
  };
}

interface Draft {
  text: string;
  error?: string;
  /** The stored value as the field writes it. When that changes, as it does on Undo, the draft is out of date. */
  over?: string;
}

interface Typing {
  /** Set while the field shows text as it was typed. */
  draft?: Draft;
  finish(): void;
  /** Takes note of valid text that has been stored some other way, over those subjects. */
  adopt(text: string, over: readonly Subject[]): void;
  input: {
    value: string;
    onChange(event: SyntheticEvent<HTMLInputElement | HTMLTextAreaElement>): void;
    onKeyDown(event: KeyboardEvent): void;
    onBlur(): void;
  };
}

/**
 * Stores what is typed as soon as it is valid. While it is not, the value from before the typing is put back,
 * so that "english" does not leave "eng" behind.
 */
export function useTyping(props: ControlProps, shown: string, parse: (text: string) => unknown): Typing {
  const { field, ids } = props;
  const editor = useEditor();
  const set = useSetter(props);
  const [typed, setDraft] = useState<Draft>();
  // Known only now that the edit is in: "en", on the way to "en-GB", is the default and is stored as nothing.
  if (typed && typed.over === undefined) setDraft({ ...typed, over: shown });
  const draft = typed?.over === shown ? typed : undefined;
  const before = useRef<readonly Subject[]>(undefined);

  const restore = (): void => {
    const [property] = field.path;
    const subjects = subjectsOf(editor.design, ids);
    const edits = (before.current ?? [])
      .filter((subject, index) => !same(subject[property], subjects[index]?.[property]))
      .map((subject) => setEdit(subject.id, { [property]: subject[property] }));
    editor.commit(edits, { label: `Change ${field.label}`, run: field.path.join() });
  };
  const begin = (subjects: readonly Subject[]): void => {
    if (!draft || !before.current) before.current = subjects;
  };
  const finish = (): void => {
    redrawsOf(editor).catchUp();
    editor.endRun();
    before.current = undefined;
    setDraft(undefined);
  };
  return {
    draft,
    finish,
    adopt(text, over) {
      begin(over);
      setDraft({ text });
    },
    input: {
      value: draft?.text ?? shown,
      onChange({ currentTarget: { value: text } }) {
        begin(subjectsOf(editor.design, ids));
        const value = parse(text);
        if (value instanceof Refusal) {
          restore();
          setDraft({ text, error: value.reason });
        } else {
          set(value, true);
          setDraft({ text });
        }
      },
      onKeyDown(event) {
        if (event.nativeEvent.isComposing || !draft) return;
        const entered = event.key === "Enter" && !draft.error && event.target instanceof HTMLInputElement;
        if (!entered && event.key !== "Escape") return;
        event.preventDefault();
        finish();
      },
      // Refused text stays in view with its reason, so that it is not taken for saved.
      onBlur: () => (draft?.error ? editor.endRun() : finish()),
    },
  };
}
