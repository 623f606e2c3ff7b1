import type { ReactNode } from "react";
import { Home } from "@/components/home/Home";
import { TemplatePicture } from "@/components/home/TemplatePicture";
import { TEMPLATES } from "@/lib/design/templates";

export default function Page(): ReactNode {
  const templates = TEMPLATES.map(({ design, ...rest }, at) => ({
    ...rest,
    picture: <TemplatePicture design={design} hue={205 + 24 * at} />,
  }));
  return <Home templates={templates} />;
}
