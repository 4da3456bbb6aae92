import type { ReactNode } from "react";
import { useTranslations } from "use-intl";
import { NeedsServer } from "./query-view";
import { useIsOnline } from "./tablet";
import { Button } from "../ui/button";
import { Form } from "../ui/field";
import { Notice } from "../ui/notice";

/** The frame of a form that needs the server: its offline notice, its refusal and its buttons. */
export function ServerForm({
  action,
  label,
  variant = "primary",
  isComplete = true,
  onSubmit,
  onCancel,
  children,
}: {
  action: { busy: boolean; error: string | undefined };
  label: string;
  variant?: "primary" | "danger";
  isComplete?: boolean;
  onSubmit(): unknown;
  onCancel?(): void;
  children?: ReactNode;
}): ReactNode {
  const t = useTranslations("ui");
  const isOnline = useIsOnline();
  const submit = (
    <Button type="submit" variant={variant} busy={action.busy} disabled={!isOnline}>
      {label}
    </Button>
  );
  return (
    <Form onSubmit={() => isComplete && onSubmit()}>
      {!isOnline && <NeedsServer />}
      {children}
      {action.error && <Notice tone="bad">{action.error}</Notice>}
      {onCancel ? (
        <div className="flex justify-end gap-2">
          <Button onClick={onCancel}>{t("cancel")}</Button>
          {submit}
        </div>
      ) : (
        submit
      )}
    </Form>
  );
}
