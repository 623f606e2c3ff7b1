import type { ReactNode } from "react";
import { languageName } from "@/lib/design/language-name";
import { resolve } from "@/lib/design/resolve";
import type { TextField } from "../model/field";
import { FIELDS } from "../model/fields";
import { textsToTranslate } from "../model/languages";
import * as parse from "../model/parse";
import type { ControlProps } from "./control";
import { AddLanguage } from "./lists";
import { TextControl } from "./TextControl";

export function TranslationsControl({ subjects, design }: ControlProps): ReactNode {
  const subject = subjects[0]!;
  const texts = textsToTranslate(subject, design);
  return (
    <>
      {resolve(design).languages.map((code) => (
        <div key={code} className="flex flex-col gap-1.5">
          <h4 className="text-xs font-semibold text-muted">{languageName(code)}</h4>
          {texts.map(([property, placeholder]) => {
            const { label } = FIELDS[property];
            const path = ["translations", code, property] as const;
            const field: TextField = { control: "text", label, path, parse: parse.text, placeholder };
            const name = `${label} in ${languageName(code)}`;
            return (
              <TextControl
                key={property}
                field={field}
                subjects={subjects}
                design={design}
                name={name}
                lang={code}
              />
            );
          })}
        </div>
      ))}
      <AddLanguage label="Add language" design={design} />
    </>
  );
}
