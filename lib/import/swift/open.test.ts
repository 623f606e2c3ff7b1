import { describe, expect, test } from "vitest";
import { loadWasm } from "../../node/wasm";
import { StringsWriter } from "../catalogs/writer";
import { Notebook } from "../notes";
import { Sources } from "../sources";
import { topScope } from "./scope";
import { openSwift } from "./open";
import { wordsOf } from "./words";

/** Reads an expression that stands in `App/Menus.swift`, among other files. */
async function words(code: string, files: Record<string, string | Uint8Array>, hasApp = true) {
  const text = `let title = ${code}`;
  const sources = Sources.of({ "App/Menus.swift": text, ...files });
  const file = await sources.file("App/Menus.swift");
  const notebook = new Notebook();
  const app = hasApp ? { root: "App/" } : undefined;
  const { evaluator, entries } = await openSwift(text, { loadWasm, sources, file, app }, notebook);
  const { body, owner } = entries[0]!.members[0]!;
  const read = wordsOf(evaluator, { code: body[0]!, scope: topScope(owner) });
  return { ...read, notes: notebook.notes, parsed: [...evaluator.declarations.files.keys()].sort(), sources };
}

describe("names across files", () => {
  test("only the files that a name leads to are parsed", async () => {
    const read = await words("Titles.Kiln.cool", {
      "App/Titles.swift": "enum Titles {}",
      "App/Titles+Kiln.swift": "extension Titles { enum Kiln { static let cool = coolDown } }",
      "App/Titles+Wheel.swift": 'extension Titles { enum Wheel { static let rest = "Rest" } }',
      "App/Words.swift": '\nlet coolDown = "Cool Down"',
      "App/Other.swift": "struct Other { let cool = Titles.Wheel.rest }",
    });
    expect(read.text).toBe("Cool Down");
    expect(read.literal).toMatchObject({ file: "App/Words.swift", line: 2, start: 16 });
    expect(read.parsed.join(" ")).toBe(
      "App/Menus.swift App/Titles+Kiln.swift App/Titles.swift App/Words.swift",
    );
  });

  test("a name means the nearest type that a Mac compiles and that is not private", async () => {
    const type = (title: string) => `enum Titles { static let cool = "${title}" }`;
    const read = await words("Titles.cool", {
      "App/A.swift": `private ${type("private")}`,
      "App/B.swift": `#if os(iOS)\n${type("phone")}\n#endif`,
      "App/C.swift": `enum Outer { ${type("nested")} }`,
      "App/iOS/Titles.swift": type("folder"),
      "Helper/Titles.swift": type("helper"),
      "App/Shared/Titles.swift": type("own"),
    });
    expect(read.text).toBe("own");
  });

  test("aliases, superclasses and protocols' extensions are followed", async () => {
    const read = await words('Short.cool + " " + Short.fire', {
      "A.swift": "typealias Short = Titles\nclass Titles: Base, Named {}",
      "B.swift": 'class Base { static let cool = "Cool" }\nprotocol Named {}',
      "C.swift": 'extension Named { static var fire: String { "Fire" } }',
    });
    expect(read.text).toBe("Cool Fire");
  });

  test("a local package's name may stand before its types", async () => {
    const read = await words("Step.cool.title", {
      "Models/Step.swift": "public enum Step { case cool }",
      "App/Step+Title.swift": 'import Models\nextension Models.Step { var title: String { "Cool" } }',
    });
    expect(read.text).toBe("Cool");
  });

  test("a Catalyst app takes the branches for iOS", async () => {
    const titles = {
      "T.swift":
        '#if os(macOS)\n    let cool = "Mac"\n#elseif targetEnvironment(macCatalyst)\n    let cool = "Pad"\n#endif',
    };
    const project = { "App.xcodeproj/project.pbxproj": "SUPPORTS_MACCATALYST = YES;" };
    expect((await words("cool", titles)).text).toBe("Mac");
    expect((await words("cool", { ...titles, ...project })).text).toBe("Pad");
  });

  test("a broken file is noted where it breaks, and one file alone reads no other", async () => {
    const read = await words("Titles.cool", { "T.swift": "enum Titles {\n static let cool = (]\n}" });
    expect(read.unknown).toBeDefined();
    expect(read.notes).toMatchObject([
      { file: "T.swift", line: 2, message: expect.stringMatching(/left out/) },
    ]);
    const alone = await words("cool", { "T.swift": 'let cool = "Cool"' }, false);
    expect(alone.sources.opened).toEqual(["App/Menus.swift"]);
  });
});

describe("localised strings", () => {
  const unit = (value: string) => ({ stringUnit: { state: "translated", value } });
  const files = {
    "App/en.lproj/Localizable.strings": '"menu.cool_down" = "Cool Down";\n"fire %@" = "Fire %@";\n',
    "App/de.lproj/Localizable.strings": '"menu.cool_down" = "Abkühlen";\n"fire %@" = "%@ brennen";\n',
    "App/Glazes.xcstrings": JSON.stringify(
      { sourceLanguage: "en", strings: { Dip: { localizations: { de: unit("Tauchen") } } } },
      undefined,
      2,
    ),
    "App/Helpers.swift": `extension String {
        var localized: String { NSLocalizedString(self, comment: "") }
        var inMenu: String { String(localized: String.LocalizationValue("menu." + self)) }
        func localized(in bundle: Bundle) -> String { for each in all { try each.look(self) } }
      }
      enum Generated {
        static let coolDown = Generated.tr("Localizable", "menu.cool_down", fallback: "Stale")
        static func tr(_ table: String, _ key: String, _ args: CVarArg..., fallback value: String) -> String {
          let format = Token.bundle.localizedString(forKey: key, value: value, table: table)
          return String(format: format, locale: Locale.current, arguments: args)
        }
        static let key: LocalizedStringKey = "menu.cool_down"
      }`,
  };

  test.each([
    'NSLocalizedString("menu.cool_down", comment: "")',
    'String(localized: "menu.cool_down", defaultValue: "Stale")',
    'Text("menu.cool_down")',
    '"menu.cool_down".localized',
    '"menu.cool_down".localized(in: .main)',
    '"cool_down".inMenu',
    "Generated.coolDown",
    "Generated.key",
    "L10n.Menu.coolDown",
    "LocalString.menu_cool_down",
    "R.string.localizable.menuCoolDown()",
    "String(localized: .menuCoolDown)",
  ])("%s", async (code) => {
    expect(await words(code, files)).toMatchObject({
      text: "Cool Down",
      translations: { de: "Abkühlen" },
      entry: { origin: { file: "App/en.lproj/Localizable.strings", from: "catalog", line: 1, start: 19 } },
    });
  });

  test("a plain string is no key", async () => {
    for (const code of ['"menu.cool_down"', 'Text(verbatim: "menu.cool_down")'])
      expect((await words(code, files)).text).toBe("menu.cool_down");
  });

  test("a key that its table lacks gives a title made from it", async () => {
    const read = await words('Text("menu.cool_down", tableName: "Glazes")', files);
    expect([read.text, read.madeFrom, read.entry]).toEqual(["Cool Down", "menu.cool_down", undefined]);
  });

  test("what decoding had to guess is noted with its file", async () => {
    const latin = (text: string) => Buffer.from(text, "latin1");
    const { notes } = await words("String(localized: key)", {
      "App/Key.swift": latin('let key = "cool" // été'),
      "App/fr.lproj/Localizable.strings": latin('"cool" = "Aérer";'),
    });
    expect(notes.map(({ file }) => file)).toEqual(["App/Key.swift", "App/fr.lproj/Localizable.strings"]);
  });

  test("a format is filled in each language, and has no entry to write", async () => {
    for (const code of ['Text("fire \\("Raku")")', 'String(format: "fire %@".localized, "Raku")']) {
      const { text, translations, entry } = await words(code, files);
      expect([text, translations, entry]).toEqual(["Fire Raku", { de: "Raku brennen" }, undefined]);
    }
  });

  test("a text that Xcode marks as new counts, unless the code has its own", async () => {
    const fresh = { localizations: { en: { stringUnit: { state: "new", value: "Vent %1$(name)@" } } } };
    const catalog = {
      "App/Localizable.xcstrings": JSON.stringify({ sourceLanguage: "en", strings: { vent: fresh } }),
    };
    expect((await words('Text(.vent(name: "Raku"))', catalog)).text).toBe("Vent Raku");
    expect((await words('String(localized: "vent", defaultValue: "Air")', catalog)).text).toBe("Air");
  });

  test("a key that is its own text gets an entry when it is written", async () => {
    const { text, entry, sources } = await words('String(localized: "Dip", table: "Glazes")', files);
    expect([text, entry?.origin?.line]).toEqual(["Dip", 4]);
    const writer = new StringsWriter();
    expect(writer.set(entry!, "Dunk")).toBe(true);
    const written = (await sources.file("App/Glazes.xcstrings")).rewrite(writer.replacements());
    expect(JSON.parse(Buffer.from(written).toString()).strings.Dip.localizations).toEqual({
      de: unit("Tauchen"),
      en: unit("Dunk"),
    });
  });
});
