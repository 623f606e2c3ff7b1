function dataUrl(blob: Blob): Promise<string> {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(reader.result as string);
    reader.onerror = () => reject(reader.error);
    reader.readAsDataURL(blob);
  });
}

function isLoaded({ style }: CSSFontFaceRule): boolean {
  const plain = (family: string): string => family.replaceAll('"', "");
  const range = style.getPropertyValue("unicode-range");
  return [...document.fonts].some(
    (face) =>
      face.status === "loaded" &&
      plain(face.family) === plain(style.getPropertyValue("font-family")) &&
      (!range || face.unicodeRange === range),
  );
}

async function embed(rule: CSSFontFaceRule): Promise<string> {
  const [, address] = /url\("(?!data:)(.+?)"\)/.exec(rule.cssText) ?? [];
  if (!address) return rule.cssText;
  const response = await fetch(new URL(address, rule.parentStyleSheet?.href ?? location.href));
  if (!response.ok) throw new Error(`a font could not be loaded (${response.status}).`);
  return rule.cssText.replace(address, await dataUrl(await response.blob()));
}

/**
 * The fonts in use, as CSS with their files inside it. modern-screenshot would gather them itself, but it finds
 * them with a `<base>` element, which the content security policy forbids.
 */
export async function embeddedFonts(): Promise<string> {
  const rules = [...document.styleSheets]
    // The rules of a sheet that an extension has added cannot be read.
    .filter(({ href }) => !href || href.startsWith(location.origin))
    .flatMap((sheet) => [...sheet.cssRules])
    .filter((rule) => rule instanceof CSSFontFaceRule);
  // Given no text at all, the library goes looking.
  return `${(await Promise.all(rules.filter(isLoaded).map(embed))).join("\n")}\n`;
}
