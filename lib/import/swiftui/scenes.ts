import type { AppShape } from "../../design/app-shape";
import type { Shortcut } from "../../design/shortcut";
import { everythingIn, type Expression, type Member, nameOf, type Of } from "../swift/code";
import type { SwiftFile } from "../swift/declarations";
import type { Evaluator } from "../swift/evaluator";
import { type Bound, type Invocation, type Scope, topScope } from "../swift/scope";
import { shortcutOf } from "./shortcuts";
import { rootOf } from "./site";
import { linksOf } from "./trace";

const OWN_SCENES = /^(Window|WindowGroup|UtilityWindow|DocumentGroup|Settings|MenuBarExtra)$/;
const APP = /\b(?:struct|class|extension) +\w+ *:[^{\n]*\bApp\b/;

export function isScene({ type }: Member): boolean {
  return /\bScene\b/.test(type);
}

/** One of SwiftUI's own scenes. */
export interface Scene {
  name: string;
  call: Bound<Of<"call">>;
  /** Those of the groups around it too. */
  modifiers: Bound<Of<"call">>[];
}

/** `Settings { … }`, and not an app's own `Settings.shared` or `Settings()`. */
function sceneName(code: Expression): string | undefined {
  const name = code.form === "call" && code.args.length > 0 && code.callee.text.replace(/^SwiftUI\./, "");
  return name && OWN_SCENES.test(name) ? name : undefined;
}

/** Whether a scene brings its own items: New Window, or the item that opens it. */
export function hasCommands({ modifiers }: Scene): boolean {
  return !modifiers.some(({ code }) => /^commandsRe(moved|placed)$/.test(nameOf(code) ?? ""));
}

/** The scenes that the `App` has on a Mac. */
export class Scenes {
  readonly all: Scene[] = [];
  /** The members that the `App` leads to, with their arguments, each after those that it uses. */
  readonly reached = new Map<Member, Scope>();
  /** Whether there is an `App` and all of its scenes were found. Only then is a scene known to be absent. */
  isWhole = false;
  readonly app?: Member;
  private readonly running = new Set<Member>();

  constructor(
    private readonly evaluator: Evaluator,
    private readonly entries: readonly SwiftFile[],
    /** A folder was opened, so what is not found is not there. */
    readonly isApp: boolean,
  ) {
    const { declarations } = evaluator;
    const texts = declarations.texts.all.filter(({ text }) => text.includes("Scene") && APP.test(text));
    const apps = texts
      .flatMap((text) => declarations.load(text) ?? [])
      .sort((a, b) => Number(b.compiled.includes("@main")) - Number(a.compiled.includes("@main")))
      .flatMap(({ types }) => types.filter(({ conformances }) => conformances.includes("App")));
    this.app = apps.flatMap(({ members }) => members.get("body") ?? [])[0];
    if (!this.app) return;
    this.isWhole = true;
    this.run({ member: this.app, scope: topScope(this.app.owner) }, []);
  }

  private run({ member, scope }: Invocation, modifiers: Scene["modifiers"]): void {
    if (this.running.has(member)) return;
    this.running.add(member);
    this.each(member.body, scope, modifiers);
    this.running.delete(member);
    if (!this.reached.has(member)) this.reached.set(member, scope);
  }

  private each(body: readonly Expression[], outer: Scope, modifiers: Scene["modifiers"]): void {
    let scope = outer;
    for (const code of body) {
      if (code.form === "let") scope = this.evaluator.declare(code, scope);
      // Before a `return`, the app may set itself up.
      else
        this.read({ code, scope }, modifiers, code !== body.at(-1) && !/^\p{Lu}\w*\s*[({]/u.test(code.text));
    }
  }

  private read({ code, scope }: Bound, around: Scene["modifiers"], mayBeOther: boolean): void {
    const { evaluator } = this;
    const { lookup } = evaluator;
    evaluator.step(code);
    if (code.form === "if")
      return this.each(evaluator.chosen({ code, scope }) ?? [...code.then, ...code.otherwise], scope, around);
    const links = linksOf(code).filter(({ name }) => !/^\p{Lu}/u.test(name));
    const modifiers = [...links.map(({ call }) => ({ code: call, scope })), ...around];
    // `SwiftUI.Settings { … }` and `Scenes.main()` look like a modifier of something.
    const roots = [
      rootOf(code),
      ...linksOf(code)
        .slice(0, 1)
        .map(({ call }) => call),
    ];
    for (const root of roots) {
      const name = sceneName(root);
      const bound = { code: root, scope };
      const own = lookup.bodyOf(bound) ?? lookup.invocation(bound);
      if (own && isScene(own.member)) this.run(own, modifiers);
      else if (root.form === "call" && name) this.all.push({ name, call: { code: root, scope }, modifiers });
      else if (root.form === "call" && nameOf(root) === "Group")
        for (const { value } of root.args)
          this.each(value.form === "closure" ? value.body : [value], scope, modifiers);
      else continue;
      for (const call of modifiers.slice(0, links.length)) {
        const helper = lookup.extension(["Scene"], nameOf(call.code)!, bound, call);
        if (helper && !this.reached.has(helper.member)) this.reached.set(helper.member, helper.scope);
      }
      return;
    }
    if (!mayBeOther || code.form === "name") this.isWhole = false;
  }

  /** The modifier that gives New Window another shortcut, where that item is for one scene alone. */
  newWindowKey(): { code: Expression; shortcut: Shortcut } | undefined {
    const [only, other] = this.all.filter((scene) => /Group$/.test(scene.name) && hasCommands(scene));
    if (!this.isWhole || other || only?.name !== "WindowGroup") return undefined;
    const key = only.modifiers.find(({ code }) => nameOf(code) === "keyboardShortcut");
    const { shortcut, test, implicitShift } = (key && shortcutOf(this.evaluator, key)) ?? {};
    return key && shortcut && !test && !implicitShift ? { code: key.code, shortcut } : undefined;
  }

  /** Undefined if it is not known. */
  has(scene: string): boolean | undefined {
    if (this.all.some(({ name }) => name === scene)) return true;
    if (this.isWhole) return false;
    // A package's scene is some window, and not the app's documents or its settings.
    const call = new RegExp(`\\b${scene}\\s*(\\{|\\((content|newDocument|viewing|editing):)`);
    const { all } = this.evaluator.declarations.texts;
    if (this.app && this.isApp && !all.some(({ text }) => text.includes("some Scene") && call.test(text)))
      return false;
    const bodies = this.entries.flatMap(({ members }) => members.filter(isScene));
    if (
      bodies.some(({ body }) =>
        body.flatMap((code) => everythingIn(code)).some((part) => sceneName(part) === scene),
      )
    )
      return true;
    // An export has no `App`, and says in a comment which scenes it is for.
    const comment = new RegExp(`^/// Written for an app .*with(out)? a \`${scene}\` scene`, "m");
    const stated = this.entries.map(({ text }) => comment.exec(text)).find(Boolean);
    return stated ? !stated[1] : undefined;
  }

  /** What the source says of the app. */
  shape(): AppShape {
    const says = (pattern: RegExp): boolean => this.entries.some(({ text }) => pattern.test(text));
    const isObservable = says(
      /^[^\S\n]*(@MainActor\s+)?@(Observable|Bindable)\b|@FocusedValue\(\w+\.self\)/m,
    );
    const isObject = says(/^[^\S\n]*@(StateObject|ObservedObject|FocusedObject|EnvironmentObject)\b/m);
    const shape: AppShape = {
      documentBased: this.has("DocumentGroup"),
      settingsScene: this.has("Settings"),
      observation: isObservable ? "observable" : isObject ? "observableObject" : undefined,
    };
    return Object.fromEntries(Object.entries(shape).filter(([, value]) => value !== undefined));
  }
}
