import { ChevronRight } from "lucide-react";
import { useState, type ReactNode } from "react";
import { useTranslations } from "use-intl";
import type { EquipmentRow } from "@/lib/features/equipment/replica";
import type { Operation } from "@/lib/features/operations/replica";
import { useView } from "../data/tablet";
import { Button } from "../ui/button";
import { useFormat } from "../ui/format";
import { LotStatusBadge } from "../ui/lot-status";
import { Card, Section } from "../ui/page";
import { waitingLots, waitingOrders } from "./station-work";
import { TimerBadges } from "./timer-badge";

const firstShown = 5;

/** The lots and orders that wait for this station's operations. With none, it shows nothing. */
export function WaitingWork({
  equipment,
  operations,
  disabled,
  onPick,
}: {
  equipment: EquipmentRow;
  operations: Operation[];
  disabled: boolean;
  onPick(operation: Operation, work: { lot?: string; order?: string }): void;
}): ReactNode {
  const t = useTranslations("workflows.station");
  const format = useFormat();
  const [shown, setShown] = useState(firstShown);
  const { lots = [], orders = [] } =
    useView(
      async (view) => ({
        lots: await waitingLots(view, operations),
        orders: await waitingOrders(view, equipment.path, operations),
      }),
      [equipment.path, operations.map(({ code, version }) => `${code}@${version}`).join()],
    ) ?? {};
  if (lots.length + orders.length === 0) return null;

  function pick(code: string, work: { lot?: string; order?: string }): void {
    const operation = operations.find((each) => each.code === code);
    if (operation) onPick(operation, work);
  }

  return (
    <Section title={t("waiting")}>
      <Card className="divide-y">
        {lots.slice(0, shown).map(({ lot, step, order, operation, timers }) => (
          <WorkRow
            key={lot.id}
            title={lot.name}
            details={[
              step,
              format.quantity(lot.quantity, lot.unit),
              order && t("order", { order }),
            ]}
            disabled={disabled || lot.status === "hold"}
            onClick={() => pick(operation, { lot: lot.id })}
          >
            {lot.status === "hold" && <LotStatusBadge status="hold" />}
            <TimerBadges timers={timers} />
          </WorkRow>
        ))}
        {orders.slice(0, shown).map(({ code, material, quantity, unit, due, operation }) => (
          <WorkRow
            key={code}
            title={t("order", { order: code })}
            details={[
              material,
              format.quantity(quantity, unit),
              due && t("due", { date: format.date(due) }),
            ]}
            disabled={disabled}
            onClick={() => pick(operation, { order: code })}
          />
        ))}
      </Card>
      {Math.max(lots.length, orders.length) > shown && (
        <Button onClick={() => setShown(shown * 4)}>
          {t("more", { total: lots.length + orders.length })}
        </Button>
      )}
    </Section>
  );
}

function WorkRow({
  title,
  details,
  disabled,
  onClick,
  children,
}: {
  title: string;
  details: (string | null)[];
  disabled: boolean;
  onClick(): void;
  children?: ReactNode;
}): ReactNode {
  return (
    <button
      type="button"
      disabled={disabled}
      onClick={onClick}
      className="group flex min-h-16 w-full flex-wrap items-center gap-x-3 gap-y-1 px-4 py-2 text-left"
    >
      <span className="min-w-0 flex-1 basis-48">
        <span className="block text-lg font-semibold wrap-anywhere">{title}</span>
        <span className="text-muted">{details.filter(Boolean).join(" · ")}</span>
      </span>
      {children}
      <ChevronRight className="size-6 group-disabled:invisible" />
    </button>
  );
}
