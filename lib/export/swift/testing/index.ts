import { parseSwift } from "./parse";

export async function assertSwiftParses(text: string): Promise<void> {
  await parseSwift(text);
}
