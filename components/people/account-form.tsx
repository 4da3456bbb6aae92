import type { ReactNode } from "react";
import { NeedsServer } from "../data/query-view";
import { useIsOnline } from "../data/tablet";
import { Button } from "../ui/button";
import { Form } from "../ui/field";
import { Notice } from "../ui/notice";

/** The frame of each form here: its offline notice, its refusal and its one button. */
export function AccountForm({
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
