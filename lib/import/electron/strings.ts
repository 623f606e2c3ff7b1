// The methods of strings and numbers.
import { call, type Call, type Handled } from "./calls";
import { doubted, joined, LONGEST_STRING } from "./operators";
import { filledIn } from "./outside";
import { patternFor } from "./patterns";
import { APP_NAME, Closure, isPrimitive, readingOf, Unknown, usually, type Value } from "./values";

/** They take time and room in proportion to the text, whatever plain values they are given. */
const PLAIN =
  /^(to(Upper|Lower)Case|trim(Start|End|Left|Right)?|toString|valueOf|slice|substr(ing)?|at|char(Code)?At|codePointAt|(starts|ends)With|includes|(i|lastI)ndexOf)$/;

function replaced(text: string, made: Call): Value {
  const { machine, node, name, args } = made;
  const [first, second] = args.map(usually);
  const pattern = typeof first === "string" ? first : patternFor(first, text, made);
  if (pattern === undefined) return new Unknown(node, { reading: text });
  const parts = [second];
  const replacement = (...match: unknown[]): string => {
    machine.step(node);
    const given = match.filter((each) => typeof each !== "object") as Value[];
    parts.push(call(machine, second, undefined, given, node));
    return readingOf(parts.at(-1)).slice(0, 200);
  };
  const method = name === "replaceAll" && typeof pattern === "string" ? "replaceAll" : "replace";
  machine.step(node, text.length >> 4);
  const result =
    second instanceof Closure
      ? text[method](pattern, replacement)
      : text[method](
          pattern,
          readingOf(second)
            .slice(0, 200)
            .replace(/\$[`']/g, ""),
        );
  const cut = result.slice(0, LONGEST_STRING);
  const isKnown =
    cut === text || parts.every((part) => part instanceof Closure || isPrimitive(usually(part)));
  return isKnown ? cut : new Unknown(node, { reading: cut });
}

function stringMethod(whole: string, made: Call): Handled {
  const { machine, node, args } = made;
  const name = made.name.replace(/^toLocale(?=\w+Case)/, "to");
  const text = whole.slice(0, LONGEST_STRING);
  const given = args.map(usually);
  const [first, second] = given;
  const result = (value: Value): Handled => ({ value });
  if (name === "concat") return result(joined([text, ...args], node));
  if (name === "format") return result(filledIn(text, args, node));
  if (/^replace(All)?$/.test(name)) return result(replaced(text, made));
  const pattern = patternFor(first, text, made);
  if (pattern && name === "search") return result(text.search(pattern));
  if (pattern && name === "match") return result(text.match(pattern)?.slice() ?? null);
  if (name === "split" && (pattern ?? typeof first === "string"))
    return result(machine.array(text.split(pattern ?? String(first), second as number), node));
  if (!given.every(isPrimitive)) return undefined;
  const size = Math.min(Math.max(Number(first) || 0, 0), LONGEST_STRING);
  switch (name) {
    case "padStart":
    case "padEnd":
      return result(text[name](size, String(second ?? " ")));
    case "repeat":
      return result(text.repeat(Math.min(size, LONGEST_STRING / (text.length || 1))));
    case "normalize":
      return result(text.normalize(/^NFK?[CD]$/.exec(String(first))?.[0]));
    case "localeCompare":
      return result(text.localeCompare(String(first), "en"));
  }
  if (!PLAIN.test(name)) return undefined;
  // The app's name stands as one character, so it cannot be taken apart. A capital is all that it usually gains.
  if (text.startsWith(APP_NAME) && /^(charAt|at|slice|substr)/.test(name) && (first === 0 || first === 1))
    return result(
      first === 1 ? text.slice(APP_NAME.length) : name.startsWith("s") && !second ? text : APP_NAME,
    );
  return result(text[name as "slice"](...(given as number[])));
}

export function numberMethod(number: number, { name, args }: Call): Handled {
  const [first] = args.map(usually);
  const within = (least: number, most: number, usual: number): number =>
    typeof first === "number" && first >= least && first <= most ? first : usual;
  if (name === "toFixed") return { value: number.toFixed(within(0, 20, 0)) };
  if (name === "toLocaleString") return { value: number.toLocaleString("en") };
  return name === "toString" ? { value: number.toString(within(2, 36, 10)) } : undefined;
}

/** What is done to a message is done to its translations too, and to both sides of a choice. */
export function textMethod(self: Value, text: string, made: Call): Handled {
  const handled = stringMethod(text, made);
  if (!handled || !(self instanceof Unknown)) return handled;
  const own = self.hints.message;
  const { value } = handled;
  if (typeof value !== "string") return handled;
  const again = (other: string): Value => stringMethod(other, made)?.value;
  if (!own) return { value: doubted(value, self, made.node, (side) => again(readingOf(side))) };
  const [pattern, written = ""] = [usually(made.args[0]), own.entry?.text];
  // The code fills in a placeholder whose value was guessed, so it goes first.
  const isGuessed =
    /^replace/.test(made.name) &&
    typeof pattern === "string" &&
    !text.includes(pattern) &&
    written.includes(pattern) &&
    typeof again(written) === "string";
  const fill = (other: string): string =>
    isGuessed ? own.fill(readingOf(again(other))) : readingOf(again(own.fill(other)));
  const usual = isGuessed ? { value: fill(written) } : handled;
  return { value: new Unknown(made.node, { usual, message: { ...own, fill } }) };
}
