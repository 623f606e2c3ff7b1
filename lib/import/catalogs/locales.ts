// Finds an app's locale files by their paths, whichever library the app reads them with.
import { LIMITS } from "../../design/limits";
import { LANGUAGE_CODE } from "../../design/schema";
import type { Notebook } from "../notes";
import type { SourceFile, Sources } from "../sources";
import { ImportError } from "../types";
import { jsonLocale } from "./json-locale";
import { androidLocale, lineLocale } from "./line-locale";
import { entryIn, type Locale, type LocaleEntry } from "./locale";
import { poLocale } from "./po-locale";

/** Files whose paths differ only in the language, by language. */
type Family = Map<string, string>;

const ENDING = /\.(json[c5]?|ya?ml|po|ftl|xml|properties|[cm]?[jt]s)$/;
export const SAYS_LOCALE = /local(e|i[sz])|lang|i18n|l10n|intl|translat|strings|messages/i;
const CODE = /(?<=^|[/._-])[a-z]{2,3}([-_][A-Za-z]{2,4}){0,2}(?=[/.])/g;
/** Of a language that most apps have, to tell which keys a family holds when no file is in the app's own. */
const SAMPLES = ["de", "fr", "es", "zh", "ja"];
/** The texts that translators start from, in a file that is not named by its language's code. */
const SOURCE = /^(base|default|source|template)$/;
// prettier-ignore
const IN_WORDS = new Map(Object.entries({
  english: "en", chinese: "zh", dutch: "nl", french: "fr", german: "de", italian: "it", japanese: "ja", korean: "ko",
  polish: "pl", portuguese: "pt", russian: "ru", spanish: "es", swedish: "sv", turkish: "tr", ukrainian: "uk",
}));
const LONE = /(^|\/)(texts?|strings|messages|translations?|labels|en([-_]US)?)\.(json|ya?ml|properties)$/;
const MOST_FAMILIES = 60;

let names: Intl.DisplayNames | undefined;

function languageOf(written: string): string | undefined {
  try {
    const [code = ""] = Intl.getCanonicalLocales(written.replaceAll("_", "-"));
    names ??= new Intl.DisplayNames("en", { type: "language", fallback: "none" });
    return LANGUAGE_CODE.test(code) && names.of(code.split("-")[0]!) ? code : undefined;
  } catch {
    return undefined;
  }
}

/** The member that is in a language, or else in some form of it. */
function memberFor(family: Family, language: string): string | undefined {
  const [bare = ""] = language.split("-");
  const forms = [language, bare, "en-US", ...family.keys()];
  return forms.find((code) => family.has(code) && code.split("-")[0] === bare);
}

/** How many folders and letters two paths begin with in common. */
export function nearness(a: string, b: string): number {
  let length = 0;
  while (length < a.length && a[length] === b[length]) length++;
  return a.lastIndexOf("/", length - 1) + 1;
}

function familiesIn(paths: readonly string[], near: string): Family[] {
  const families = new Map<string, Family>();
  const add = (pattern: string, code: string, path: string): unknown =>
    families.set(pattern, (families.get(pattern) ?? new Map<string, string>()).set(code, path));
  const own = paths.filter(
    (path) =>
      ENDING.test(path) &&
      (SAYS_LOCALE.test(path) || LONE.test(path)) &&
      !/(^|\/)(tests?|__\w+__|docs?|e2e|android|vendors?|third[-_]?party)\//.test(path),
  );
  const coded = new Set<string>();
  for (const path of own)
    for (const { 0: code, index } of path.matchAll(CODE)) {
      add(`${path.slice(0, index)}*${path.slice(index + code.length)}`, code, path);
      if (LONE.test(path) && code !== "src" && code !== "app" && languageOf(code)) coded.add(path);
    }
  for (const path of own) {
    const [, folder, stem = "", ending] = /^(.*\/|)([^/]*)(\.\w+)$/.exec(path)!;
    const spelt = IN_WORDS.get(stem.toLowerCase());
    if (spelt) add(`${folder}*${ending}`, spelt, path);
    const pattern = [
      `${folder}*${ending}`,
      `${folder}${stem}_*${ending}`,
      `${folder}${stem}.*${ending}`,
    ].find((each, at) => families.has(each) && (at > 0 || SOURCE.test(stem)));
    if (pattern && !memberFor(families.get(pattern)!, "en") && !families.get(pattern)!.has("en_US"))
      add(pattern, "en", path);
    else if (!pattern && LONE.test(path) && !coded.has(path)) add(`~${path}`, "en", path);
  }
  const rank = (pattern: string): number =>
    nearness(pattern, near) + Number(/menu|main|common|transl/i.test(pattern)) / 2;
  return [...families]
    .filter(([, family]) => family.size > 1 || memberFor(family, "en") || family.has("en_US"))
    .sort(([a], [b]) => rank(b) - rank(a) || (a < b ? -1 : 1))
    .map(
      ([, family]) =>
        new Map([...family].flatMap(([code, path]) => [[languageOf(code) ?? "", path] as const])),
    )
    .map((family) => (family.delete(""), family));
}

export interface LocalesRequest {
  sources: Sources;
  /** A file of the code that shows the texts. The catalogs nearest to it come first. */
  near: string;
  /** The language that the app is written in. */
  language?: string;
  notebook: Notebook;
  /** For texts that are kept in a module of code. */
  scriptLocale(file: SourceFile): Locale;
}

/** An app's texts. Other languages are read only from the families that hold a key that was asked for. */
export class Locales {
  private readonly families: {
    files: Family;
    base?: string;
    own?: Locale;
    sample?: Locale;
    sampled: Set<string>;
  }[] = [];
  private readonly used = new Set<Locales["families"][number]>();
  private readonly found = new Map<string, LocaleEntry | undefined>();
  private readonly others = new Map<string, Locale[]>();

  private constructor(private readonly request: LocalesRequest) {}

  static async open(request: LocalesRequest): Promise<Locales> {
    const locales = new Locales(request);
    for (const files of familiesIn(request.sources.paths, request.near)) {
      if (locales.families.length >= MOST_FAMILIES) break;
      const base = memberFor(files, request.language ?? "en");
      const sample = SAMPLES.map((language) => memberFor(files, language)).find(
        (code) => code && code !== base,
      );
      if (!base && !sample) continue;
      const own = await locales.read(files.get(base ?? ""));
      // Where the keys are the texts, the app's own language has no file, or one with nothing filled in.
      const isBlank = !own || own.file.path.endsWith(".po") || Object.keys(own.data ?? {}).length === 0;
      locales.families.push({
        files,
        base,
        own,
        sampled: new Set(),
        sample: isBlank ? await locales.read(files.get(sample ?? "")) : undefined,
      });
    }
    return locales;
  }

  private async read(path: string | undefined): Promise<Locale | undefined> {
    if (path === undefined) return undefined;
    try {
      const file = await this.request.sources.file(path);
      for (const { message, line = 1 } of file.notes)
        this.request.notebook.note(message, { file: path, line });
      if (/\.ya?ml$/.test(path)) return (await import("./yaml-locale")).yamlLocale(file);
      if (/\.(ftl|properties)$/.test(path)) return lineLocale(file);
      if (path.endsWith(".xml")) return androidLocale(file);
      if (path.endsWith(".po")) return poLocale(file);
      return /\.jsonc?$/.test(path) ? jsonLocale(file) : this.request.scriptLocale(file);
    } catch (error) {
      if (!(error instanceof ImportError)) throw error;
      this.request.notebook.note(
        `The texts in ${path} are left out. ${error.message.replace(/^Line \d+: /, "")}`,
        {
          file: path,
          line: error.line ?? 1,
        },
      );
      return undefined;
    }
  }

  /** Whether a file holds texts in the app's own language. */
  isOwn(path: string): boolean {
    return this.families.some(({ own }) => own?.file.path === path);
  }

  /** Whether it is another language's form of a file in the app's own. */
  isTranslation(path: string): boolean {
    return this.families.some(
      ({ files, base, own }) =>
        own && [...files].some(([code, each]) => each === path && code.slice(0, 2) !== base?.slice(0, 2)),
    );
  }

  /** The text in the app's own language. */
  find(key: string): LocaleEntry | undefined {
    if (!this.found.has(key)) this.found.set(key, this.search(key));
    return this.found.get(key);
  }

  private search(key: string): LocaleEntry | undefined {
    for (const family of this.families) {
      const entry = family.own && entryIn(family.own, key);
      if (entry) {
        this.used.add(family);
        return entry;
      }
      if (family.sample && entryIn(family.sample, key)) family.sampled.add(key);
    }
    return undefined;
  }

  /** Call it once every key has been looked for. */
  async readTranslations(): Promise<void> {
    // A text such as "Copy" is a key in a bundled editor's catalogs too, so only the family with the most is taken.
    const [fullest] = this.families.toSorted((a, b) => b.sampled.size - a.sampled.size);
    if (fullest?.sampled.size) this.used.add(fullest);
    for (const { files, base } of this.used) {
      const codes = [...files.keys()].filter((code) => code !== base).sort();
      const read = await Promise.all(codes.map((code) => this.read(files.get(code))));
      codes.forEach((code, at) => {
        const known = this.others.get(code) ?? (this.others.size < LIMITS.languages ? [] : undefined);
        if (read[at] && known) this.others.set(code, [...known, read[at]]);
      });
    }
  }

  /** By language. `own` is the key's entry in the app's language, whose family is the one to look in. */
  translationsOf(key: string, own?: LocaleEntry): Map<string, LocaleEntry> {
    return new Map(
      [...this.others.keys()].flatMap((language) => {
        const entry = this.filesFor(language, own)
          .map((locale) => entryIn(locale, key))
          .find(Boolean);
        return entry ? [[language, entry] as const] : [];
      }),
    );
  }

  filesFor(language: string, own?: LocaleEntry): Locale[] {
    const family = own && this.families.find((each) => each.own === own.locale);
    return (this.others.get(language) ?? []).filter(
      ({ file }) => !family || family.files.get(language) === file.path,
    );
  }
}
