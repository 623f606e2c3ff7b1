export { rememberReport } from "./report";
export { firstAnswer, setBackground, startSearch } from "./search";
export { useFileDrop } from "./useFileDrop";
export { chooseFolder, type Source } from "./source";
