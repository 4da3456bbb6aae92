import { useState, type ReactNode } from "react";
import { useTranslations } from "use-intl";
import { equipmentTable } from "@/lib/features/equipment/replica";
import { timeZoneTable } from "@/lib/features/expiry/replica";
import type { View } from "@/lib/sync/replica";
import { useMay } from "../data/session";
import { useView } from "../data/tablet";
import { timeZoneChoices } from "../data/use-choices";
import { Button } from "../ui/button";
import { SelectField } from "../ui/field";
import { Card, Section } from "../ui/page";
import { CommandDialog } from "../workflows/command-dialog";

interface Place {
  /** Undefined for the whole plant. */
  site?: string;
  name?: string;
  timeZone: string;
}

async function readPlaces(view: View): Promise<Place[]> {
  const zones = new Map((await view.all(timeZoneTable)).map((row) => [row.site, row.timeZone]));
  const plantZone = zones.get("") ?? "UTC";
  const sites = (await view.all(equipmentTable))
    .filter(({ id, site }) => id === site)
    .map(({ id, path, name }) => ({ site: path, name, timeZone: zones.get(id) ?? plantZone }));
  return [{ timeZone: plantZone }, ...sites];
}

export function TimeZones(): ReactNode {
  const t = useTranslations("expiry.zones");
  const mayChange = useMay("plant.define");
  const places = useView(readPlaces, []) ?? [];
  const [edited, setEdited] = useState<Place>();
  return (
    <Section title={t("title")}>
      <p className="text-muted">{t("hint")}</p>
      <Card className="divide-y">
        {places.map((place) => (
          <div key={place.site ?? ""} className="flex min-h-16 flex-wrap items-center gap-3 px-4">
            <span className="flex-1 font-medium">{place.name ?? t("plant")}</span>
            {place.timeZone}
            {mayChange && <Button onClick={() => setEdited(place)}>{t("change")}</Button>}
          </div>
        ))}
      </Card>
      {edited && (
        <CommandDialog
          title={edited.name ?? t("plant")}
          type="site.set-time-zone"
          input={{ site: edited.site, timeZone: edited.timeZone }}
          onClose={() => setEdited(undefined)}
        >
          <SelectField
            label={t("zone")}
            value={edited.timeZone}
            choices={timeZoneChoices(edited.timeZone)}
            onChange={(timeZone) => setEdited({ ...edited, timeZone })}
          />
        </CommandDialog>
      )}
    </Section>
  );
}
