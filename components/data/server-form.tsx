import type { ReactNode } from "react";
import { NeedsServer } from "./query-view";
import { useIsOnline } from "./tablet";
import { Button } from "../ui/button";
import { Form } from "../ui/field";
import { Notice } from "../ui/notice";

/** The frame of a form that needs the server: its offline notice, its refusal and its one button. */
export function ServerForm({
  action,
  label,
  variant = "primary",
  isComplete = true,
  onSubmit,
  children,
}: {
  action: { busy: boolean; error: string | undefined };
  label: string;
  variant?: "primary" | "danger";
  isComplete?: boolean;
  onSubmit(): unknown;
  children?: ReactNode;
}): ReactNode {
  const isOnline = useIsOnline();
  return (
    <Form onSubmit={() => isComplete && onSubmit()}>
      {!isOnline && <NeedsServer />}
      {children}
      {action.error && <Notice tone="bad">{action.error}</Notice>}
      <Button type="submit" variant={variant} busy={action.busy} disabled={!isOnline}>
        {label}
      </Button>
    </Form>
  );
}
