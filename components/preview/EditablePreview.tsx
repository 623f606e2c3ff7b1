import type { ReactNode } from "react";

export function EditablePreview(): ReactNode {
  return null;
}
