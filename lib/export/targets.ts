import type { Exporter } from "./types";

export interface Target {
  readonly label: string;
  /** Of the single file, for highlighting. */
  readonly language: "swift" | "typescript" | "javascript" | "json" | "xml";
  readonly load: () => Promise<Exporter>;
}

// prettier-ignore
export const TARGETS = {
  swiftui: { label: "SwiftUI", language: "swift", load: async () => (await import("./swiftui")).swiftui },
  appkit: { label: "AppKit", language: "swift", load: async () => (await import("./appkit")).appkit },
  electron: { label: "Electron (TypeScript)", language: "typescript", load: async () => (await import("./electron")).electron },
  "electron-js": { label: "Electron (JavaScript)", language: "javascript", load: async () => (await import("./electron")).electronJs },
  tauri: { label: "Tauri", language: "typescript", load: async () => (await import("./tauri")).tauri },
  xib: { label: "XIB", language: "xml", load: async () => (await import("./xib")).xib },
  json: { label: "JSON", language: "json", load: async () => (await import("./json")).json },
} as const satisfies Record<string, Target>;

export type TargetId = keyof typeof TARGETS;
export const TARGET_IDS = Object.keys(TARGETS) as TargetId[];

export function isTarget(name: string): name is TargetId {
  return Object.hasOwn(TARGETS, name);
}
