import { useState, type ReactNode } from "react";
import { useTranslations } from "use-intl";
import type { DeviceSummary, PairingOffer } from "@/lib/features/devices/schemas";
import { limits } from "@/lib/kernel/limits";
import { api } from "../data/api";
import { ServerForm } from "../data/server-form";
import { useAction } from "../data/use-action";
import { Button } from "../ui/button";
import { Dialog } from "../ui/dialog";
import { useNow } from "../ui/format";
import { Notice } from "../ui/notice";
import { PlacementFields, type Placement } from "./placement-fields";

export function AddDialog({
  devices,
  onClose,
}: {
  devices: readonly DeviceSummary[];
  onClose(): void;
}): ReactNode {
  const t = useTranslations("devices");
  const [placement, setPlacement] = useState<Placement>({ name: "", station: null });
  const [offer, setOffer] = useState<PairingOffer & { endsAt: number }>();
  const [earlier] = useState(() => new Set(devices.map(({ id }) => id)));
  const now = useNow();
  const make = useAction(async () => {
    const made = await api<PairingOffer>("/api/devices/codes", { body: placement });
    setOffer({ ...made, endsAt: Date.now() + made.validMs });
  });
  const paired = devices.find(({ id, name }) => !earlier.has(id) && name === placement.name.trim());

  return (
    <Dialog title={t("add")} onClose={onClose}>
      {offer && paired ? (
        <>
          <Notice tone="good">{t("nowPaired", { name: paired.name })}</Notice>
          <Button variant="primary" onClick={onClose}>
            {t("done")}
          </Button>
        </>
      ) : offer && now < offer.endsAt ? (
        <Offer offer={offer} />
      ) : (
        <ServerForm action={make} label={t("makeCode")} onSubmit={make.run}>
          {offer && <Notice tone="warn">{t("codeEnded")}</Notice>}
          <PlacementFields value={placement} onChange={setPlacement} />
        </ServerForm>
      )}
    </Dialog>
  );
}

function Offer({ offer: { code, address, qr } }: { offer: PairingOffer }): ReactNode {
  const t = useTranslations("devices");
  return (
    <div className="flex flex-col items-center gap-3 text-center">
      <img
        src={`data:image/svg+xml,${encodeURIComponent(qr)}`}
        alt={t("qr")}
        className="size-60 rounded-lg bg-white p-5"
      />
      <output aria-label={t("code")} className="font-mono text-4xl font-semibold tracking-widest">
        {code}
      </output>
      <p className="wrap-anywhere">{t("howToPair", { address })}</p>
      <p className="text-sm text-muted">{t("validFor", { minutes: limits.pairingMinutes })}</p>
    </div>
  );
}
