import { expect, it } from "vitest";
import { wordsOf } from "./names";

it("finds the same words by the short way as by the long one, which a dash forces", () => {
  for (const character of [
    ...Array.from({ length: 0x250 }, (_, code) => String.fromCharCode(code)),
    "’",
    "…",
  ]) {
    const text = `zoomIn${character}X 5${character}a 50 %`;
    expect(wordsOf(text), text).toEqual(wordsOf(`${text}—`));
  }
  expect(wordsOf("Größe ÄNDERN’s Élan2Up…")).toEqual(["große", "anderns", "elan2", "up"]);
});
