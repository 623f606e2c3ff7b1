import type { Excerpt } from "@/lib/editor/analysis/analyst";
import type { Token } from "@/lib/editor/analysis/highlight";

export const LINE_HEIGHT = 17;

interface Line {
  element: HTMLElement;
  tokens: Token[];
  texts: Text[];
}

function drawLine(index: number, tokens: Token[]): Line {
  const element = document.createElement("div");
  element.dataset.line = `${index + 1}`;
  const texts = tokens.map(({ text, color }) => {
    const holder = color ? element.appendChild(document.createElement("span")) : element;
    if (color) holder.style.color = color;
    return holder.appendChild(new Text(text));
  });
  element.append("\n");
  return { element, tokens, texts };
}

/** False if the line's colours would have to change too. */
function reword(line: Line, tokens: Token[]): boolean {
  const before = line.tokens;
  if (tokens.length !== before.length || tokens.some(({ color }, at) => color !== before[at]!.color))
    return false;
  for (const [at, { text }] of tokens.entries()) if (text !== before[at]!.text) line.texts[at]!.data = text;
  line.tokens = tokens;
  return true;
}

/** The lines in view, at their place in a sheet as tall as the whole file. They follow each edit, so React is left out. */
export class CodeLines {
  private readonly drawn = new Map<number, Line>();

  constructor(private readonly sheet: HTMLElement) {}

  draw({ from, rows, lineCount, place }: Pick<Excerpt, "from" | "rows" | "lineCount" | "place">): void {
    const { sheet, drawn } = this;
    sheet.style.height = `${lineCount * LINE_HEIGHT}px`;
    sheet.style.paddingTop = `${from * LINE_HEIGHT}px`;
    for (const [index, line] of drawn) {
      const tokens = rows[index - from];
      if (tokens && reword(line, tokens)) continue;
      line.element.remove();
      drawn.delete(index);
    }
    let previous: HTMLElement | undefined;
    for (const [offset, tokens] of rows.entries()) {
      const index = from + offset;
      const line = drawn.get(index) ?? drawLine(index, tokens);
      if (!drawn.has(index))
        sheet.insertBefore(line.element, previous ? previous.nextSibling : sheet.firstChild);
      drawn.set(index, line);
      previous = line.element;
    }
    const [marked, current] = [
      sheet.querySelector("[aria-current]"),
      place && drawn.get(place.index)?.element,
    ];
    if (marked === current) return;
    marked?.removeAttribute("aria-current");
    current?.setAttribute("aria-current", "true");
  }
}
