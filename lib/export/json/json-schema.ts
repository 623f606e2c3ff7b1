import * as z from "zod";
import { designSchema } from "../../design/schema";

/** The design format as a JSON Schema. It leaves out what may contain what, unique ids and the size limits. */
export function jsonSchema(): string {
  return `${JSON.stringify({ title: "Menuwright design", ...z.toJSONSchema(designSchema, { io: "input" }) }, null, 2)}\n`;
}
