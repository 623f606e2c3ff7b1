import { type ParseError, parse, printParseErrorCode } from "jsonc-parser";
import { lineAt } from "./decode";
import { ImportError } from "./types";

/** JSON, with comments and trailing commas allowed. */
export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    const errors: ParseError[] = [];
    const value: unknown = parse(text, errors, { allowTrailingComma: true });
    const [first] = errors;
    if (!first) return value;
    const end = text.trimEnd().length;
    if ((first.offset + first.length >= end && !text.trimEnd().endsWith("}")) || first.offset >= end) {
      throw new ImportError("The JSON ends early, so the file is truncated.", lineAt(text, end));
    }
    const cause = printParseErrorCode(first.error).replace(/\B[A-Z]/g, " $&");
    throw new ImportError(`This is not valid JSON: ${cause.toLowerCase()}.`, lineAt(text, first.offset));
  }
}
