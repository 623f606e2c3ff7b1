import { assertImportSize } from "../limits";
import { ImportError, UnreadableFolder } from "../types";
import { assertEntryCount, FOLDER_LIMITS, type Tree, treeOf } from "./list";

/** A large zip is read where it lies, so that only its directory and the files that are asked for are in memory. */
export interface Archive {
  size: number;
  slice(start: number, end: number): Uint8Array | Promise<Uint8Array>;
}

interface Member {
  offset: number;
  packed: number;
  size: number;
  method: number;
  isEncrypted: boolean;
}

const SIGNATURE = { end: 0x06054b50, locator64: 0x07064b50, entry: 0x02014b50, local: 0x04034b50 };
/** Thousands of small reads cost far more than the bytes do. */
const READ_WHOLE = 100e6;
const IN_ZIP64 = 0xffffffff;
/** Deflate gives at most about 1,000 times this. */
const STEP = 8192;

/** It builds its tables as it loads, which every command would wait for. And an `import()` for each file is slow. */
let fflate: Promise<typeof import("fflate")> | undefined;

export function isZip(head: Uint8Array): boolean {
  return head[0] === 0x50 && head[1] === 0x4b && (head[2] === 3 || head[2] === 5) && head[3] === head[2] + 1;
}

export function archiveOf(bytes: Uint8Array): Archive {
  return { size: bytes.length, slice: (start, end) => bytes.subarray(start, end) };
}

const viewOf = (bytes: Uint8Array): DataView => new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
const damaged = (): ImportError => new ImportError("The zip is damaged or truncated.");

async function directoryOf({ size, slice }: Archive): Promise<Uint8Array> {
  const tail = viewOf(await slice(Math.max(size - 66_000, 0), size));
  let at = tail.byteLength - 22;
  while (tail.getUint32(at, true) !== SIGNATURE.end) at--;
  let [length, start] = [tail.getUint32(at + 12, true), tail.getUint32(at + 16, true)];
  if (at >= 20 && tail.getUint32(at - 20, true) === SIGNATURE.locator64) {
    const place = Number(tail.getBigUint64(at - 12, true));
    if (place + 56 > size) throw damaged();
    const end = viewOf(await slice(place, place + 56));
    [length, start] = [Number(end.getBigUint64(40, true)), Number(end.getBigUint64(48, true))];
  }
  if (start + length > size || length > FOLDER_LIMITS.bytes) throw damaged();
  return slice(start, start + length);
}

function membersOf(directory: Uint8Array): Map<string, Member> {
  const [view, decoder, members] = [viewOf(directory), new TextDecoder(), new Map<string, Member>()];
  for (let at = 0, count = 1; at < directory.length; count++) {
    assertEntryCount(count);
    if (view.getUint32(at, true) !== SIGNATURE.entry) throw damaged();
    const extras = at + 46 + view.getUint16(at + 28, true);
    const comment = extras + view.getUint16(at + 30, true);
    let wide = extras;
    while (wide < comment && view.getUint16(wide, true) !== 1) wide += 4 + view.getUint16(wide + 2, true);
    wide -= 4;
    const [size, packed, offset] = [24, 20, 42].map((field) => {
      const value = view.getUint32(at + field, true);
      return value === IN_ZIP64 ? Number(view.getBigUint64((wide += 8), true)) : value;
    }) as [number, number, number];
    const path = decoder
      .decode(directory.subarray(at + 46, extras))
      .replaceAll("\\", "/")
      .replace(/^(\.\/)+/, "");
    const isLink = view.getUint16(at + 40, true) >> 12 === 0o12;
    const isPlain = path.length < 1024 && !/(^|\/)\.{0,2}(\/|$)/.test(path);
    if (isPlain && !isLink) {
      const [flags, method] = [view.getUint16(at + 8, true), view.getUint16(at + 10, true)];
      members.set(path, { offset, packed, size, method, isEncrypted: (flags & 1) === 1 });
    }
    at = comment + view.getUint16(at + 32, true);
  }
  return members;
}

/** A zip's own word for a size is checked as the bytes come, and never trusted. */
async function unpack(
  archive: Archive,
  path: string,
  { offset, packed, size, method }: Member,
): Promise<Uint8Array> {
  assertImportSize(size);
  const fault = (cause: string): Error => new UnreadableFolder(`${path} in the zip ${cause}.`);
  if (method !== 0 && method !== 8)
    throw fault("is compressed in a way that cannot be read. Unpack the zip first");
  if (offset + 30 + packed > archive.size || packed > size * 1.1 + 1024) throw fault("is damaged");
  const head = viewOf(await archive.slice(offset, offset + 30));
  if (head.getUint32(0, true) !== SIGNATURE.local) throw fault("is damaged");
  const start = offset + 30 + head.getUint16(26, true) + head.getUint16(28, true);
  const data = await archive.slice(start, start + packed);
  // The spare byte shows if there is more.
  const bytes = new Uint8Array(size + 1);
  let filled = 0;
  const take = (chunk: Uint8Array): void => {
    bytes.set(chunk, filled);
    filled += chunk.length;
  };
  const { Inflate, inflateSync } = await (fflate ??= import("fflate"));
  try {
    if (method === 0) take(data);
    // Setting up a stream costs more than a small file does.
    else if (packed <= STEP) filled = inflateSync(data, { out: bytes }).length;
    else {
      const inflate = new Inflate(take);
      for (let at = 0; at < packed; at += STEP)
        inflate.push(data.subarray(at, at + STEP), at + STEP >= packed);
    }
    if (filled > size) throw new RangeError();
  } catch {
    throw fault("is damaged, or larger than the zip says");
  }
  if (filled < size) throw fault("is damaged");
  return bytes.subarray(0, size);
}

/** The files in a zip. One folder that holds them all, as in a download of a repository, is the top. */
export async function zipTree(zip: Archive): Promise<Tree> {
  const archive = zip.size > READ_WHOLE ? zip : archiveOf(await zip.slice(0, zip.size));
  const members = await directoryOf(archive)
    .then(membersOf)
    .catch((error: unknown) => {
      throw error instanceof RangeError ? damaged() : error;
    });
  if ([...members.values()].some(({ isEncrypted }) => isEncrypted))
    throw new ImportError("The zip is protected by a password. Unpack it, and open the folder.");
  const paths = [...members.keys()].filter((path) => !/^(__MACOSX\/|\.DS_Store$)/.test(path));
  const first = /^[^/]+(?<!\.lproj|\.xcodeproj)\//.exec(paths[0] ?? "")?.[0] ?? "";
  const top = paths.every((path) => path.startsWith(first)) ? first : "";
  return treeOf(
    paths.map((path) => path.slice(top.length)),
    (path) => unpack(archive, path, members.get(top + path)!),
  );
}
