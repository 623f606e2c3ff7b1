import fc from "fast-check";
import { expect, it, vi } from "vitest";
import { randomPlatformDesigns } from "../design/testing/platforms";
import { PNG_PIXEL } from "../design/testing/random";
import * as quickZod from "./quick-zod";

async function modules() {
  return {
    ...(await import("../design/schema")),
    ...(await import("../design/load")),
    ...(await import("../check/config")),
    ...(await import("../export/json/json-schema")),
  };
}
const real = await modules();
vi.resetModules();
vi.doMock("zod", () => quickZod);
vi.doMock("zod/v4/core", () => quickZod);
const quick = await modules();

const SCALARS = [
  ...[undefined, null, true, 0, -0, 1, -1, 1.5, 11, 15, 16, 99, 100, 288, 289, 2 ** 53, NaN, Infinity],
  ...["", " ", "a", "A", "!", "!a", "&", "🎉", "\n", "de", "on", "copy", "file", "#ff8800", "#FF8800", "f1"],
  ...[64, 65, 1000, 1001].map((length) => "x".repeat(length)),
  ...[1000, 1001].map((length) => "🎉".repeat(length)),
];
const VALUES = [
  ...SCALARS,
  ...[[], [""], ["a"], [undefined], new Array(1), ["linux", "macos", "linux"], ["command", "shift"]],
  ...[100, 101].map((length) => Array(length).fill("de")),
  ...[
    {},
    { bold: true },
    { size: 0 },
    { symbol: "a" },
    { symbol: "a", asset: "a" },
    { file: "a", digest: "b" },
  ],
  ...["", "=", "==", "A", "A===", " AAA", "AA=A", "-AAA"].map((end) => ({
    asset: "a",
    png: `iVBORw0KGgoA${end}`,
  })),
  ...[PNG_PIXEL, "AAAA", undefined].map((png) => ({ png, asset: "a" })),
  ...["P", "\t", "up", "ab", "\0"].map((key) => ({ modifiers: ["command", "control"], key })),
  ...[{ title: "a" }, { title: undefined }, { titel: "a" }, {}, [], undefined].map((de) => ({ de })),
  ...['{"__proto__":{}}', '{"de":{"__proto__":"a"}}', '{"constructor":{}}', '{"toString":1}'].map((text) =>
    JSON.parse(text),
  ),
];

/** Tells apart the order of members, and one that is undefined from one that is absent. */
const exactly = (value) => JSON.stringify([value], (_, each) => (each === undefined ? "(undefined)" : each));

function outcome(load, value) {
  try {
    return exactly(load(structuredClone(value)));
  } catch (error) {
    return `${error.name}: ${error.message}`;
  }
}

it("accepts for each property exactly what zod does, without zod's help, and gives the same", () => {
  const owners = ({ NODE_PROPERTIES, designProperties }) => [
    ...Object.values(NODE_PROPERTIES),
    designProperties,
  ];
  const pairs = new Map(
    owners(real).flatMap(({ shape }, at) =>
      Object.keys(shape).map((name) => [shape[name], [name, owners(quick)[at].shape[name]]]),
    ),
  );
  const differences = [...pairs].flatMap(([schema, [name, standIn]]) =>
    VALUES.filter((value) => {
      const [{ success, data }, read] = [schema.safeParse(value), standIn.read(value)];
      return typeof read === "symbol" ? success : !success || exactly(read) !== exactly(data);
    }).map((value) => [name, value]),
  );
  expect(differences).toEqual([]);
});

const objectsIn = (value) =>
  typeof value === "object" && value ? [value, ...Object.values(value).flatMap(objectsIn)] : [];

it("loads whole and damaged designs as zod does, with the same words for a fault", () => {
  const damage = fc.tuple(fc.nat(), fc.nat(), fc.constantFrom(...VALUES));
  randomPlatformDesigns(8).forEach((design, seed) => {
    expect(exactly(quick.designSchema.read(design))).toBe(exactly(real.designSchema.parse(design)));
    for (const [object, member, value] of fc.sample(damage, { seed, numRuns: 12 })) {
      const damaged = structuredClone(design);
      const objects = objectsIn(damaged);
      const target = objects[object % objects.length];
      const keys = [...Object.keys(target), "children", "other"];
      target[keys[member % keys.length]] = value;
      if (value === undefined && object % 2) delete target[keys[member % keys.length]];
      expect(outcome(quick.loadDesign, damaged)).toBe(outcome(real.loadDesign, damaged));
    }
  });
});

it.each([
  [
    "loadConfig",
    { rules: { "no-action": "off" }, silenced: { File: ["bare-key"] }, platforms: ["linux", "macos"] },
  ],
  ["loadConfig", { rules: { nope: "off" } }],
  ["loadConfig", { minimumMacOS: 9 }],
  ["loadEdits", [{ op: "set", id: "/", values: { name: "A", language: null } }]],
  ["loadEdits", [{ op: "move", id: "a", to: { parent: "b" } }]],
  ["validateChange", { id: "a", kind: "item", shortcut: { key: "P", modifiers: [] } }],
  ["loadDesign", { format: "menuwright", version: 2, name: "No children" }],
  ["jsonSchema", undefined],
])("answers %s(%j) as zod does", (name, value) => {
  expect(outcome(quick[name], value)).toBe(outcome(real[name], value));
});
