"use client";

import { Factory } from "lucide-react";
import type { ReactNode } from "react";
import { useTranslations } from "use-intl";
import { equipmentTable, type EquipmentRow } from "@/lib/features/equipment/replica";
import { equipmentOf } from "@/lib/features/operations/fit";
import { operationTable, type Operation } from "@/lib/features/operations/replica";
import { hiddenOperations } from "@/lib/features/revisions/hiding/replica";
import type { View } from "@/lib/sync/replica";
import { ReplicaGate } from "../data/replica-gate";
import { useStore } from "../data/store";
import { useView } from "../data/tablet";
import { EmptyState, Page, Section } from "../ui/page";
import { stationStore } from "./station-choice";
import { StationHome } from "./station-home";
import { Tile, Tiles } from "./tile";

interface Station {
  equipment: EquipmentRow;
  operations: Operation[];
}

/** Equipment that has something to run. */
async function readStations(view: View): Promise<Station[]> {
  const hidden = await hiddenOperations(view);
  const current = (await view.all(operationTable))
    .filter(({ code, isCurrent }) => isCurrent && !hidden.has(code))
    .toSorted((a, b) => a.name.localeCompare(b.name));
  const allowed = new Map<Operation, Set<string>>();
  for (const operation of current) allowed.set(operation, await equipmentOf(view, operation));
  return (await view.all(equipmentTable))
    .map((equipment) => ({
      equipment,
      operations: current.filter((operation) => allowed.get(operation)?.has(equipment.id)),
    }))
    .filter(({ equipment, operations }) => !equipment.disabled && operations.length > 0)
    .toSorted((a, b) => a.equipment.path.localeCompare(b.equipment.path));
}

export function StationScreen(): ReactNode {
  const chosen = useStore(stationStore);
  const stations = useView(readStations, []);
  const station = stations?.find(({ equipment }) => equipment.id === chosen);
  return (
    <ReplicaGate>
      {station ? <StationHome {...station} /> : stations && <StationPicker stations={stations} />}
    </ReplicaGate>
  );
}

function StationPicker({ stations }: { stations: Station[] }): ReactNode {
  const t = useTranslations("station");
  const areaOf = ({ equipment }: Station): string =>
    equipment.path.split("/").slice(0, -1).join(" › ");
  return (
    <Page title={t("chooseStation")} subtitle={t("chooseStationHint")}>
      {stations.length === 0 && (
        <EmptyState icon={Factory} title={t("noStations")}>
          {t("noStationsHint")}
        </EmptyState>
      )}
      {[...new Set(stations.map(areaOf))].map((area) => (
        <Section key={area} title={area}>
          <Tiles>
            {stations
              .filter((station) => areaOf(station) === area)
              .map(({ equipment, operations }) => (
                <Tile
                  key={equipment.id}
                  icon={Factory}
                  title={equipment.name}
                  detail={operations.map(({ name }) => name).join(", ")}
                  onClick={() => stationStore.set(equipment.id)}
                />
              ))}
          </Tiles>
        </Section>
      ))}
    </Page>
  );
}
