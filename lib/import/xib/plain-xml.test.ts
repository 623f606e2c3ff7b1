import { readFileSync } from "node:fs";
import fc from "fast-check";
import { expect, it } from "vitest";
import { readPlainXml } from "./plain-xml";
import { readAnyXml } from "./xml";

it.each(["Gezeiten.xib", "Tides.storyboard", "menu-outlet-and-window.xib"])(
  "reads %s as the library does",
  (name) => {
    const text = readFileSync(new URL(`../fixtures/${name}`, import.meta.url), "utf8");
    expect(JSON.stringify(readPlainXml(text))).toBe(JSON.stringify(readAnyXml(text, [])));
  },
);

const SAMPLE = `<?xml version="1.0" encoding="UTF-8" standalone="no"?>
<!--Top--><a k="1 &amp; 🎉" constructor="/">
\t<b/> x <c
 t="&#10;>">one<!-- - -->&lt;two</c><d.e ></d.e>
</a>
`;
// prettier-ignore
const PIECES = [
  "", ..."<>/&;\"'=-! \n\t\r\0\ufffe\u00a0\ud83c\udf89é1", "<b>", "</b>", "<b/>", "</a>", ' k="2"', "&amp;", "&x;", "&#0;",
  "&#065;", "&#xF703;", "&#xD800;", "&#X41;", "<!--", "-->", "<!---->", "]]>", "<![CDATA[x]]>", "<?x?>", ' xml:space="x"', "<!DOCTYPE a>",
];

it("gives what the library gives, or leaves the text to it", () => {
  const change = fc.tuple(fc.nat(SAMPLE.length), fc.nat(2), fc.constantFrom(...PIECES));
  let read = 0;
  for (const changes of fc.sample(fc.array(change, { maxLength: 2 }), { seed: 1, numRuns: 3000 })) {
    const text = changes.reduce(
      (all, [at, cut, piece]) => all.slice(0, at) + piece + all.slice(at + cut),
      SAMPLE,
    );
    const [plain, notes] = [readPlainXml(text), []];
    if (!plain) continue;
    if (text !== SAMPLE) read++;
    expect(JSON.stringify([plain, []]), text).toBe(JSON.stringify([readAnyXml(text, notes), notes]));
  }
  expect(read).toBeGreaterThan(100);
});
