import type { Host, Scope } from "@/lib/editor/commands/command";

/** Safari ends a composition before the key that confirms it arrives, and marks that key with 229 only. */
export function isComposing(event: KeyboardEvent): boolean {
  return event.isComposing || event.keyCode === 229;
}

export function focusOn(place: Parameters<Host["focus"]>[0]): void {
  const inspector = document.querySelector('[aria-label="Inspector"]');
  const element =
    place === "inspector"
      ? (inspector?.querySelector<HTMLElement>("input, select, textarea") ??
        inspector?.querySelector("button"))
      : document.querySelector<HTMLElement>(`[data-keys="${place}"]`);
  element?.focus();
  if (element instanceof HTMLInputElement) element.select();
}

const TEXT =
  'textarea, select, [contenteditable], input:not([type="checkbox"], [type="radio"], [type="color"])';
const PREVIEW = '[aria-label="Preview"]';

/** In Try mode, keys pressed at the preview are meant for the app, and must not edit the design. */
export function isTrying(): boolean {
  const { activeElement, body } = document;
  const preview = activeElement === body ? document.querySelector(PREVIEW) : activeElement?.closest(PREVIEW);
  return Boolean(preview?.querySelector('[data-mode="try"]'));
}

/** Which of the editor's keys apply where the focus is. None do in a dialog or one of the editor's own menus. */
export function focusScope(): Scope | undefined {
  const element = document.activeElement;
  if (!element || element === document.body) return isTrying() ? "window" : "selection";
  const inPreview = element.closest(PREVIEW) !== null;
  if (!inPreview && element.closest('[role="dialog"], [role="alertdialog"], [role="menu"]')) return undefined;
  if (element.closest('[role="dialog"]')?.querySelector(PREVIEW)) return undefined;
  if (element.matches(TEXT)) return "field";
  if (element.matches('[data-keys="outline"]')) return "outline";
  return inPreview && !isTrying() ? "selection" : "window";
}

/** Text that is not in the design yet has the browser's undo. */
export function hasOwnUndo(): boolean {
  const element = document.activeElement;
  return (
    element instanceof HTMLInputElement &&
    element.value !== "" &&
    element.matches('[type="search"], [data-own-undo]')
  );
}
