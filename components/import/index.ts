export { readImport } from "./readImport";
export { rememberReport } from "./report";
export { useFileDrop } from "./useFileDrop";
