import { useState, type ReactNode } from "react";
import { useTranslations } from "use-intl";
import type { DeviceSummary } from "@/lib/features/devices/schemas";
import { ServerForm } from "../data/server-form";
import { useCommand } from "../data/use-action";
import { Button } from "../ui/button";
import { Dialog } from "../ui/dialog";
import { TextField } from "../ui/field";
import { useFormat } from "../ui/format";
import { Notice } from "../ui/notice";
import { PlacementFields, type Placement } from "./placement-fields";

interface Props {
  device: DeviceSummary;
  onClose(): void;
}

export function EditDialog({ device, onClose }: Props): ReactNode {
  const t = useTranslations("devices");
  const format = useFormat();
  const { id, name, station, version, code, pairedAt, pairedBy } = device;
  const [placement, setPlacement] = useState<Placement>({ name, station });
  const [isRevoking, setIsRevoking] = useState(false);
  const command = useCommand();
  if (isRevoking) return <RevokeDialog device={device} onClose={onClose} />;

  async function save(): Promise<void> {
    if (await command.run("device.update", { id, version, ...placement })) onClose();
  }
  const facts = t("pairedBy", { code, time: format.time(pairedAt), who: pairedBy });
  return (
    <Dialog title={name} description={facts} focusesFirstField={false} onClose={onClose}>
      {device.revokedAt ? (
        <Notice tone="warn">{t("revokedAt", { time: format.time(device.revokedAt) })}</Notice>
      ) : (
        <>
          <ServerForm action={command} label={t("save")} onSubmit={save}>
            <PlacementFields value={placement} onChange={setPlacement} />
          </ServerForm>
          <Button variant="danger" onClick={() => setIsRevoking(true)}>
            {t("revoke")}
          </Button>
        </>
      )}
    </Dialog>
  );
}

function RevokeDialog({ device: { id, name, unsent }, onClose }: Props): ReactNode {
  const t = useTranslations("devices");
  const [reason, setReason] = useState("");
  const command = useCommand();
  async function revoke(): Promise<void> {
    if (await command.run("device.revoke", { id, reason })) onClose();
  }
  return (
    <Dialog title={t("revokeNamed", { name })} description={t("revokeHint")} onClose={onClose}>
      <ServerForm action={command} label={t("revoke")} variant="danger" onSubmit={revoke}>
        {unsent > 0 && <Notice tone="warn">{t("revokeUnsent", { count: unsent })}</Notice>}
        <TextField label={t("reason")} required value={reason} onChange={setReason} />
      </ServerForm>
    </Dialog>
  );
}
