import { type RefObject, useEffect, useEffectEvent, useRef } from "react";
import { useEditor } from "../../editor/context";
import { redrawsOf } from "../../editor/redraws";
import { echoTitle } from "../../preview/menus/echo";
import { type Subject, subjectsOf, type TextField } from "../model/field";
import { type ControlProps, useSetter } from "./control";

/** What a key raises on its way into a field. Handing them all to React costs more than the edit itself. */
const ON_THE_WAY = ["keydown", "keypress", "beforeinput", "textInput", "selectionchange", "keyup"];

/** A key that does more than type, such as Return or ⌘Z. */
function isCommand(event: Event): boolean {
  if (!(event instanceof KeyboardEvent)) return false;
  return (
    event.metaKey || event.ctrlKey || event.altKey || (event.key.length > 1 && event.key !== "Backspace")
  );
}

/**
 * While a title is being typed, each key goes to the design and to its row in the preview without React. The other
 * panes follow a moment later, and `adopt` then hears of the text. The field must take its other keys by `onInput`:
 * React raises no change for the text that it last saw.
 */
export function useQuickTitle(
  props: ControlProps<TextField>,
  isValid: boolean,
  adopt: (text: string, over: readonly Subject[]) => void,
): RefObject<HTMLInputElement | null> {
  const { field, ids } = props;
  const editor = useEditor();
  const set = useSetter(props);
  const input = useRef<HTMLInputElement>(null);

  const take = useEffectEvent((event: Event, element: HTMLInputElement): void => {
    const text = element.value;
    const putBack = text && field.parse(text) === text ? echoTitle(ids[0] ?? "", text) : undefined;
    if (!putBack) return;
    event.stopPropagation();
    const over = subjectsOf(editor.design, ids);
    redrawsOf(editor).behind(
      () => set(text, true),
      () => {
        putBack();
        adopt(element.value, over);
      },
    );
  });

  const isOn = isValid && field.control === "title";
  useEffect(() => {
    const element = input.current;
    if (!element || !isOn) return;
    const listening = new AbortController();
    const options = { capture: true, signal: listening.signal };
    // Text that comes whole, as from dictation or a script, may be followed at once by a look at another field.
    let isKey = false;
    const hear = (event: Event): void => {
      if (event.target !== element) return;
      if (event instanceof KeyboardEvent) isKey = event.type !== "keyup" && !isCommand(event);
      if (event.type === "input") return isKey ? take(event, element) : undefined;
      if (isCommand(event)) redrawsOf(editor).catchUp();
      else event.stopPropagation();
    };
    for (const type of ["input", ...ON_THE_WAY]) window.addEventListener(type, hear, options);
    return () => listening.abort();
  }, [editor, isOn]);
  return input;
}
