import { type Importer, ImportError } from "../types";

export const importSwiftUI: Importer = () =>
  Promise.reject(new ImportError("This format cannot be imported yet."));
