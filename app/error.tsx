"use client";
import type { ReactNode } from "react";
import { Message } from "@/components/share/Message";
import { Button } from "@/components/ui/Button";

export default function Failure({ error }: { error: Error & { digest?: string } }): ReactNode {
  return (
    <Message title="This page could not be shown">
      <p className="wrap-break-word text-muted">
        {error.digest
          ? `The server met an error, most often because its database does not answer. Its log has the cause, under ${error.digest}.`
          : error.message}
      </p>
      <p>
        <Button onClick={() => location.reload()}>Try Again</Button>
      </p>
    </Message>
  );
}
