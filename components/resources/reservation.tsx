import { useState, type ReactNode } from "react";
import { useTranslations } from "use-intl";
import { limits } from "@/lib/kernel/limits";
import { type ListedResource } from "@/lib/features/resources/schemas";
import { secondMs } from "@/lib/kernel/dates";
import { useUser } from "../data/session";
import { useCommand } from "../data/use-action";
import { Button } from "../ui/button";
import { SelectField } from "../ui/field";
import { useFormat } from "../ui/format";
import { Notice } from "../ui/notice";
import { Section } from "../ui/page";

const lengths = [limits.reservationDefaultSeconds, 900, 1_800, limits.reservationMaxSeconds];

export function Reservation({ resource }: { resource: ListedResource }): ReactNode {
  const t = useTranslations("resources");
  const format = useFormat();
  const user = useUser();
  const command = useCommand();
  const [seconds, setSeconds] = useState<number>(limits.reservationDefaultSeconds);
  const { reservation, isLate } = resource;
  const isMine = reservation?.holderId === user.id;
  const equipment = [resource.id];
  const take = isMine ? "renew" : "reserve";

  return (
    <Section title={t("reservation")}>
      {reservation && (
        <p>{t("heldBy", { who: reservation.holder, until: format.time(reservation.until) })}</p>
      )}
      {isLate && <Notice tone="warn">{t("late")}</Notice>}
      {(isMine || !reservation) && (
        <div className="flex flex-wrap items-end gap-2">
          <SelectField
            label={t("length")}
            className="w-36"
            value={seconds}
            choices={lengths.map((length) => ({
              value: String(length),
              label: format.duration(length * secondMs),
            }))}
            onChange={(value) => setSeconds(Number(value))}
          />
          <Button
            disabled={command.busy}
            onClick={() => void command.run(`equipment.${take}`, { equipment, seconds })}
          >
            {t(take)}
          </Button>
          {(isMine || isLate) && (
            <Button
              disabled={command.busy}
              onClick={() => void command.run("equipment.release", { equipment })}
            >
              {t("release")}
            </Button>
          )}
        </div>
      )}
      {command.error && <Notice tone="bad">{command.error}</Notice>}
    </Section>
  );
}
