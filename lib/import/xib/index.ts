import { type Importer, ImportError } from "../types";

export const importXib: Importer = () =>
  Promise.reject(new ImportError("This format cannot be imported yet."));
