import { LIMITS } from "../../design/limits";
import { suggestAction } from "../../design/names";
import { STANDARD_ITEMS, standardItemForSelector } from "../../design/standard-items";
import type { AnyProperties } from "../../design/types";
import type { Command } from "../standard";
import { everythingIn, type Expression, labelled, nameOf } from "../swift/code";
import type { Evaluator } from "../swift/evaluator";
import type { Bound } from "../swift/scope";
import { triggerIn } from "./triggers";

export type Effect = Command & Pick<AnyProperties, "url" | "identifier" | "sheet">;

/** Methods whose names say nothing about the command. */
const VAGUE =
  /^(toggle|send|post|print|perform|run|call|callAsFunction|action|handler|wrappedValue|set|removeAll|dismiss|subscript|init)$/;
const APPENDS = /^appending(PathComponent)?$/;
const SYSTEM_RECEIVER = /^(NSApp|NSApplication|NSDocumentController|NSFontManager)\b/;

/** Names the actions of a file's buttons. Two buttons share a name only if they run the same code. */
export class Actions {
  /** Action sheets' ids by what presents them. Undefined where several have one trigger. */
  readonly sheets = new Map<string, string | undefined>();
  private readonly sources = new Map<string, unknown>();
  private readonly suffixes = new Map<string, number>();

  constructor(private readonly evaluator: Evaluator) {}

  fromTitle(title: string, source: unknown = {}): string {
    const stem = suggestAction(title);
    let name = stem;
    while (this.sources.has(name) && this.sources.get(name) !== source) {
      this.suffixes.set(stem, (this.suffixes.get(stem) ?? 1) + 1);
      name = `${stem}${/\d$/.test(stem) ? "_" : ""}${this.suffixes.get(stem)}`;
    }
    this.sources.set(name, source);
    return name;
  }

  private string(bound: Bound): string | undefined {
    const { code, scope } = this.evaluator.reduce(bound, ["URL"]);
    if (
      code.form === "call" &&
      code.callee.form === "member" &&
      code.callee.base &&
      APPENDS.test(code.callee.name)
    ) {
      const [base, path] = [code.callee.base, code.args[0]?.value].map(
        (part) => part && this.evaluator.deeper(() => this.string({ code: part, scope })),
      );
      const isPath = /^(path|component)?$/.test(code.args[0]?.label ?? "");
      return base && path && isPath
        ? `${base.replace(/\/$/, "")}/${path.replace(/^\//, "")}`.slice(0, LIMITS.text)
        : undefined;
    }
    const inner =
      code.form === "call" &&
      /^(URL|init|Selector|NSSelectorFromString)$/.test(nameOf(code) ?? "") &&
      code.args[0];
    const value = this.evaluator.constant(inner ? { code: inner.value, scope } : { code, scope });
    return typeof value === "string" && value && value.length <= 1000 ? value : undefined;
  }

  url(bound: Bound): string | undefined {
    const url = this.string(bound);
    return url && /^[a-z][\w+.-]*:/i.test(url) ? url : undefined;
  }

  /** The standard command or the URL behind a function of this file that does nothing else. */
  private passedOn({ code, scope }: Bound): Effect | undefined {
    const call: Expression = code.form === "call" ? code : { ...code, form: "call", callee: code, args: [] };
    const called = this.evaluator.lookup.invocation({ code: call, scope });
    const only = called?.member.body.length === 1 && { code: called.member.body[0]!, scope: called.scope };
    const effect = only ? this.known(only, false) : undefined;
    return effect?.action ? undefined : effect;
  }

  /** What one statement does, if it is something that a design can say. */
  private known(bound: Bound, isNamed = true): Effect | undefined {
    const { code, scope } = bound;
    const target = code.form === "call" ? code.callee : code;
    const name = nameOf(target);
    if (!name) return undefined;
    const argument = (label: string): unknown => {
      const value = code.form === "call" && labelled(code, label);
      return value ? this.evaluator.constant({ code: value, scope }) : undefined;
    };
    const tag = Number.isSafeInteger(argument("tag")) ? Number(argument("tag")) || undefined : undefined;
    const first = code.form === "call" ? code.args[0]?.value : undefined;

    const url = first && /^open(URL|Link)?$/.test(name) && this.url({ code: first, scope });
    if (url) return { url };
    const sends = first && /^(sendAction|tryToPerform)$/.test(name);
    const selector = sends
      ? (/^#selector\((?:\w+\.)*`?(\w+)/.exec(first.text)?.[1]?.concat(":") ??
        this.string({ code: first, scope }))
      : SYSTEM_RECEIVER.test(target.text) || /Document/.test(name)
        ? `${name}:`
        : undefined;
    const standard =
      name === STANDARD_ITEMS.settings.action ||
      target.text === "openSettings" ||
      /^show(Settings|Preferences)Window:$/.test(selector ?? "")
        ? "settings"
        : standardItemForSelector(selector ?? "", tag);
    if (standard) return { standard };
    if (sends) return selector ? { action: selector.replace(/:$/, "") || undefined, tag } : undefined;
    if (!isNamed) return undefined;
    const passedOn = this.passedOn(bound);
    if (passedOn) return passedOn;

    const labels = code.form === "call" ? code.args.map(({ label }) => label) : [];
    const plain = labels.every((label) => label === "tag" || label === "identifier" || label === "isOn");
    if (!plain || VAGUE.test(name) || !/^\p{Ll}.{0,99}$/u.test(name)) return undefined;
    // In generated code, each list's selection stands between `actions` and the method.
    const source = target.text.replace(/\.selecting\(\w+\)|[?!]|^self\./g, "");
    if ((this.sources.get(name) ?? source) !== source) return undefined;
    this.sources.set(name, source);
    const identifier = argument("identifier");
    return {
      action: name,
      tag,
      identifier: (typeof identifier === "string" && identifier.slice(0, LIMITS.text)) || undefined,
    };
  }

  /** What a closure, or a method given by name, does. Failing anything better, its action is named for its title. */
  effectOf(bound: Bound | undefined, title: string): Effect {
    if (!bound) return { action: this.fromTitle(title) };
    const { code } = bound;
    let { scope } = bound;
    let statements: Expression[] = code.form === "closure" ? code.body : [code];
    const [constant] = statements;
    if (statements.length === 2 && constant?.form === "let" && nameOf(constant.value) === "URL") {
      scope = this.evaluator.declare(constant, scope);
      statements = statements.slice(1);
    }
    // A title that follows a state flips the state first.
    if (statements.length === 2 && nameOf(statements[0]) === "toggle") statements = statements.slice(1);
    const [wrapper] = statements;
    const block = statements.length === 1 && wrapper?.form === "call" && wrapper.args.at(-1)?.value;
    if (block && block.form === "closure" && /^(Task|withAnimation|async)$/.test(nameOf(wrapper) ?? ""))
      statements = block.body;

    const [only] = statements;
    const effect =
      only && statements.length === 1 && this.known(this.evaluator.argument({ code: only, scope }));
    if (effect) return effect;
    const opens = only?.form === "if" && statements.length === 1 && /\b(open|openURL)\(/.test(only.text);
    const address =
      opens && everythingIn(only).find((part) => part.form === "call" && nameOf(part) === "URL");
    const url = address && this.url({ code: address, scope });
    if (url) return { url };
    const sheet = this.sheets.get(triggerIn(this.evaluator, bound) ?? "");
    return sheet
      ? { sheet }
      : { action: this.fromTitle(title, statements.length > 0 ? `${title} ${code.text}` : undefined) };
  }
}
