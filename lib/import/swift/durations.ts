// Lengths of time as Foundation writes them in English. Timers and snoozes list them in their menus.

const UNITS = [
  ["day", 86_400, "day", "d"],
  ["hour", 3600, "hr", "h"],
  ["minute", 60, "min", "m"],
  ["second", 1, "sec", "s"],
] as const;

type Width = "wide" | "short" | "narrow";

export function secondsIn(unit: string): number | undefined {
  return UNITS.find(([name]) => `${name}s` === unit)?.[1];
}

/** Undefined unless the allowed units, as the code lists them, say it exactly and within `most`. */
function durationText(seconds: number, width: Width, allowed: string, most = 4): string | undefined {
  const parts: string[] = [];
  for (const [name, size, short, narrow] of UNITS) {
    const count = allowed.includes(`.${name}`) ? Math.floor(seconds / size) : 0;
    const plural = count > 1 && (width === "wide" || name === "day") ? "s" : "";
    if (count > 0)
      parts.push(
        width === "narrow" ? count + narrow : `${count} ${width === "wide" ? name : short}${plural}`,
      );
    seconds -= count * size;
  }
  const isExact =
    seconds === 0 && parts.length > 0 && parts.length <= most && !/\.(week|month|year)/.test(allowed);
  return isExact ? parts.join(width === "narrow" ? " " : ", ") : undefined;
}

/** For a `Duration` in a style such as `.units(allowed: [.minutes], width: .wide)`. */
export function inUnits(seconds: number, style: string): string | undefined {
  const found = /^\.units\((?:allowed: (\[[^\]]*\]))?,? ?(?:width: \.(wide|abbreviated|narrow))?\)$/.exec(
    style,
  );
  const width = found?.[2] === "wide" || found?.[2] === "narrow" ? found[2] : "short";
  return found ? durationText(seconds, width, found[1] ?? ".hour .minute .second") : undefined;
}

const STYLES = new Map<string | undefined, Width>([
  [".full", "wide"],
  [".short", "short"],
  [".abbreviated", "narrow"],
]);

/** For `string(from:)` in a file that makes one `DateComponentsFormatter`, and sets it up in one way. */
export function byFormatter(seconds: number, file: string): string | undefined {
  if (file.match(/Formatter\(\)/g)?.length !== 1 || !file.includes("DateComponentsFormatter()"))
    return undefined;
  const found = [
    ...file.matchAll(/\.(unitsStyle|allowedUnits|maximumUnitCount|zeroFormatting\w+|includes\w+) = (.*)/g),
  ];
  const settings = new Map(found.map(([, name, value]) => [name, value!.trim()]));
  const width = STYLES.get(settings.get("unitsStyle"));
  const allowed = settings.get("allowedUnits") ?? ".day .hour .minute .second";
  const isPlain = settings.size === found.length && !/zeroF|includes|\?/.test([...settings].join());
  return width && isPlain
    ? durationText(seconds, width, allowed, Number(settings.get("maximumUnitCount") ?? 4))
    : undefined;
}
