import { type ReactNode, useContext } from "react";
import { FieldsContext, usePreview } from "./context";

/** A node's title, or the field for it while it is being renamed. */
export function Title({ id, children }: { id: string; children: ReactNode }): ReactNode {
  const fields = useContext(FieldsContext);
  const renaming = usePreview((state) => state.renaming === id);
  return fields && renaming ? <fields.Rename id={id} /> : children;
}
