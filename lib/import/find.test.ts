import { strToU8, zipSync } from "fflate";
import { describe, expect, test } from "vitest";
import { loadWasm } from "../node/wasm";
import { filesOf } from ".";
import { listFiles, sourcesOf, treeOf } from "./folder/list";
import { openTree } from "./folder/open";
import { archiveOf, zipTree } from "./folder/zip";
import { fixture, read, rowsOf, titled } from "./testing";
import { contextMenuView, contextMenuXib, KILN, mainMenuXib, xcodeProject, zipOf } from "./testing/apps";

const tree = (files) => treeOf(Object.keys(files), (path) => strToU8(files[path]));
const open = async (files, choice = {}) => (await openTree(tree(files), { loadWasm }, choice)).opened;
const messages = ({ notes }) => notes.map(({ message }) => message).join("\n");
const template = (title) =>
  `const { Menu } = require("electron");\nMenu.setApplicationMenu(Menu.buildFromTemplate([{ role: "appMenu" }, { label: "Go", submenu: [{ label: "${title}", click() {} }] }]));`;
const electronPackage = (more) => JSON.stringify({ ...more, devDependencies: { electron: "*" } });
const plist = (body) => `<plist><dict>${body}</dict></plist>`;

describe("listing", () => {
  test("leaves out hidden, ignored, dependency and build folders, but not sources that have such names", async () => {
    const kept = [
      "app/menu.js",
      "com.kiln.app/menu.js",
      "logs/kept/a.js",
      "package.json",
      "packages/build/package.json",
      "src/build/menu.js",
      "src/docs/menu.js",
      "src/ui/generated/a.js",
    ];
    const skipped = [
      ".cache/a.js",
      "node_modules/a/a.js",
      "build/a.js",
      "packages/build/dist/a.js",
      "logs/old/a.js",
    ];
    const files = Object.fromEntries(
      [...kept, ...skipped, "Kiln.app/Contents/a.js", "src/generated/a.js"].map((path) => [path, ""]),
    );
    const ignores = { ".gitignore": "generated/\nlogs/*\n!logs/kept", "src/ui/.gitignore": "!generated" };
    expect(await listFiles(tree({ ...files, ...ignores }))).toEqual(kept);
  });

  test("stops at the limits", async () => {
    const entries = Array.from({ length: 200_001 }, (_, at) => ({ name: `${at}`, isFolder: false }));
    await expect(listFiles({ list: () => entries, read: () => new Uint8Array() })).rejects.toThrow(
      "200,000 entries",
    );
    const large = { length: 9_000_000, subarray: () => [] };
    const paths = Array.from({ length: 23 }, (_, at) => `${at}.js`);
    const sources = sourcesOf({ read: () => large }, paths);
    const results = await Promise.allSettled(paths.map((path) => sources.peek(path)));
    expect(results.filter(({ reason }) => reason?.message.includes("200 MB"))).toHaveLength(1);
  });
});

describe("finding", () => {
  test("joins an app's formats and interface files, with each note's and origin's file", async () => {
    const opened = await open(KILN);
    const { design, origins } = opened;
    expect(filesOf(opened)).toEqual(["Kiln/MainMenu.xib", "Kiln/Shelf.xib", "Kiln/Views/PotRow.swift"]);
    expect(design).toMatchObject({ name: "Kiln", minimumMacOS: 14.2, importedFrom: { app: "Kiln" } });
    expect(design.children.slice(1).map((menu) => menu.children.map(({ title }) => title))).toEqual([
      ["Clear Shelf", "Label Shelf"],
      ["Glaze", "Discard"],
    ]);
    expect(titled(design, "Load").id).toBe("row0");
    expect(origins.get(titled(design, "Clear Shelf").id)).toMatchObject({ file: "Kiln/Shelf.xib", line: 6 });
    expect(origins.get(titled(design, "Discard").id)).toMatchObject({
      file: "Kiln/Views/PotRow.swift",
      line: 8,
    });
    expect((await open(KILN)).design).toEqual(design);
  });

  test("says which of several apps it took, and takes another by name", async () => {
    expect((await open(KILN)).notes[0].message).toBe(
      "This folder holds 2 apps. “Kiln” was opened, and not “Launcher”.",
    );
    const chosen = await open(KILN, { app: "launcher" });
    expect([filesOf(chosen), chosen.choice, chosen.apps]).toEqual([
      ["Launcher/Main.xib"],
      undefined,
      ["Kiln", "Launcher"],
    ]);
    await expect(open(KILN, { app: "Oven" })).rejects.toThrow(
      "no app “Oven” with menus. It has “Kiln” and “Launcher”",
    );
  });

  test("an app has its frameworks and local packages, and not another system's target or a file in no target", async () => {
    const opened = await open({
      "Kiln.xcodeproj/project.pbxproj": xcodeProject({
        Phone: { folders: ["Phone"], settings: { SDKROOT: "iphoneos" } },
        Kit: { folders: ["Kit"], type: "framework" },
        Mac: { files: ["Mac/MainMenu.xib", "Mac/Samples/Row.swift"], embeds: ["Kit"] },
      }),
      "Mac/MainMenu.xib": mainMenuXib("Kiln", "Load"),
      "Mac/Samples/Row.swift": contextMenuView("Row", "Weigh"),
      "Mac/Old.xib": contextMenuXib("Old", "Forgotten"),
      "Kit/Shelf.xib": contextMenuXib("Shelf", "Clear"),
      "Phone/Row.swift": contextMenuView("Row", "Swipe", "Tap", "Pinch"),
      "Packages/Pots/Package.swift": `[.executableTarget(name: "Try"), .target(name: "Pots", path: "Sources")]`,
      "Packages/Pots/Sources/Try/Trial.xib": contextMenuXib("Trial", "Run"),
      "Packages/Pots/Sources/Pot.xib": contextMenuXib("Pot", "Glaze"),
      "Packages/Pots/Support/Support.xcodeproj/project.pbxproj": xcodeProject({}),
      "Packages/Pots/Support/Bench/MainMenu.xib": mainMenuXib("Bench", "Time"),
    });
    expect(filesOf(opened)).toEqual([
      "Mac/MainMenu.xib",
      "Kit/Shelf.xib",
      "Mac/Samples/Row.swift",
      "Packages/Pots/Sources/Pot.xib",
    ]);
    expect(opened.sources.has("Phone/Row.swift")).toBe(false);
  });

  test("an editable nib is read in its own language, with a note about its compiled copy", async () => {
    const nib = (language) => `${language}.lproj/MainMenu.nib`;
    const opened = await open({
      "Kiln.xcodeproj/project.pbxproj": xcodeProject({ Kiln: { files: [nib("de"), nib("Base")] } }),
      [`${nib("de")}/designable.nib`]: mainMenuXib("Kiln", "Laden"),
      [`${nib("Base")}/designable.nib`]: mainMenuXib("Kiln", "Load"),
    });
    expect(filesOf(opened)).toEqual([`${nib("Base")}/designable.nib`]);
    expect(opened.notes.map(({ message }) => message).join()).toContain("compiled copy");
  });

  test("in a workspace it takes the package with the menu bar, and leaves out tests, examples and compiled script", async () => {
    const opened = await open({
      "package.json": "{}",
      "packages/web/src/Dropdown.jsx": "export const rows = [{ label: 'More', submenu: [] }];",
      "packages/desktop/package.json": electronPackage({ name: "@kiln/desktop" }),
      "packages/desktop/src/docs/menu.ts": template("Real"),
      "packages/desktop/src/docs/menu.js": template("Compiled"),
      "packages/desktop/src/menu.test.ts": template("Test"),
      "examples/one/package.json": electronPackage({ name: "one" }),
      "examples/one/menu.js": template("Example"),
    });
    expect([opened.apps, opened.from.parts]).toEqual([
      ["Kiln"],
      [{ format: "electron", entries: ["packages/desktop/src/docs/menu.ts"] }],
    ]);
    expect(messages(await open({ "examples/menu.js": template("Example") }))).toContain(
      "among its tests or examples",
    );
  });

  test.each(["desktop-legacy", "src-safari"])(
    "an app in %s is offered, and not taken first",
    async (aside) => {
      const opened = await open({
        [`${aside}/package.json`]: electronPackage({ productName: "Aside" }),
        [`${aside}/menu.js`]: template("One"),
        [`${aside}/more.js`]: template("Two"),
        "golden/package.json": electronPackage({ productName: "The Real One" }),
        "golden/menu.js": template("Real"),
      });
      expect(opened.apps).toEqual(["The Real One", "Aside"]);
    },
  );

  test.each([
    [
      "an Xcode project and its Info.plist",
      {
        "K.xcodeproj/project.pbxproj": xcodeProject(
          {
            Mac: {
              files: ["Row.xib"],
              settings: {
                INFOPLIST_FILE: "$(SRCROOT)/Mac/Info.plist",
                PRODUCT_NAME: "$(TARGET_NAME) Kiln",
                MACOSX_DEPLOYMENT_TARGET: "10.13",
              },
            },
          },
          ["en", "Base", "German", "pt_BR"],
        ),
        "Mac/Info.plist": plist("<key>CFBundleName</key><string>$(PRODUCT_NAME) &amp; Co</string>"),
      },
      { name: "Mac Kiln & Co", minimumMacOS: 11, languages: ["de", "pt-BR"] },
    ],
    [
      "Info.plist alone",
      {
        "Support/Info.plist": plist(
          "<key>CFBundleDisplayName</key>\n<string>Ofen</string><key>LSMinimumSystemVersion</key><string>12.3</string><key>CFBundleDevelopmentRegion</key><string>de</string><key>CFBundleLocalizations</key><array><string>de</string> <string>fr</string></array>",
        ),
      },
      { name: "Ofen", minimumMacOS: 12.3, language: "de", languages: ["fr"] },
    ],
    [
      "Package.swift",
      { "Package.swift": 'let package = Package(\n name: "Kiln", platforms: [.iOS(.v17), .macOS(.v15)])' },
      { name: "Kiln", minimumMacOS: 15 },
    ],
    [
      "XcodeGen's project.yml",
      { "project.yml": "name: Kiln\noptions:\n  deploymentTarget:\n    macOS: '12.0'" },
      { name: "Kiln", minimumMacOS: 12 },
    ],
  ])("the app's facts come from %s", async (_, files, facts) => {
    expect((await open({ ...files, "Row.xib": contextMenuXib("Row", "Glaze") })).design).toMatchObject(facts);
  });

  test("an Electron app's facts come from package.json", async () => {
    const build = { productName: "Kiln Pro", mac: { minimumSystemVersion: "12.0.0" } };
    const { design } = await open({
      "package.json": electronPackage({ name: "kiln", build }),
      "menu.js": template("Up"),
    });
    expect(design).toMatchObject({ name: "Kiln Pro", minimumMacOS: 12 });
  });

  test("a Tauri app's facts come from its configuration for release", async () => {
    const { design, from } = await open({
      "desktop/src-tauri/tauri.conf.json": JSON.stringify({
        productName: "Kiln Dev",
        bundle: { macOS: { minimumSystemVersion: "12.0" } },
      }),
      "desktop/src-tauri/tauri.conf.release.json": JSON.stringify({ productName: "Kiln" }),
      "desktop/src-tauri/src/menu.rs": fixture("tauri-menu.rs"),
      "web/Dropdown.jsx": "export const rows = [{ label: 'More', submenu: [] }];",
    });
    expect([design.minimumMacOS, from.label, from.parts.length]).toEqual([12, "Kiln", 1]);
  });

  test("a second menu bar and another language's copy are left out, each with a note", async () => {
    const { design, notes } = await open({
      "About.xib": mainMenuXib("Kiln", "Stale", "Staler"),
      "de.lproj/MainMenu.xib": mainMenuXib("Kiln", "Laden"),
      "en.lproj/MainMenu.xib": mainMenuXib("Kiln", "Load"),
    });
    expect(rowsOf(titled(design, "Firing"))).toEqual(["Load"]);
    expect(notes).toMatchObject([
      { file: "de.lproj/MainMenu.xib", message: expect.stringContaining("another language's copy") },
      { file: "About.xib", line: 5, message: expect.stringContaining("one menu bar") },
    ]);
  });

  test("a broken file is a note, unless it has the menu bar", async () => {
    const cut = (path) => ({ ...KILN, [path]: KILN[path].slice(0, -60) });
    expect((await open(cut("Kiln/Shelf.xib"))).notes).toContainEqual({
      file: "Kiln/Shelf.xib",
      message: expect.stringContaining("could not be read"),
    });
    await expect(open(cut("Kiln/MainMenu.xib"))).rejects.toThrow(
      /^Kiln\/MainMenu.xib: Line \d+: .*holds “Launcher”/,
    );
    await expect(open({ "a.js": "run()" })).rejects.toThrow("No menus were found in this folder.");
  });
});

describe("menus that are not read are named", () => {
  const OBJECTIVE_C = '#import "Tray.h"\n- (void)fill {\n  NSMenu *menu = [[NSMenu alloc] init];\n}';

  test("in a refusal", async () => {
    await expect(read(fixture("catalyst-menubuilder.swift"))).rejects.toThrow(/^Line 3: .*UIMenuBuilder/);
    await expect(read(OBJECTIVE_C)).rejects.toThrow(/^Line 3: .*Objective-C/);
    await expect(open({ "App/Tray.m": OBJECTIVE_C })).rejects.toThrow("Objective-C code, in App/Tray.m:3");
    await expect(open({ "menu.coffee": "# Menus\nbar = Menu.buildFromTemplate rows" })).rejects.toThrow(
      "CoffeeScript, in menu.coffee:2",
    );
  });

  test("in a note", async () => {
    const { notes } = await read(fixture("swiftui-with-uimenubuilder.swift"));
    expect(notes).toContainEqual({ line: 6, message: expect.stringContaining("UIMenuBuilder") });
    expect((await open({ ...KILN, "Kiln/Tray.m": OBJECTIVE_C })).notes).toContainEqual({
      file: "Kiln/Tray.m",
      line: 3,
      message: expect.stringContaining("Objective-C"),
    });
  });
});

test("base64 as Xcode 3 wrote it is read", async () => {
  expect(rowsOf(titled((await read(fixture("xib-old-base64.xib"))).design, "Kiln"))).toEqual(["Reheat…"]);
});

describe("a zip", () => {
  const openZip = async (bytes) => (await openTree(await zipTree(archiveOf(bytes)), { loadWasm }, {})).opened;
  const directoryOf = (bytes) => Buffer.from(bytes.buffer).indexOf("PK\u0001\u0002");

  test("gives what its folder gives, with or without a folder at the top", async () => {
    const { design } = await open(KILN);
    expect((await openZip(zipOf(KILN))).design).toEqual(design);
    expect((await openZip(zipOf({ ...KILN, "../__MACOSX/a": "" }, "kiln-main/"))).design).toEqual(design);
  });

  test("has no links, and no paths that lead out of it", async () => {
    const bytes = zipSync({
      "a.js": strToU8(""),
      "../b.js": strToU8(""),
      "/c.js": strToU8(""),
      "d.js": [strToU8("a.js"), { os: 3, attrs: 0o120777 << 16 }],
    });
    expect(await listFiles(await zipTree(archiveOf(bytes)))).toEqual(["a.js"]);
  });

  test("that is cut, locked or larger than it says is refused by name", async () => {
    const changed = (change) => {
      const bytes = zipOf({ "menu.js": template("Up") + " ".repeat(50_000) });
      change(new DataView(bytes.buffer), directoryOf(bytes));
      return openZip(bytes);
    };
    await expect(openZip(zipOf(KILN).subarray(0, 900))).rejects.toThrow("damaged or truncated");
    await expect(changed((view, at) => view.setUint16(at + 8, 1, true))).rejects.toThrow("password");
    await expect(changed((view, at) => view.setUint32(at + 24, 500, true))).rejects.toThrow(
      "larger than the zip says",
    );
  });
});
