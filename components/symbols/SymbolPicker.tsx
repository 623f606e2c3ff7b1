import { useVirtualizer } from "@tanstack/react-virtual";
import { Popover } from "radix-ui";
import {
  type KeyboardEvent,
  type ReactNode,
  type RefObject,
  useEffect,
  useId,
  useMemo,
  useState,
} from "react";
import { DEFAULT_MINIMUM_MACOS } from "@/lib/design/resolve";
import { symbolMinimum } from "@/lib/design/symbols";
import { Button } from "../ui/Button";
import { SearchField } from "../ui/fields";
import { MenuImage } from "./MenuImage";
import { searchSymbols } from "./search";

interface SymbolPickerProps {
  anchor: RefObject<HTMLElement | null>;
  current?: string;
  minimumMacOS?: number;
  /** Undefined is no image. */
  onChoose(symbol: string | undefined): void;
  onClose(): void;
}

const ROW = 28;
const STEPS: Record<string, number> = { ArrowDown: 1, ArrowUp: -1, PageDown: 10, PageUp: -10 };

function SymbolList({
  current,
  minimumMacOS = DEFAULT_MINIMUM_MACOS,
  onChoose,
}: Omit<SymbolPickerProps, "anchor" | "onClose">): ReactNode {
  const id = useId();
  const [query, setQuery] = useState("");
  const names = useMemo(() => searchSymbols(query, minimumMacOS), [query, minimumMacOS]);
  const [active, setActive] = useState(() => Math.max(0, names.indexOf(current ?? "")));
  const [list, setList] = useState<HTMLElement | null>(null);
  const rows = useVirtualizer({
    count: names.length,
    getScrollElement: () => list,
    estimateSize: () => ROW,
    overscan: 6,
  });
  useEffect(() => {
    if (list) rows.scrollToIndex(active);
  }, [rows, list, active, names]);

  const onKeyDown = (event: KeyboardEvent): void => {
    const step = STEPS[event.key];
    if (event.nativeEvent.isComposing || (!step && event.key !== "Enter")) return;
    event.preventDefault();
    if (step) setActive(Math.max(0, Math.min(names.length - 1, active + step)));
    else if (names[active]) onChoose(names[active]);
  };
  const shown = rows.getVirtualItems();
  return (
    <>
      <SearchField
        role="combobox"
        aria-label="Search symbols"
        aria-expanded={names.length > 0}
        aria-controls={id}
        aria-activedescendant={shown.some(({ index }) => index === active) ? `${id}${active}` : undefined}
        placeholder="Search SF Symbols"
        value={query}
        onChange={(event) => {
          setQuery(event.target.value);
          setActive(0);
        }}
        onKeyDown={onKeyDown}
        className="m-2"
      />
      <div
        ref={setList}
        id={id}
        role="listbox"
        aria-label="Symbols"
        tabIndex={-1}
        hidden={names.length === 0}
        className="min-h-0 flex-1 overflow-y-auto px-1"
      >
        <div role="presentation" className="relative" style={{ height: rows.getTotalSize() }}>
          {shown.map(({ index, start }) => {
            const name = names[index]!;
            const minimum = symbolMinimum(name)!;
            return (
              <div
                key={name}
                id={`${id}${index}`}
                role="option"
                aria-selected={index === active}
                aria-posinset={index + 1}
                aria-setsize={names.length}
                title={name}
                onClick={() => onChoose(name)}
                style={{ top: start, height: ROW }}
                className="group absolute inset-x-0 flex cursor-default items-center gap-2 rounded-md px-1.5 hover:bg-hover aria-selected:bg-accent aria-selected:text-white"
              >
                <MenuImage image={{ symbol: name }} size={18} />
                <span className="flex-1 truncate">{name}</span>
                {minimum > minimumMacOS && (
                  <span className="text-xs text-warning group-aria-selected:text-white">macOS {minimum}</span>
                )}
              </div>
            );
          })}
        </div>
      </div>
      {names.length === 0 && (
        <p className="flex-1 p-6 text-center wrap-break-word text-muted">No symbol matches “{query}”.</p>
      )}
      <div className="flex items-center gap-2 border-t p-2">
        <p className="flex-1 text-xs text-muted">The pictures are stand-ins. Your app shows Apple’s own.</p>
        <Button onClick={() => onChoose(undefined)}>No Image</Button>
      </div>
    </>
  );
}

export function SymbolPicker({ anchor, onChoose, onClose, ...rest }: SymbolPickerProps): ReactNode {
  const close = (): void => {
    anchor.current?.focus();
    onClose();
  };
  return (
    <Popover.Root open onOpenChange={onClose}>
      <Popover.Anchor virtualRef={anchor as RefObject<HTMLElement>} />
      <Popover.Portal>
        <Popover.Content
          aria-label="SF Symbols"
          align="end"
          sideOffset={4}
          collisionPadding={8}
          onEscapeKeyDown={(event) => {
            event.preventDefault();
            if (!event.isComposing) close();
          }}
          // The button closes it itself; closing it here too would open it again.
          onInteractOutside={(event) =>
            anchor.current?.contains(event.target as Node) && event.preventDefault()
          }
          className="z-50 flex h-96 max-h-(--radix-popover-content-available-height) w-72 flex-col rounded-lg bg-pane shadow-float outline-none"
        >
          <SymbolList
            {...rest}
            onChoose={(symbol) => {
              onChoose(symbol);
              close();
            }}
          />
        </Popover.Content>
      </Popover.Portal>
    </Popover.Root>
  );
}
