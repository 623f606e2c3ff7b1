import { expect } from "@playwright/test";
import { largeDesign } from "../lib/design/testing/large";
import { labelOf } from "../lib/design/titles";
import type { DesignNode } from "../lib/design/types";
import { type Tab, withProduct } from "./browser";
import { servePeers } from "./peer-server";
import { Pointer } from "./pointer";
import { against, median, ms, printTable } from "./report";

const ITEMS = 5000;
const ROW_HEIGHT = 24;
const ROUNDS = 9;
const MOVES = 120;

const design = largeDesign(ITEMS);
function rowOf(node: DesignNode): object {
  return { id: node.id, name: labelOf(design, node), children: node.children?.map(rowOf) };
}

/** Lifts a row, sweeps it down and up over ten rows, a frame a move, and drops it three rows on. */
async function sweep(tab: Tab, empty: boolean): Promise<number> {
  const commands = tab.page.getByRole("treeitem").filter({ hasText: /^Command/ });
  const lifted = empty ? "" : await commands.first().innerText();
  const { y } = empty ? { y: 100 } : (await commands.first().boundingBox())!;
  const start = y + ROW_HEIGHT / 2;
  const pointer = await Pointer.press(tab, 120, start);
  for (const offset of [4, 8, 12, 14]) await pointer.move(120, start + offset);
  const total = await tab.cost(async () => {
    for (let step = 0; step < MOVES; step++)
      await pointer.move(120 + (step % 2), start + 16 + 8 * (30 - Math.abs((step % 60) - 30)));
  });
  for (const x of [120, 121]) await pointer.move(x, start + 3 * ROW_HEIGHT + 9);
  await pointer.release();
  // A contender whose drag had not begun would be cheap for the wrong reason.
  if (!empty) await expect(commands.nth(3)).toHaveText(lifted, { useInnerText: true });
  return total / MOVES;
}

await withProduct(async (open) => {
  const product = await open();
  await product.edit(ITEMS);
  const tree = product.page.getByRole("tree", { name: "Outline" });
  const { width, height } = (await tree.boundingBox())!;
  const rows = design.children.map(rowOf);
  const peers = await servePeers(["arborist", "headless-tree"], {
    rows,
    width,
    height,
    rowHeight: ROW_HEIGHT,
  });
  try {
    const contenders = [{ name: "Menuwright", tab: product, times: [] as number[] }];
    for (const [name, path] of Object.entries({
      "react-arborist": "/arborist",
      "@headless-tree/react, virtual rows": "/headless-tree",
      "Empty page": "/",
    })) {
      const tab = await open(peers.url);
      await tab.page.goto(path);
      contenders.push({ name, tab, times: [] });
    }
    const floor = contenders.at(-1);
    for (const { tab } of contenders.slice(0, -1)) {
      await tab.page.getByRole("treeitem").first().hover();
      await tab.page.mouse.wheel(0, 10 * ROW_HEIGHT);
      await tab.page.waitForTimeout(500);
    }
    for (let round = -1; round < ROUNDS; round++) {
      for (const contender of contenders) {
        const time = await sweep(contender.tab, contender === floor);
        if (round >= 0) contender.times.push(time);
      }
    }
    const arborist = median(contenders[1]!.times);
    printTable(
      "Pointer move during a drag, 5,000 rows expanded",
      ["Contender", "Per move", "Against react-arborist"],
      contenders.map(({ name, tab, times }) => {
        const ratio = median(times) / arborist;
        return [name, ms(median(times)), tab === product ? against(ratio, 0.8, "×") : `${ratio.toFixed(2)}×`];
      }),
    );
  } finally {
    peers.close();
  }
});
