import { EventEmitter } from "node:events";
import path from "node:path";
import type { MessageBoxOptions } from "electron";
import { assertApplicationMenu, buildRows } from "./electron-rules";
import { type Effects, type Exports, loader, type Platform, type Row, shownLabel } from "./run";

class Image {
  constructor(readonly source?: string) {}
  isEmpty = (): boolean => !this.source;
  getSize = (): object => ({ width: 32, height: 32 });
  resize = (): Image => new Image(this.source);
  setTemplateImage = (): void => undefined;
  toDataURL = (): string | undefined => this.source;
}

export class Window extends EventEmitter {
  /** What has been sent to the page, and the style sheets that it has been given. */
  readonly sent: unknown[][] = [];
  readonly css: string[] = [];
  readonly webContents = Object.assign(new EventEmitter(), {
    ipc: new EventEmitter(),
    send: (...message: unknown[]) => this.emit("message", ...structuredClone(message)),
    insertCSS: async (css: string) => this.css.push(css),
    getZoomFactor: () => 1,
  });

  constructor(readonly options: { webPreferences?: Record<string, unknown> } = {}) {
    super();
    this.on("message", (...message) => this.sent.push(message));
  }

  fullScreen = false;
  isFullScreen = (): boolean => this.fullScreen;
  loadFile = async (): Promise<boolean> => this.webContents.emit("dom-ready");
}

/** Stands in for Electron's main process, and throws where Electron would throw or silently misbehave. */
export class ElectronDouble implements Effects {
  readonly urls: string[] = [];
  readonly prompts: Row[][] = [];
  readonly windows: Window[] = [];
  readonly trays: { rows?: Row[]; hasFace: boolean }[] = [];
  readonly openDialogs: unknown[] = [];
  /** The files that the app has written, by path. */
  readonly disk = new Map<string, string>();
  readonly log: unknown[][] = [];
  applicationMenu?: Row[];
  dockMenu?: Row[];
  locale = "en-US";
  /** The image of any SF Symbol, as a URL. */
  symbolUrl = (name: string): string => `data:,${encodeURIComponent(name)}`;
  /** Whether any of Electron has been called. */
  touched = false;

  constructor(readonly platform: Platform) {}

  private menus(): object {
    const { platform, prompts, windows } = this;
    return {
      buildFromTemplate(template: unknown) {
        const rows = buildRows(template, platform);
        const popup = ({ x, y }: { x?: number; y?: number } = {}): void => {
          if (windows.length === 0) throw new Error("A menu cannot pop up without a window.");
          if (Number.isInteger(x) !== Number.isInteger(y)) throw new Error("Give both x and y, or neither.");
          prompts.push(rows);
        };
        return { rows, popup };
      },
      setApplicationMenu: ({ rows }: { rows: Row[] }) => {
        assertApplicationMenu(rows, platform);
        this.applicationMenu = rows;
      },
    };
  }

  private showMessageBox({
    buttons = [],
    cancelId = -1,
    normalizeAccessKeys,
  }: MessageBoxOptions): Promise<object> {
    if (buttons[cancelId] === undefined) throw new Error("Escape would choose a button that is not Cancel.");
    return new Promise((resolve) => {
      const rows = buttons.map((label, response) => {
        const click = (): void => resolve({ response });
        return {
          label: normalizeAccessKeys ? shownLabel(label) : label,
          enabled: true,
          visible: true,
          click,
        };
      });
      this.prompts.push(rows);
    });
  }

  private api(files: Record<string, string>): Record<string, unknown> {
    const { platform, windows, trays } = this;
    const onMac = (source: string): Image => new Image(platform === "darwin" ? source : undefined);
    return {
      Menu: this.menus(),
      app: Object.assign(new EventEmitter(), {
        whenReady: async () => undefined,
        getAppPath: () => "/app",
        getPath: () => "/data",
        getLocale: () => this.locale,
        getFileIcon: async () => new Image("data:,app"),
        addRecentDocument: () => undefined,
        dock:
          platform === "darwin"
            ? { setMenu: ({ rows }: { rows: Row[] }) => (this.dockMenu = rows) }
            : undefined,
      }),
      BaseWindow: { getFocusedWindow: () => windows[0] ?? null },
      BrowserWindow: class extends Window {
        constructor(options: Window["options"]) {
          super(options);
          windows.push(this);
        }
      },
      Tray: class {
        rows?: Row[];
        hasFace: boolean;
        constructor(image: Image) {
          this.hasFace = !image.isEmpty();
          trays.push(this);
        }
        setToolTip = (): void => undefined;
        setTitle = (): boolean => (this.hasFace ||= platform === "darwin");
        setImage = (image: Image): boolean => (this.hasFace = !image.isEmpty());
        setContextMenu = ({ rows }: { rows: Row[] }): Row[] => (this.rows = rows);
      },
      dialog: {
        showMessageBox: (...all: MessageBoxOptions[]) => this.showMessageBox(all.at(-1)!),
        showOpenDialog: async (options: unknown) => ({
          filePaths: [`/chosen-${this.openDialogs.push(options)}`],
        }),
      },
      shell: { openExternal: async (url: string) => this.urls.push(url) },
      nativeImage: {
        createEmpty: () => new Image(),
        createMenuSymbol: (name: string) => onMac(this.symbolUrl(name)),
        createFromNamedImage: (name: string) => onMac(`data:,${name}`),
        createFromDataURL: (url: string) => new Image(url),
        createFromPath: (file: string) => new Image(files[path.posix.relative("/app", file)]),
      },
    };
  }

  /** Loads one of an app's files, given by path, as Electron's main process would. */
  run(files: Record<string, string>): (name: string) => Exports {
    const api = this.api(files);
    const electron = {};
    for (const name in api) {
      const get = (): unknown => {
        this.touched = true;
        return api[name];
      };
      Object.defineProperty(electron, name, { enumerable: true, get });
    }
    const readFileSync = (file: string): string => {
      const text = this.disk.get(file) ?? files[path.posix.relative("/app", file)];
      if (text === undefined) throw new Error(`There is no file ${file}.`);
      return text;
    };
    const fs = { readFileSync, writeFileSync: (file: string, text: string) => this.disk.set(file, text) };
    const console = { log: (...parts: unknown[]) => this.log.push(parts) };
    const packages = { electron, "node:path": path.posix, "node:fs": fs };
    return loader(files, packages, { process: { platform: this.platform }, console });
  }
}
