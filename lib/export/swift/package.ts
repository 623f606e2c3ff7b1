import { capitalize, wordsOf } from "../../design/names";
import { block, type Code } from "../shared/code";
import type { ProjectFile } from "../types";
import { assetCatalog, jsonFile } from "./assets";
import { literal, printSwift, source } from "./syntax";
import type { Action } from "./vocabulary";
import type { Writer } from "./writer";

/** The suffix keeps the module from hiding a framework or a type when the app is called Photos or Image. */
function moduleName(appName: string): string {
  const words = wordsOf(appName).filter((word) => /^[a-z\d]+$/.test(word));
  const name = words.slice(0, 6).map(capitalize).join("").slice(0, 60);
  return `${/^[A-Z]/.test(name) ? name : `My${name}`}Demo`;
}

function stringCatalog({ design, strings }: Writer): unknown {
  const entries = strings.entries.map(({ key, text, translations }) => {
    const units = Object.entries({ [design.language]: text, ...translations })
      .sort(([a], [b]) => (a < b ? -1 : 1))
      .map(([language, value]) => [language, { stringUnit: { state: "translated", value } }]);
    // Xcode marks a key as stale when it cannot find it in the code, unless the key is managed manually.
    // Xcode 26 makes a symbol of each manual key, and fails the build if two differ only in case or punctuation.
    return [
      key,
      { extractionState: "manual", generatesSymbol: false, localizations: Object.fromEntries(units) },
    ];
  });
  return { sourceLanguage: design.language, strings: Object.fromEntries(entries), version: "1.0" };
}

function manifest(writer: Writer, name: string): Code {
  const { minimumMacOS, language } = writer.design;
  const version = Number.isInteger(minimumMacOS) ? `${minimumMacOS}.0` : String(minimumMacOS);
  return [
    "// swift-tools-version: 5.9",
    "",
    "import PackageDescription",
    "",
    block(
      "let package = Package(",
      [
        `name: ${literal(name)},`,
        `defaultLocalization: ${literal(language)},`,
        `platforms: [.macOS(${literal(version)})],`,
        block(
          "targets: [",
          `.executableTarget(name: ${literal(name)}, path: "Sources", resources: [.process("Resources")])`,
          "]",
        ),
      ],
      ")",
    ),
  ];
}

/** A Swift package around the generated file and the starter files, which are named without their extension. */
export function swiftPackage(writer: Writer, menus: Code, starters: Record<string, Code>): ProjectFile[] {
  const starter = (path: string, code: Code): ProjectFile => ({
    path,
    content: printSwift(code).text,
    starter: true,
  });
  return [
    starter("Package.swift", manifest(writer, moduleName(writer.design.name))),
    { path: "Sources/Menus.swift", content: printSwift(menus).text },
    ...Object.entries(starters).map(([name, code]) => starter(`Sources/${name}.swift`, code)),
    // Written even when it is empty: the manifest is the user's, so it must name the folder from the start.
    jsonFile("Sources/Resources/Menus.xcstrings", stringCatalog(writer)),
    ...assetCatalog("Sources/Resources/Menus.xcassets", writer.assets.values()),
  ];
}

export const STARTER_HEADER = ["// This file is yours. Menuwright writes it only if it is absent."];

/** The body of a starter's action: an open panel for Open…, and otherwise a line in the console. */
export function starterBody({ name, opens }: Pick<Action, "name" | "opens">): Code {
  if (!opens) return `print(${literal(name)})`;
  return source(`
let panel = NSOpenPanel()
panel.canChooseFiles = ${opens === "file"}
panel.canChooseDirectories = ${opens === "folder"}
guard panel.runModal() == .OK, let url = panel.url else { return }
NSDocumentController.shared.noteNewRecentDocumentURL(url)
print("Open", url.path)`);
}

export const COME_FORWARD = source(`
// A package's executable has no app bundle, so it starts without a menu bar unless it asks for one.
NSApp.setActivationPolicy(.regular)
NSApp.activate(ignoringOtherApps: true)`);
