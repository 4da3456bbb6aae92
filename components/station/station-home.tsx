import { ArrowRight, MapPin, Play } from "lucide-react";
import { useRouter } from "next/navigation";
import { useEffect, type ReactNode } from "react";
import { useTranslations } from "use-intl";
import type { EquipmentRow } from "@/lib/features/equipment/replica";
import type { Operation } from "@/lib/features/operations/replica";
import { predictBegin } from "@/lib/features/runs/predict";
import { runTable } from "@/lib/features/runs/replica";
import { useIsOnline, usePairing, useView } from "../data/tablet";
import { useRecord } from "../data/use-record";
import { WaitingActions } from "../signing/waiting-actions";
import { Badge } from "../ui/badge";
import { Button } from "../ui/button";
import { useFormat } from "../ui/format";
import { href } from "../ui/link";
import { Notice } from "../ui/notice";
import { Page, Section } from "../ui/page";
import { WaitingWork } from "../workflows/waiting-work";
import { reserveFor } from "./auto-names";
import { OnlineOnlyBadge } from "./online-only";
import { RecentRuns } from "./recent-runs";
import { SavedNotice } from "./saved-notice";
import { stationStore } from "./station-choice";
import { Tile, Tiles } from "./tile";

export function StationHome({
  equipment,
  operations,
}: {
  equipment: EquipmentRow;
  operations: Operation[];
}): ReactNode {
  const t = useTranslations("station");
  const isTied = usePairing()?.station === equipment.id;
  const format = useFormat();
  const router = useRouter();
  const isOnline = useIsOnline();
  const recorder = useRecord();
  const open = useView((view) => view.find(runTable, "open", equipment.id), [equipment.id]);
  useEffect(() => void reserveFor(operations), [operations]);
  if (!open) return null;

  const isFull = open.length >= equipment.capacity;
  const show = (id: string, work = {}): void => router.push(href("/station/run", { id, ...work }));

  async function begin({ code, version }: Operation, work = {}): Promise<void> {
    const input = { run: crypto.randomUUID(), operation: code, version, equipment: equipment.path };
    if (await recorder.record(predictBegin, input)) show(input.run, work);
  }

  const slotNames = ({ slots }: Operation, role: string): string =>
    slots
      .flatMap((slot) => (slot.role === role && slot.kind !== "scrap" ? slot.name : []))
      .join(", ");
  const change = !isTied && (
    <Button icon={MapPin} onClick={() => stationStore.set(null)}>
      {t("changeStation")}
    </Button>
  );

  return (
    <Page
      title={equipment.name}
      subtitle={equipment.path.split("/").slice(0, -1).join(" › ")}
      actions={change}
    >
      {recorder.error ? <Notice tone="bad">{recorder.error}</Notice> : <SavedNotice />}
      {open.length > 0 && (
        <Section title={t("inProgress")}>
          <Tiles>
            {open.map((run) => (
              <Tile
                key={run.id}
                icon={ArrowRight}
                title={run.name}
                detail={t("begun", { time: format.time(run.beganAt), who: run.begunBy })}
                badge={<Badge tone="info">{t("continue")}</Badge>}
                onClick={() => show(run.id)}
              />
            ))}
          </Tiles>
        </Section>
      )}
      <WaitingActions equipment={equipment.id} />
      <WaitingWork
        equipment={equipment}
        operations={operations}
        disabled={isFull || recorder.busy}
        onPick={(operation, work) => void begin(operation, work)}
      />
      <Section title={t("begin")}>
        {isFull && <p className="text-muted">{t("full", { station: equipment.name })}</p>}
        <Tiles>
          {operations.map((operation) => (
            <Tile
              key={operation.code}
              icon={Play}
              title={operation.name}
              detail={[slotNames(operation, "input"), slotNames(operation, "output")]
                .filter(Boolean)
                .join(" → ")}
              badge={operation.onlineOnly && <OnlineOnlyBadge />}
              disabled={isFull || recorder.busy || (operation.onlineOnly && !isOnline)}
              onClick={() => void begin(operation)}
            />
          ))}
        </Tiles>
      </Section>
      <RecentRuns equipment={equipment.id} />
    </Page>
  );
}
