import { Trash2 } from "lucide-react";
import type { ReactNode } from "react";
import { useTranslations } from "use-intl";
import type { Guard, SigningSetUp } from "@/lib/features/signatures/scenario";
import { useIsOnline } from "../data/tablet";
import { useCommand } from "../data/use-action";
import { useRequestText } from "../signing/request-text";
import { ListTable } from "../transfer/lists/list-export";
import { Badge } from "../ui/badge";
import { Button } from "../ui/button";
import { NameButton } from "../ui/name-button";
import { Notice } from "../ui/notice";
import type { Column } from "../ui/table";
import { useSlotsText } from "./use-slots-text";

type Row = Pick<Guard, "action"> & Partial<Guard>;

/** The plant's guards, then what Lotline always has signed and the plant has left as it is. */
export function GuardTable({
  setUp,
  onOpen,
}: {
  setUp: SigningSetUp;
  onOpen(guard: Partial<Guard>): void;
}): ReactNode {
  const t = useTranslations("scenarios.guards");
  const text = useRequestText();
  const slotsText = useSlotsText(setUp);
  const isOnline = useIsOnline();
  const command = useCommand();
  const { guards, points, scenarios } = setUp;
  const builtIn = points.filter(
    ({ action, slots }) => slots && !guards.some((each) => each.action === action && !each.record),
  );
  const signersOf = ({ action, scenario }: Row): string =>
    scenarios.find(({ code }) => code === scenario)?.name ??
    slotsText(points.find((point) => point.action === action)?.slots ?? []);

  const columns: Column<Row>[] = [
    {
      header: t("action"),
      cell: (row) => (
        <>
          <NameButton onClick={() => onOpen(row)}>{text.action(row.action)}</NameButton>
          <p className="pb-1 text-sm text-muted">
            {[row.record ?? t("all"), t(row.isSignOff ? "after" : "before"), signersOf(row)].join(
              " · ",
            )}
          </p>
        </>
      ),
    },
    {
      header: t("change"),
      numeric: true,
      cell: ({ action, record, version }) =>
        version === undefined ? (
          <Badge>{t("always")}</Badge>
        ) : (
          <Button
            variant="quiet"
            icon={Trash2}
            aria-label={t("removeNamed", { name: `${text.action(action)} ${record ?? ""}`.trim() })}
            disabled={!isOnline || command.busy}
            onClick={() => {
              const input = { action, record: record ?? undefined, scenario: null, version };
              void command.run("guard.set", input);
            }}
          >
            {t("remove")}
          </Button>
        ),
    },
  ];
  return (
    <>
      {command.error && <Notice tone="bad">{command.error}</Notice>}
      <ListTable<Row>
        label={t("title")}
        columns={columns}
        rows={[...guards, ...builtIn]}
        rowKey={({ action, record }) => `${action} ${record}`}
      />
    </>
  );
}
