import type { ReactNode } from "react";
import { useTranslations } from "use-intl";
import type { RunContent, RunContentLot, RunMoment } from "@/lib/features/signatures/content";
import { InstructionView } from "../instructions/instruction-view";
import { Badge } from "../ui/badge";
import { useFormat } from "../ui/format";
import { href, TextLink } from "../ui/link";
import { Card, Section } from "../ui/page";
import { Table, type Column } from "../ui/table";

/** The run's page and the signing sheet both draw this, so what is signed is what is on record. */
export function RunContentView({
  run,
  linksToTraces = false,
}: {
  run: RunContent;
  linksToTraces?: boolean;
}): ReactNode {
  const t = useTranslations("signing.run");
  const { operation, version, began, ended } = run;
  return (
    <>
      <Card className="grid gap-x-6 gap-y-3 p-4 sm:grid-cols-2">
        <Fact label={t("operation")}>
          {operation === null
            ? (run.name ?? "–")
            : t("versioned", { name: run.name ?? operation, operation, version: version ?? 1 })}
        </Fact>
        <Fact label={t("equipment")}>{run.equipment?.replaceAll("/", " / ") ?? "–"}</Fact>
        <Moment label={t("began")} moment={began} />
        {ended && (
          <Moment label={t(run.status === "cancelled" ? "cancelled" : "ended")} moment={ended} />
        )}
      </Card>
      {run.status === "open" && <p className="text-muted">{t("lotsComeLater")}</p>}
      {(["input", "output"] as const).map((role) => (
        <Lots
          key={role}
          role={role}
          lots={run.lots.filter((lot) => lot.role === role)}
          linksToTraces={linksToTraces}
        />
      ))}
      {run.instructions?.map((record) => (
        <InstructionView key={record.code} record={record} />
      ))}
    </>
  );
}

function Fact({ label, children }: { label: string; children: ReactNode }): ReactNode {
  return (
    <dl className="min-w-0">
      <dt className="text-sm text-muted">{label}</dt>
      <dd className="font-medium wrap-anywhere">{children}</dd>
    </dl>
  );
}

function Moment({ label, moment }: { label: string; moment: RunMoment }): ReactNode {
  const t = useTranslations("signing.run");
  const { exactTime } = useFormat();
  return (
    <Fact label={label}>
      <p>{moment.by}</p>
      <p>{exactTime(moment.time)}</p>
      {moment.deviceTime && (
        <div className="text-sm font-normal text-muted">
          <p>{t("deviceTime", { time: exactTime(moment.deviceTime) })}</p>
          <p>{t("recordedAt", { time: exactTime(moment.recordedAt) })}</p>
        </div>
      )}
    </Fact>
  );
}

function Lots({
  role,
  lots,
  linksToTraces,
}: {
  role: RunContentLot["role"];
  lots: RunContentLot[];
  linksToTraces: boolean;
}): ReactNode {
  const t = useTranslations("signing.run");
  const format = useFormat();
  if (lots.length === 0) return null;
  const direction = role === "input" ? "backward" : "forward";
  const columns: Column<RunContentLot>[] = [
    {
      header: t("lot"),
      cell: ({ name, kind, into }) => (
        <div className="flex flex-wrap items-center gap-x-2">
          {linksToTraces ? (
            <TextLink href={href("/trace", { lot: name, direction })} className="py-2">
              {name}
            </TextLink>
          ) : (
            <span className="font-medium">{name}</span>
          )}
          {kind && kind !== "product" && <Badge>{t(`kind.${kind}`)}</Badge>}
          {into && <span className="text-muted">{t("into", { name: into })}</span>}
        </div>
      ),
    },
    ...(lots.some(({ material }) => material)
      ? [{ header: t("material"), cell: ({ material }: RunContentLot) => material ?? "–" }]
      : []),
    { header: t("slot"), cell: ({ slot }) => slot ?? "–" },
    {
      header: t("quantity"),
      numeric: true,
      cell: ({ quantity, unit }) => format.quantity(quantity, unit),
    },
  ];
  return (
    <Section title={t(role)}>
      <div className="sm:[&_table]:table-fixed">
        <Table
          label={t(`${role}Table`)}
          columns={columns}
          rows={lots.map((lot, index) => ({ ...lot, index }))}
          rowKey={({ index }: RunContentLot & { index: number }) => String(index)}
        />
      </div>
    </Section>
  );
}
