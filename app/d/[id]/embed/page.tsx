import type { ReactNode } from "react";
import { Embed, EmbedFailure } from "@/components/viewer/Embed";
import { type DesignRoute, readRoute } from "../route-design";

export { generateMetadata } from "../route-design";

export default async function Page(route: DesignRoute): Promise<ReactNode> {
  const { id, found, place } = await readRoute(route);
  return found.status === "ok" ? <Embed stored={found} place={place} /> : <EmbedFailure id={id} />;
}
