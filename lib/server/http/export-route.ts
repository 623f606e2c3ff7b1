import { resolve } from "../../design/resolve";
import { isTarget, TARGET_IDS, TARGETS } from "../../export/targets";
import { RequestError } from "../errors";
import { route } from "./route";

function disposition(name: string): string {
  const plain = name.replace(/[^\w.+-]/g, "_");
  const encoded = Buffer.from(name).toString("hex").replace(/../g, "%$&");
  return `inline; filename="${plain}"${plain === name ? "" : `; filename*=UTF-8''${encoded}`}`;
}

export const getExport = route(async ({ store, id, params: { target = "" } }) => {
  if (!isTarget(target)) {
    throw new RequestError("unknown-target", `There is no such target. Use one of ${TARGET_IDS.join(", ")}.`);
  }
  const { design } = await store.read(id);
  const { name, text } = (await TARGETS[target].load()).single(resolve(design));
  // Never a type that a browser would run or draw.
  const type = target === "json" ? "application/json" : "text/plain; charset=utf-8";
  return new Response(text, { headers: { "content-type": type, "content-disposition": disposition(name) } });
});
