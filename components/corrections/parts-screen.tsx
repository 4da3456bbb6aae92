"use client";

import { Wrench } from "lucide-react";
import { useRouter, useSearchParams } from "next/navigation";
import { useState, type ReactNode } from "react";
import { useTranslations } from "use-intl";
import type { Fitting, LotParts } from "@/lib/features/corrections/schemas";
import { QueryView } from "../data/query-view";
import { useMay } from "../data/session";
import { useApi } from "../data/use-api";
import { LotLink } from "../handling/lot-rows";
import { ScanBar } from "../scanning/scan-bar";
import { Button } from "../ui/button";
import { TextField } from "../ui/field";
import { useFormat } from "../ui/format";
import { href, TextLink } from "../ui/link";
import { EmptyState, Page, Section } from "../ui/page";
import { Table, type Column } from "../ui/table";
import { CommandDialog } from "../workflows/command-dialog";

export function PartsScreen(): ReactNode {
  const t = useTranslations("corrections.parts");
  const router = useRouter();
  const lot = useSearchParams().get("lot") || null;
  const query = useApi<LotParts>(lot && href("/api/parts", { lot }));
  const name = query.data?.body.name;
  return (
    <Page title={name ? t("titleOf", { name }) : t("title")} back={href("/lots", { lot: name })}>
      {lot && <QueryView query={query}>{(parts) => <Fittings {...parts} />}</QueryView>}
      <ScanBar
        prompt={t("prompt")}
        feedback={undefined}
        onScan={(code) => router.replace(href("/remove-part", { lot: code }))}
      />
    </Page>
  );
}

function Fittings({ name, fittings }: LotParts): ReactNode {
  const t = useTranslations("corrections.parts");
  const format = useFormat();
  const mayRemove = useMay("lots.remove-part");
  const [removing, setRemoving] = useState<Fitting>();

  function state(fitting: Fitting): ReactNode {
    const { removed, part } = fitting;
    if (removed) return t("takenOut", { ...removed, when: format.time(removed.when) });
    if (!mayRemove || fitting.lot !== name) return t("stillIn");
    return (
      <Button aria-label={t("removeThis", { part })} onClick={() => setRemoving(fitting)}>
        {t("remove")}
      </Button>
    );
  }

  function list(title: string, shown: "part" | "lot"): ReactNode {
    const rows = fittings.filter((fitting) => fitting[shown] !== name);
    const columns: Column<Fitting>[] = [
      { header: t(shown), cell: (fitting) => <LotLink name={fitting[shown]} /> },
      ...(shown === "part"
        ? [{ header: t("material"), cell: ({ material }: Fitting) => material }]
        : []),
      {
        header: t("quantity"),
        numeric: true,
        cell: ({ quantity, unit }) => format.quantity(quantity, unit),
      },
      {
        header: t("fitted"),
        cell: ({ run, fittedAt }) => (
          <TextLink href={href("/run", { id: run })}>{format.time(fittedAt)}</TextLink>
        ),
      },
      { header: t("state"), cell: state },
    ];
    return (
      rows.length > 0 && (
        <Section title={title}>
          <Table
            label={t("table", { title })}
            columns={columns}
            rows={rows}
            rowKey={(row) => String(rows.indexOf(row))}
          />
        </Section>
      )
    );
  }

  return (
    <>
      {fittings.length === 0 && (
        <EmptyState icon={Wrench} title={t("none")}>
          {t("noneHint")}
        </EmptyState>
      )}
      {list(t("inside"), "part")}
      {list(t("usedIn"), "lot")}
      {removing && <RemovalDialog fitting={removing} onClose={() => setRemoving(undefined)} />}
    </>
  );
}

function RemovalDialog({
  fitting: { lot, part },
  onClose,
}: {
  fitting: Fitting;
  onClose(): void;
}): ReactNode {
  const t = useTranslations("corrections");
  const [reason, setReason] = useState("");
  return (
    <CommandDialog
      title={t("parts.removeThis", { part })}
      description={t("parts.removeHint", { part, name: lot })}
      type="lot.remove-part"
      input={{ lot, part, reason }}
      onClose={onClose}
    >
      <TextField label={t("reason")} required value={reason} onChange={setReason} />
    </CommandDialog>
  );
}
