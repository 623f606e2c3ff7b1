import type { Exporter } from "../types";

function pending(): never {
  throw new Error("This target is not built yet.");
}

export const appkit: Exporter = { single: pending, project: pending };
