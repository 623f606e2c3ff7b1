// Each piece of code gives a list of titles. What the evaluator makes of it must be what Node makes of it.
import { expect, test } from "vitest";
import { resolve } from "../../design/resolve";
import { go, open } from "./testing";

const rowsFrom = (code) =>
  go("...titles().map((label) => ({ label: String(label) }))", `function titles() { ${code} }`);

// prettier-ignore
test.each([
  `return ["fire_kiln".replace(/_/g, " ").replace(/\\b\\w/g, (c) => c.toUpperCase()), "coolDown".replace(/([A-Z])/g, " $1"), "a.b".replaceAll(".", "-")];`,
  `return ["Cmd+K".match(/\\+(.)$/)[1], /(\\d+)/.exec("cone 6")[1], "a, b".split(/,\\s*/)[1], new RegExp("^g", "i").test("Glaze"), "abc".search(/c/)];`,
  `return ["kiln".substr(1, 2), "kiln".at(-1), "k".repeat(3), " k ".trimEnd().length, "kiln".toLocaleUpperCase(), "a/b/c".lastIndexOf("/"), "a-b-c".split("-", 2).length, "kiln".startsWith("il", 1)];`,
  `return [String.fromCharCode(65 + 1), "A".charCodeAt(0), parseInt("12px"), Number("3") + 1, (1.5).toFixed(2), (255).toString(16), 2 ** 3, 6 & 3, 1 << 2, Math.ceil(1.2), (1000).toLocaleString("en")];`,
  `const out = []; for (const c of "ab") out.push(c); return [...out, ..."cd", ...Array.from("ef")];`,
  `return [10, 9, 1].sort().concat(["b", "a"].sort((a, b) => a.localeCompare(b)), [3, 1].sort((a, b) => a - b));`,
  `return [...["a", "b"].with(0, "c"), ...["a", "b"].toSpliced(1, 0, "x"), ["a", "b"].reduceRight((s, x) => s + x), [1, 2, 1].lastIndexOf(1), [1, 2].findLastIndex((n) => n > 0), ...[1, 2, 3].fill(0, 1), ...[1].map(String)];`,
  `return [...Array.of(3), ...Array(2).fill("x").map((x, i) => x + i), ...[...Array(2).keys()], ...Array(1, 2), [null, "a"].join("-")];`,
  `const rows = ["a", "b", "c"]; delete rows[1]; rows[4] = "e"; rows.name = "n"; return [...rows.filter(Boolean), rows.name];`,
  `return Object.keys({ b: 1, 2: 1, a: 1, 1: 1 });`,
  `const o = { a: 1 }; return [o.hasOwnProperty("a"), Object.hasOwn(o, "b"), Object.prototype.hasOwnProperty.call(o, "a"), "a" in o, Reflect.get(o, "a")];`,
  `const a = { x: ["p"] }; const b = JSON.parse(JSON.stringify(a)), c = structuredClone(a); b.x.push("q"); c.x.push("r"); return [...a.x, ...b.x, ...c.x];`,
  `const o = Object.create(null); o.a = "A"; Object.defineProperty(o, "b", { value: "B" }); return [o.a, o.b];`,
  `const o = { n: "A", get name() { return this.n; }, set name(v) { this.n = v; } }; return [o.name, { ...o }.name];`,
  `class A { constructor(n) { this.n = n; } rows() { return [this.n]; } } class B extends A { constructor() { super("a"); } rows() { return [...super.rows(), "b"]; } } return new B().rows();`,
  `class A { static a = "A"; static b = this.a + "B"; static { this.c = "C"; } static all() { return [this.a, this.b, this.c]; } } class B extends A {} return B.all();`,
  `class A { #n = "a"; get n() { return this.#n; } set n(v) { this.#n = v + "!"; } } const a = new A(); a.n = "b"; return [a.n, a instanceof A, [] instanceof Array, "a" instanceof A];`,
  `function A() { return ["made"]; } return new A();`,
  `function list() { return [...arguments].concat(arguments.length); } return list("a", "b");`,
  `function list() { return Array.prototype.slice.call(arguments, 1); } return list("a", "b");`,
  `function name(a, b) { return this.n + a + b; } return [name.bind({ n: "N" }, "a")("b"), name.call({ n: "M" }, 1, 2)];`,
  `function* inner() { yield "b"; } function* rows() { yield "a"; yield* inner(); yield* ["c"]; } return [...rows()];`,
  `const out = []; outer: for (const a of [1, 2, 3]) { for (const b of [1, 2]) { if (b === 2) continue outer; if (a === 3) break outer; out.push(a + "." + b); } } return out;`,
  `const tag = (parts, v) => parts[0] + v.toUpperCase() + parts[1]; return [tag\`a\${"b"}c\`];`,
  `const o = {}; return [o.f?.() ?? "a", o.list?.map((x) => x) ?? "b", o.a?.b.c ?? "c", o.a?.b.c() ?? "d"];`,
  `let a = null, b = "b"; a ??= "a"; b &&= "c"; const { x = "x", ...rest } = { y: "y" }; const [, second = "s"] = []; return [a, b, x, rest.y, second];`,
  `const out = []; for (var i = 0, n = 2; i < n; i++) out.push(i); let k = 2; while (k--) out.push(k); do out.push("d"); while (false); return out;`,
  `const out = []; for (const k of ["a", "b", "z"]) switch (k) { case "a": out.push(1); case "b": out.push(2); break; default: out.push(3); } return out;`,
  `const m = new Map([["a", 1]]); m.set("b", 2).set("a", 3); return [...m.values(), ...Object.keys(Object.fromEntries(m)), m.size, ...new Set(["x", "x"]), ...[...m].map(([k]) => k)];`,
  `const f = function self(n) { return n ? [n, ...self(n - 1)] : []; }; return f(2);`,
  `const out = []; try { out.push("a"); throw new Error("no"); } catch { out.push("b"); } finally { out.push("c"); } return out;`,
  `return [[1, [2, [3]]].flat(Infinity).length, 1 == "1", null == 0, "b" > "a", [1, 2] + "", \`\${["a", "b"]}\`];`,
  `function A() { this.n = "a"; } A.prototype.rows = function () { return [this.n]; }; function B() { A.call(this); } B.prototype = Object.create(A.prototype); return new B().rows();`,
  `const o = Object.assign({}, { a: "a" }, null, { b: "b" }); const out = []; for (const k in o) if (o.hasOwnProperty(k)) out.push(o[k]); return out;`,
])("%s", async (code) => {
  const { rows } = await open({ "menu.js": rowsFrom(code) });
  expect(rows).toEqual(new Function(code)().map(String));
});

// prettier-ignore
test.each([
  [`enum Cone { Low = 4, Mid, High = Mid * 2 } return [Cone.Mid, Cone.High, Cone[4]];`, "5 10 Low"],
  [`namespace Names { export const fire = "Fire"; } return [Names.fire];`, "Fire"],
  [`return Promise.resolve(["a"]).then((rows) => [...rows, "b"]).catch(() => []);`, "a b"],
  [`return Object.values(Object.groupBy(["ab", "ac", "b"], (s) => s[0])).map((g) => g.join(""));`, "abac b"],
  [`return [util.format("%s!", "Fire")];`, "Fire!"],
  [`return _.map({ a: "x", b: "y" }, (value, key) => key + value);`, "ax by"],
  [`return _.map(_.sortBy([{ n: "b", at: 2 }, { n: "a", at: 1 }], "at"), "n");`, "a b"],
  [`return [_.find([{ id: 1, n: "a" }, { id: 2, n: "b" }], { id: 2 }).n, _.get({ a: [{ b: "c" }] }, "a[0].b"), _.get({}, "a.b", "d")];`, "b c d"],
  [`const rows = ["a", "b", "c"]; _.remove(rows, (row) => row === "b"); return [...rows, _.last(rows), ..._.without(rows, "a")];`, "a c c c"],
  [`return [..._.range(1, 3), ..._.times(2, (n) => "n" + n), ..._.uniq(_.flatten([["a"], ["a"]])), _.capitalize("kILN")];`, "1 2 n0 n1 a Kiln"],
  [`const o = _.merge({}, { a: { b: "b" } }, { a: { c: "c" } }); return [..._.values(o.a), _.defaults({ a: "x" }, { a: "y" }).a, ..._.keys(_.omit(o.a, "b"))];`, "b c x c"],
  [`const sortBy = require("lodash/sortBy"); const { reject } = require("lodash"); return reject(sortBy(["c", "a", "b"]), (s) => s === "b");`, "a c"],
  [`const a = { x: ["p"] }; _.cloneDeep(a).x.push("q"); return a.x;`, "p"],
])("%s", async (code, titles) => {
  const { rows } = await open({ "menu.ts": `import _ from "lodash";\n${rowsFrom(code)}` });
  expect(rows.join(" ")).toBe(titles);
});

const FIRE = `const rows = [{ label: "Fire", accelerator: "Cmd+F" }, { label: "Cool", accelerator: "Cmd+K" }];`;

// prettier-ignore
test.each([
  [`rows.sort((a, b) => rank(a) - rank(b));`, /the order of these rows/],
  [`rows.splice(rows.findIndex(isGone), 1);`, /which rows this takes away/],
  [`rows.splice(rows.findIndex((row) => row.label === after) + 1, 0, { label: "Glaze" });`, /where these rows go/],
  [`rows.push(...rows.splice(0).slice(0, limit));`, /which of these rows are shown/],
  [`rows.push(...rows.splice(0).filter((row) => allows(row.label)));`, /depends on “allows/],
  [`for (const label of ["Glaze"].filter((name) => allows(name))) rows.push({ label });`, /depends on “allows/],
  [`for (const label of ["Glaze"]) { if (isOff) continue; rows.push({ label }); }`, /shown when not isOff/],
  [`["Glaze"].forEach((label) => { if (isOff) return; rows.push({ label }); });`, /shown when not isOff/],
  [`rows.find((row) => row.label === which).accelerator = "Cmd+J";`, /which row gets this accelerator/],
  [`Menu.buildFromTemplate(rows); on("late", () => rows.push({ label: "Glaze", click() {} }));`, /left out/],
  [`let more = [{ label: "Glaze" }]; if (isPro) more = [...more, { label: "Soak" }]; rows.push(...more);`, /shown when isPro/],
  [`if (isLite) rows.pop();`, /does not settle “isLite”/],
  [`isOff || rows.push({ label: "Glaze" });`, /shown when not isOff/],
  [`const [a, b] = rows.splice(0); if (heat > 2) rows.push(a); else rows.push(b);`, /does not settle “heat > 2”/],
  [`function more() { if (!isPro) return []; return [{ label: "Glaze" }]; } rows.push(...more());`, /shown when isPro/],
  [`function more() { if (isPro) return [{ label: "Soak" }]; return [{ label: "Glaze" }]; } rows.push(...more());`, /does not settle “isPro”/],
  [`for (let n = 0; n < count; n++) rows.push({ label: "Shelf " + n });`, /repeats this row/],
  [`rows.push(...Object.values({ ...extra, a: "Glaze" }).map((label) => ({ label })));`, /made from “extra”/],
  [`class Pots { count = 0; add() { if (this.count) rows.push({ label: "Glaze" }); } } new Pots().add();`, /shown when count/],
  [`if (pots.length > 1) rows.push({ label: "Glaze All" }); else rows.push({ label: "Glaze" });`, /shown when hasManyPots/],
  [`sortMenus(rows);`, /What it does to the rows/],
  [`if (vim) rows[0].accelerator = "Cmd+J";`, /can change this shortcut/],
  [`rows.push({ label: "Glaze", ...(vim && { accelerator: "Cmd+J" }) });`, /can change this shortcut/],
  [`rows.push({ label: \`Fire \${prefs.get("ware", "Pots")}\` });`, /can change the text/],
  [`rows.push({ label: wide ? "Kilns" : "Ovens", submenu: [] });`, /depends on “wide”/],
  [`let label = "Idle"; switch (phase) { case 1: label = "Hot"; } rows.push({ label });`, /does not settle “phase”/],
  [`rows.push({ label: "a".repeat(40).replace(/(a+)+b/, "") });`, /is not all in/],
  [`rows.push({ accelerator: "Cmd+J", label: "" });`, /has no title/],
])("%s gets a note", async (code, note) => {
  const { notes } = await open({ "menu.js": go("...rows", FIRE + code) });
  expect(notes.map(({ message }) => message).join("\n")).toMatch(note);
});

test.each([
  `const label = \`\${isLit ? "Douse" : "Light"} Kiln\`;`,
  `let label = "Light Kiln"; if (isLit) label = "Douse Kiln";`,
  `let label; if (isLit) { label = "Douse"; } else { label = "Light"; } label += " Kiln";`,
])("%s has two titles", async (code) => {
  const { design } = await open({
    "menu.js": go("{ label }", `function f() { ${code} return label; } const label = f();`),
  });
  expect(resolve(design).menuBar.children[1].children[0]).toMatchObject({
    title: "Light Kiln",
    onTitle: "Douse Kiln",
  });
});

test("classes may extend Electron's", async () => {
  const { rows } = await open({
    "menu.js": `class Row extends MenuItem { constructor(label) { super({ label, accelerator: "Cmd+F" }); } }
      class Bar extends Menu { constructor() { super(); this.add("Go"); } add(label) { this.append(new MenuItem({ label, submenu: [new Row("Fire")] })); } }
      Menu.setApplicationMenu(new Bar());`,
  });
  expect(rows).toEqual(["Fire ⌘F"]);
});
