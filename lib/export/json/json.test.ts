import Ajv from "ajv/dist/2020";
import { expect, it } from "vitest";
import { resolve } from "../../design/resolve";
import { TEMPLATES } from "../../design/templates";
import { randomDesigns } from "../../design/testing/random";
import { json } from ".";
import { jsonSchema } from "./json-schema";

const validate = new Ajv({ strict: false, validateFormats: false }).compile(JSON.parse(jsonSchema()));

it("exports the design itself, which the JSON Schema accepts", () => {
  for (const design of [...TEMPLATES.map((template) => template.design), ...randomDesigns(10)]) {
    const { name, text, lines } = json.single(resolve(design));
    expect(JSON.parse(text)).toEqual(design);
    expect(validate(JSON.parse(text)), JSON.stringify(validate.errors)).toBe(true);
    expect(text.split("\n")[lines.get("n1") - 1]).toContain('"id": "n1"');
    expect(name).toMatch(/^[\p{L}\p{N}_-]+\.menuwright\.json$/u);
  }
});

it("has a JSON Schema that refuses an unknown kind", () => {
  expect(validate({ ...TEMPLATES[0].design, children: [{ id: "a", kind: "ribbon" }] })).toBe(false);
});
