import type { ReactNode } from "react";

export default function Empty(): ReactNode {
  return <main>Empty</main>;
}
