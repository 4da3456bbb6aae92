import { useState, type ReactNode } from "react";
import { ServerForm } from "../data/server-form";
import { useCommand } from "../data/use-action";
import { Dialog } from "../ui/dialog";
import { TextAreaField } from "../ui/field";

/** Asks for a reason, and sends it with a command. */
export function ReasonDialog({
  title,
  description,
  label,
  type,
  input,
  onClose,
}: {
  title: string;
  description: string;
  label: string;
  type: string;
  input?: object;
  onClose(): void;
}): ReactNode {
  const command = useCommand();
  const [reason, setReason] = useState("");
  async function send(): Promise<void> {
    if (await command.run(type, { ...input, reason })) onClose();
  }
  return (
    <Dialog title={title} description={description} onClose={onClose}>
      <ServerForm action={command} label={title} onSubmit={send}>
        <TextAreaField label={label} required value={reason} onChange={setReason} />
      </ServerForm>
    </Dialog>
  );
}
