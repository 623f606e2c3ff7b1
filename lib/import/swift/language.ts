// Some apps have no catalog, and choose each text by a setting of their own. They are read as set to English.

export const READ_IN_ENGLISH = "The app chooses its texts by language in code. The English ones came in.";

const TYPE = /(^|\.)(App|UI|Interface|Display|Supported)?Lang(uage)?(Option|Code|Mode)?$/;
/** Not the language of something else, such as a translation's target. */
const SETTING = /^(current|app|selected|resolved|effective|active|ui|interface|display)*(lang|language)?$/i;
const FLAG =
  /^(?:is|use|prefers?)(?:(English|E[Nn])|(?:Simplified|Traditional)?Chinese|Z[Hh]|Japanese|Korean|Russian)(?:UI|Language|Locale)?$/;

/** For a property that holds the app's language, the case for English. */
export function englishCase(property: string, type: string, cases: Iterable<string>): string | undefined {
  if (!TYPE.test(type) || !SETTING.test(property)) return undefined;
  return [...cases].find((name) => /^(en|english|en_?US)$/i.test(name));
}

/** What a flag such as `isChinese` is. */
export function inEnglish(flag: string): boolean | undefined {
  const found = FLAG.exec(flag);
  return found ? found[1] !== undefined : undefined;
}
