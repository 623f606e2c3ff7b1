import { describe, expect, test } from "vitest";
import { save } from "../../patch/testing";
import { titled } from "../../testing";
import { go, open, set } from "../testing";

describe("a title comes from a locale file, with its translation, and is saved there", () => {
  // prettier-ignore
  test.each([
    ["nested JSON", `t("menu.go.fire")`, "locales/*.json", `{\n  "menu": { "go": { "fire": "@" } }\n}\n`],
    ["flat keys", `intl.formatMessage({ id: "menu.fire" })`, "i18n/*.i18n.json", `{ "menu.fire": "@" }`],
    ["a namespace", `i18n.t("menu:fire")`, "locales/*/menu.json", `{ "fire": "@" }`],
    ["bars in keys", `_t("action|fire")`, "i18n/strings/*.json", `{ "action": { "fire": "@" } }`],
    ["messages with descriptions", `i18n("icu:fire")`, "_locales/*/messages.json", `{ "icu:fire": { "messageformat": "@", "description": "A verb" } }`],
    ["YAML", `$t("Menu.Fire Now")`, "static/locales/*.yaml", `# Menus\nMenu:\n  Fire Now: @ # a verb\n`],
    ["quoted YAML under a wrapper", `t("fire")`, "lang/app.*.yml", `translation:\n  fire: '@'\n`],
    ["gettext", `_("fire-now")`, "lang/*.po", `msgid ""\nmsgstr ""\n\n#: menu.js:1\nmsgid "fire-now"\nmsgstr "@"\n`],
    ["a module", `t("menu.fire")`, "locales/*.ts", `export default { menu: { fire: '@' } } as const;`],
    ["a table from elsewhere", `texts.menu.fire`, "locales/*.json", `{ "menu": { "fire": "@" } }`],
    ["a function of any name", `look("menu.fire")`, "locales/*.json", `{ "menu": { "fire": "@" } }`],
    ["a table that is imported", `require("./locales/en.json").menu.fire`, "locales/*.json", `{ "menu": { "fire": "@" } }`],
  ])("%s", async (_, label, pattern, text) => {
    const [en, de] = ["en", "de_DE"].map((code) => pattern.replace("*", code));
    const files = { "main.js": go(`{ label: ${label} }`), [en]: text.replace("@", "Fire"), [de]: text.replace("@", "Brennen") };
    const { design, notes, origins } = await open(files);
    const { id, translations } = titled(design, "Fire");
    expect([design.languages, translations, notes]).toEqual([["de-DE"], { "de-DE": { title: "Brennen" } }, []]);
    expect(origins.get(id).properties.title).toMatchObject({ from: "catalog", file: en });
    const saved = await save(files, set("Fire", { title: "Glaze", translations: { "de-DE": { title: "Glasieren" } } }));
    expect(saved.texts).toEqual({ ...files, [en]: text.replace("@", "Glaze"), [de]: text.replace("@", "Glasieren") });
    expect(saved.steps).toEqual([]);
  });
});

const inLocales = (label, en, de = {}) => ({
  "main.js": go(label, `app.setName("Kiln");`),
  "locales/en.json": JSON.stringify(en, null, 2),
  "locales/de.json": JSON.stringify(de, null, 2),
});

test("a placeholder that the code replaces gets the code's value, not the app's name", async () => {
  const label = `{ label: t("about").replace("{APP_NAME}", "Kiln Desktop") }`;
  const { design } = await open(
    inLocales(label, { about: "About {APP_NAME}" }, { about: "Über {APP_NAME}" }),
  );
  expect(titled(design, "About Kiln Desktop").translations).toEqual({ de: { title: "Über Kiln Desktop" } });
});

test("placeholders, mnemonics and what the code adds stay as they are", async () => {
  const files = inLocales(
    `{ label: t("tour", { app: app.name }) + "…" }`,
    { tour: "&Tour of {{app}}" },
    { tour: "&Rundgang durch {{app}}" },
  );
  expect(titled((await open(files)).design, "Tour of Kiln…").translations.de.title).toBe(
    "Rundgang durch Kiln…",
  );
  const saved = await save(files, set("Tour of Kiln…", { title: "Kiln Tour…" }));
  expect(saved.changed).toEqual([`-  "tour": "&Tour of {{app}}"`, `+  "tour": "{{app}} &Tour"`]);
  const left = await save(files, set("Tour of Kiln…", { title: "Tour" }));
  expect([left.changed, left.steps]).toMatchObject([[], [{ file: "locales/en.json", line: 2 }]]);
});

test("a translation that is missing is added", async () => {
  const files = inLocales(
    `{ label: t("fire") }, { label: t("vent") }`,
    { fire: "Fire", vent: "Vent" },
    { vent: "Lüften" },
  );
  const saved = await save(files, set("Fire", { translations: { de: { title: "Brennen" } } }));
  expect([saved.changed, saved.steps]).toEqual([[`+  "fire": "Brennen",`], []]);
});

test("a key that two rows show is left to change by hand", async () => {
  const files = inLocales(`{ label: t("fire") }, { label: t("fire"), id: "again" }`, { fire: "Fire" });
  const { changed, steps } = await save(files, set("Fire", { title: "Glaze" }));
  expect([changed, steps]).toMatchObject([[], [{ message: expect.stringMatching(/use the same value/) }]]);
});

test("both titles of a state are translated", async () => {
  const files = inLocales(
    `{ label: lit ? t("off") : t("on") }`,
    { on: "Light", off: "Douse" },
    { on: "An", off: "Aus" },
  );
  expect(titled((await open(files)).design, "Light")).toMatchObject({
    onTitle: "Douse",
    translations: { de: { title: "An", onTitle: "Aus" } },
  });
});

test("where the key is the text, the other languages still come in", async () => {
  const { design } = await open({
    "main.js": go(`{ label: _("Fire Now") }`),
    "locales/de.json": `{ "Fire Now": "Jetzt brennen" }`,
    "locales/fr.json": `{ "Fire Now": "Cuire" }`,
  });
  expect(titled(design, "Fire Now").translations).toEqual({
    de: { title: "Jetzt brennen" },
    fr: { title: "Cuire" },
  });
});

test("a missing key and a broken file each get a note", async () => {
  const { rows, notes } = await open({
    ...inLocales(`{ label: t("fire") }, { label: t("menu.coolDown") }`, { fire: "Fire" }),
    "locales/de.json": `{\n "fire": ,\n}`,
  });
  expect(rows).toEqual(["Fire", "Cool Down"]);
  expect(notes).toMatchObject([{ path: ["Go", "Cool Down"] }, { file: "locales/de.json", line: 2 }]);
});
