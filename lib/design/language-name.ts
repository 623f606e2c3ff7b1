let names: Intl.DisplayNames | undefined;

/** "German" for de. The schema allows codes that Intl refuses, and those stay as they are. */
export function languageName(code: string): string {
  try {
    return (names ??= new Intl.DisplayNames("en", { type: "language" })).of(code) ?? code;
  } catch {
    return code;
  }
}
