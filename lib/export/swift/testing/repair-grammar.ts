// i32.const 0, i32.const 4, call: the start of a function that does nothing else.
const ALLOCATE_NOTHING = [0x0c, 0x00, 0x41, 0x00, 0x41, 0x04, 0x10];

/**
 * The Swift grammar's scanner allocates its state with `calloc(0, 4)`, so each parse after the first starts from
 * whatever was in that memory, and then rejects `#selector`, `#if` and `#available`. This makes it `calloc(1, 4)`.
 * A grammar without the fault comes back unchanged.
 */
export function repairGrammar(wasm: Uint8Array): Uint8Array {
  const at = wasm.findIndex((_, start) =>
    ALLOCATE_NOTHING.every((byte, index) => wasm[start + index] === byte),
  );
  const repaired = Uint8Array.from(wasm);
  if (at >= 0) repaired[at + 3] = 1;
  return repaired;
}
