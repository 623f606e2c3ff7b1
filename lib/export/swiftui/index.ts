import type { Exporter } from "../types";

function pending(): never {
  throw new Error("This target is not built yet.");
}

export const swiftui: Exporter = { single: pending, project: pending };
