import { LIMITS } from "../../design/limits";
import { isRefusal, RequestError } from "../errors";

/** Each level of submenu is an object and an array. The rest is room for what lies above and below. */
const DEEPEST = 2 * LIMITS.depth + 32;

function tooLarge(): RequestError {
  return new RequestError("too-large", `The request is over the limit of ${LIMITS.bytes / 1e6} MB.`);
}

/** Follows the nesting of JSON as its bytes arrive, so that a million brackets are refused without being parsed. */
function nestingGuard(): (chunk: Uint8Array) => void {
  const [QUOTE, BACKSLASH, OPEN_ARRAY, CLOSE_ARRAY, OPEN_OBJECT, CLOSE_OBJECT] = Buffer.from('"\\[]{}');
  let depth = 0;
  let inString = false;
  let escaped = false;
  return (chunk) => {
    for (let index = 0; index < chunk.length; index++) {
      const byte = chunk[index];
      if (escaped) escaped = false;
      else if (byte === QUOTE) inString = !inString;
      else if (inString) escaped = byte === BACKSLASH;
      else if (byte === CLOSE_ARRAY || byte === CLOSE_OBJECT) depth--;
      else if ((byte === OPEN_ARRAY || byte === OPEN_OBJECT) && ++depth > DEEPEST) {
        const message = `The JSON is nested too deeply. The limit is ${LIMITS.depth} levels of submenu.`;
        throw new RequestError("too-deep", message);
      }
    }
  };
}

/** A sender that is not listened to stalls, and its connection with it. Node's request timeout bounds this. */
async function discard(reader: ReadableStreamDefaultReader): Promise<void> {
  while (!(await reader.read().catch(() => ({ done: true }))).done);
}

async function readBytes(reader: ReadableStreamDefaultReader<Uint8Array>): Promise<Buffer> {
  const chunks: Uint8Array[] = [];
  const guard = nestingGuard();
  let size = 0;
  try {
    for (let chunk; (chunk = (await reader.read()).value);) {
      size += chunk.length;
      if (size > LIMITS.bytes) throw tooLarge();
      guard(chunk);
      chunks.push(chunk);
    }
    return Buffer.concat(chunks);
  } catch (error) {
    void discard(reader);
    throw isRefusal(error) ? error : new RequestError("malformed", "The request was cut short.");
  }
}

/** Reads a JSON body, refusing it as soon as it is over a limit. An empty body is `whenEmpty`, if that is given. */
export async function readJson(request: Request, whenEmpty?: object): Promise<unknown> {
  if (Number(request.headers.get("content-length")) > LIMITS.bytes) throw tooLarge();
  const bytes = request.body ? await readBytes(request.body.getReader()) : Buffer.alloc(0);
  if (bytes.length === 0 && whenEmpty) return whenEmpty;
  try {
    return JSON.parse(new TextDecoder("utf-8", { fatal: true }).decode(bytes));
  } catch (error) {
    throw new RequestError("malformed", `The request is not valid JSON: ${(error as Error).message}`);
  }
}
