import { createDesign, createNode, standardItem, standardMenu } from "../create";
import type { Design } from "../types";
import { item, option, separator } from "./parts";

export function menuBarUtility(): Design {
  const de = (title: string, more = {}): { translations: Record<string, { title: string }> } => ({
    translations: { de: { title, ...more } },
  });
  const minutes = (count: number): ReturnType<typeof option> =>
    option(`${count} Minutes`, "", {
      value: String(count),
      selected: count === 25,
      ...de(`${count} Minuten`),
    });

  const design = createDesign("Interval", [
    // An app with no Dock icon still needs Edit, or its text fields lose ⌘C and ⌘V.
    createNode("menuBar", {}, [standardMenu("app"), standardMenu("edit"), standardMenu("window")]),
    createNode("statusMenu", { title: "Interval", image: { symbol: "timer" }, ...de("Interval") }, [
      item("Start Timer", "⌘R", {
        action: "toggleTimer",
        state: "off",
        onTitle: "Stop Timer",
        ...de("Timer starten", { onTitle: "Timer stoppen" }),
      }),
      item("Skip Break", "", { shownWhen: "isOnBreak", ...de("Pause überspringen") }),
      separator(),
      createNode(
        "picker",
        { title: "Length", action: "setLength", settingsKey: "intervalLength", ...de("Dauer") },
        [15, 25, 50].map(minutes),
      ),
      item("Play a Sound", "", {
        action: "toggleSound",
        state: "on",
        settingsKey: "playsSound",
        ...de("Ton abspielen"),
      }),
      separator(),
      item("Visit Website", "", { url: "https://example.com/interval", ...de("Website besuchen") }),
      standardItem("settings"),
      standardItem("quit"),
    ]),
  ]);
  return { ...design, languages: ["de"] };
}
