import { useState, type ReactNode } from "react";
import { useTranslations } from "use-intl";
import { NeedsServer } from "../data/query-view";
import { useIsOnline } from "../data/tablet";
import { useCommand } from "../data/use-action";
import { Button } from "../ui/button";
import { Dialog } from "../ui/dialog";
import { Form } from "../ui/field";
import { Notice } from "../ui/notice";

/** A form that sends one command, and closes once it has applied. */
export function CommandDialog({
  title,
  description,
  type,
  input,
  onClose,
  children,
}: {
  title: string;
  description?: string;
  type: string;
  input: unknown;
  onClose(): void;
  children: ReactNode;
}): ReactNode {
  const t = useTranslations("ui");
  const isOnline = useIsOnline();
  const command = useCommand();
  return (
    <Dialog title={title} description={description} wide onClose={onClose}>
      <Form onSubmit={async () => (await command.run(type, input)) && onClose()}>
        {!isOnline && <NeedsServer />}
        {children}
        {command.error && <Notice tone="bad">{command.error}</Notice>}
        <div className="flex justify-end gap-2">
          <Button onClick={onClose}>{t("cancel")}</Button>
          <Button type="submit" variant="primary" busy={command.busy} disabled={!isOnline}>
            {t("save")}
          </Button>
        </div>
      </Form>
    </Dialog>
  );
}

export function FieldGrid({ children }: { children: ReactNode }): ReactNode {
  return <div className="grid items-start gap-3 sm:grid-cols-2">{children}</div>;
}

/** A form's values, and the `value` and `onChange` of each field. */
export function useFields<Name extends string>(
  initial: Record<Name, string>,
): [Record<Name, string>, (name: Name) => { value: string; onChange(value: string): void }] {
  const [values, setValues] = useState(initial);
  return [
    values,
    (name) => ({
      value: values[name],
      onChange: (value) => setValues((old) => ({ ...old, [name]: value })),
    }),
  ];
}

export function withoutBlanks(values: Record<string, string>): Record<string, string> {
  return Object.fromEntries(Object.entries(values).filter(([, value]) => value.trim() !== ""));
}
