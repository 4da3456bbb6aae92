"use client";

import { Plus, TabletSmartphone, Upload } from "lucide-react";
import { useState, type ReactNode } from "react";
import { useTranslations } from "use-intl";
import type { DeviceList, DeviceSummary } from "@/lib/features/devices/schemas";
import { QueryView } from "../data/query-view";
import { usePairing } from "../data/tablet";
import { useApi } from "../data/use-api";
import { Button, LinkButton } from "../ui/button";
import { EmptyState, Page } from "../ui/page";
import { AddDialog } from "./add-dialog";
import { DeviceTable } from "./device-table";
import { EditDialog } from "./edit-dialog";
import { ImportDialog } from "./import-dialog";
import { PairInOneTap } from "./not-paired";

export function DevicesScreen(): ReactNode {
  const t = useTranslations("devices");
  const query = useApi<DeviceList>("/api/devices");
  const here = usePairing();
  const [open, setOpen] = useState<"add" | "import" | DeviceSummary>();
  const close = (): void => setOpen(undefined);
  const list = query.data?.body;
  const actions = (
    <>
      <LinkButton href="/install" variant="quiet">
        {t("guide")}
      </LinkButton>
      <Button icon={Upload} onClick={() => setOpen("import")}>
        {t("import.title")}
      </Button>
      <Button variant="primary" icon={Plus} disabled={!list} onClick={() => setOpen("add")}>
        {t("add")}
      </Button>
    </>
  );

  return (
    <Page title={t("title")} actions={actions}>
      <QueryView query={query}>
        {({ devices, time }) =>
          devices.length === 0 ? (
            <EmptyState icon={TabletSmartphone} title={t("none")}>
              {t("noneHint")}
            </EmptyState>
          ) : (
            <>
              <DeviceTable devices={devices} serverTime={time} onOpen={setOpen} />
              <p className="text-sm text-muted">{t("asOfContact")}</p>
            </>
          )
        }
      </QueryView>
      {(here === null || here?.revoked) && <PairInOneTap />}
      {open === "add" && list && <AddDialog devices={list.devices} onClose={close} />}
      {open === "import" && <ImportDialog onClose={close} />}
      {open instanceof Object && <EditDialog device={open} onClose={close} />}
    </Page>
  );
}
