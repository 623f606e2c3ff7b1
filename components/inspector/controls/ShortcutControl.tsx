import { RotateCcw, X } from "lucide-react";
import { type KeyboardEvent, type ReactNode, useRef, useState } from "react";
import { NAMED_KEYS } from "@/lib/design/keys";
import {
  formatModifiers,
  formatShortcut,
  makeShortcut,
  type Modifier,
  parseShortcut,
  type Shortcut,
} from "@/lib/design/shortcut";
import { controlAsCommand, shortcutOfEvent } from "../../keyboard/key-event";
import { ModifierToggles } from "../../keyboard/ModifierToggles";
import { IconButton } from "../../ui/Button";
import { TextField } from "../../ui/fields";
import { Refusal } from "../model/field";
import { inheritedShortcut } from "../model/special";
import { type ControlProps, useSetter, useTyping } from "./control";
import { Row } from "./Row";
import { ShortcutAdvice } from "./ShortcutAdvice";

const HOW =
  "Press the keys, or type them as cmd+shift+e. The browser keeps ⌘Q, ⌘W and ⌘N for itself, so type those.";

/** Alone, these work the field and leave it. To bind one, type its name. */
const FIELD_KEYS = ["tab", "escape", "return", "enter", "delete", "forwardDelete"];

function format(shortcut: Shortcut | undefined): string {
  return shortcut ? formatShortcut(shortcut) : "";
}

/** Whether a key press is meant as a shortcut, and not as typing. */
function isRecorded({ key, modifiers }: Shortcut, typing: boolean, altGraph: boolean): boolean {
  if (modifiers.includes("command") || modifiers.includes("control")) return !(typing && altGraph);
  // In the middle of typed text, ⌥ makes characters and the arrows move the caret.
  if (typing) return false;
  return modifiers.includes("option") || (NAMED_KEYS.has(key) && !FIELD_KEYS.includes(key));
}

export function ShortcutControl(props: ControlProps): ReactNode {
  const subject = props.subjects[0]!;
  const inherited = inheritedShortcut(subject, props.design);
  const shortcut = subject.shortcut === undefined ? inherited : (subject.shortcut ?? undefined);
  const set = useSetter(props);
  const box = useRef<HTMLInputElement>(null);
  const toggles = useRef<HTMLDivElement>(null);
  const [focused, setFocused] = useState(false);
  /** Modifiers that were just toggled. They join the next key, which is how ⌘Q gets past the browser. */
  const [armed, setArmed] = useState<Modifier[]>([]);

  const withArmed = (read: Shortcut): Shortcut =>
    read.modifiers.length > 0 ? read : makeShortcut(read.key, armed);
  const parse = (text: string): unknown => {
    const read = parseShortcut(text);
    if (read || !text.trim()) return read && withArmed(read);
    return new Refusal(`“${text}” is not a shortcut. Write it like cmd+shift+e.`);
  };
  const { draft, input, finish } = useTyping(props, format(shortcut), parse);
  const choose = (value: Shortcut | undefined): void => {
    finish();
    setArmed([]);
    set(value);
    box.current?.focus();
  };

  const onKeyDown = (event: KeyboardEvent<HTMLInputElement>): void => {
    const pressed = shortcutOfEvent(event.nativeEvent);
    if (!pressed) return;
    const clears = !draft && (pressed.key === "delete" || pressed.key === "forwardDelete");
    if (isRecorded(pressed, draft !== undefined, event.getModifierState("AltGraph"))) {
      event.preventDefault();
      choose(withArmed(makeShortcut(pressed.key, controlAsCommand(pressed.modifiers))));
    } else if (clears) {
      event.preventDefault();
      choose(undefined);
    } else if (pressed.key === "escape" && !draft) {
      // Out of the recorder, ⌘Z is Undo again.
      event.preventDefault();
      toggles.current?.querySelector("button")?.focus();
    } else if (draft) input.onKeyDown(event);
    // Typing starts afresh, in place of the shortcut that shows.
    else event.currentTarget.select();
  };

  const drawn = format(shortcut) || (armed.length > 0 ? `${formatModifiers(armed)}…` : "");
  const error = focused ? undefined : draft?.error;
  const note = draft?.error ? (
    "Keep typing, as in cmd+shift+e."
  ) : (
    <ShortcutAdvice subject={subject} shortcut={shortcut} onChoose={choose} />
  );
  return (
    <Row label={props.field.label} hint={HOW} error={error} note={note}>
      {(labelled) => (
        <>
          <span className="relative flex w-0 flex-1">
            <TextField
              {...labelled}
              {...input}
              ref={box}
              placeholder={drawn ? undefined : focused ? "Press or type keys" : "None"}
              onKeyDown={onKeyDown}
              onFocus={(event) => {
                setFocused(true);
                event.target.select();
              }}
              onClick={(event) => draft || event.currentTarget.select()}
              onBlur={() => {
                setFocused(false);
                if (draft) setArmed([]);
                input.onBlur();
              }}
              className={`w-full ${draft ? "" : "selection:bg-transparent"} ${draft || subject.shortcut ? "" : "text-muted"}`}
            />
            {(draft ? !draft.error : !shortcut) && (
              <span
                aria-hidden
                className={`pointer-events-none absolute top-0.75 text-muted ${draft ? "right-1 bg-field px-0.5" : "left-1.75"}`}
              >
                {drawn}
              </span>
            )}
          </span>
          {inherited && subject.shortcut !== undefined && (
            <IconButton label={`Reset to ${format(inherited)}`} onClick={() => choose(inherited)}>
              <RotateCcw />
            </IconButton>
          )}
          {shortcut && (
            <IconButton label={`Clear ${format(shortcut)}`} onClick={() => choose(undefined)}>
              <X />
            </IconButton>
          )}
          <div ref={toggles} role="group" aria-label="Modifiers" className="w-full">
            <ModifierToggles
              held={shortcut?.modifiers ?? armed}
              onChange={(held, event) => {
                finish();
                setArmed(held);
                if (shortcut) set(makeShortcut(shortcut.key, held));
                // After a click the key comes next. With the keyboard, the next toggle may.
                if (event.detail > 0) box.current?.focus();
              }}
            />
          </div>
        </>
      )}
    </Row>
  );
}
