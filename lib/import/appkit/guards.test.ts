import { expect, test } from "vitest";
import { Conditions, nameFor, not } from "./guards";

test("a joined name does not say one thing twice, or both ways", () => {
  const conditions = new Conditions();
  const guard = (key, name) => conditions.guard(key, name, { text: key } as never);
  const [on, exists, filled] = [guard("on", "isOn"), guard("pots", "hasPots"), guard("count", "hasPots")];
  expect(nameFor([on, exists, filled])).toBe("isOnAndHasPots");
  expect(nameFor([on, exists, not(filled)])).toBe("isOnAndNotHasPots");
});
