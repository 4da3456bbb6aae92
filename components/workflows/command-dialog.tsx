import { useState, type ReactNode } from "react";
import { useTranslations } from "use-intl";
import { EditedTrail } from "../audit/edited-trail";
import { ServerForm } from "../data/server-form";
import { useCommand } from "../data/use-action";
import { Dialog } from "../ui/dialog";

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
  const command = useCommand();
  return (
    <Dialog title={title} description={description} wide onClose={onClose}>
      <ServerForm
        action={command}
        label={t("save")}
        onSubmit={async () => (await command.run(type, input)) && onClose()}
        onCancel={onClose}
      >
        {children}
        <EditedTrail type={type} input={input} />
      </ServerForm>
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
