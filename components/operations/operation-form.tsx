import { useState, type ReactNode } from "react";
import { useTranslations } from "use-intl";
import type { Operation } from "@/lib/features/operations/replica";
import { toOperationInput } from "@/lib/features/operations/templates";
import { OperationInstructions } from "../instructions/operation-instructions";
import { useCatalog } from "../plant/catalog";
import { Disclosure } from "../ui/disclosure";
import { stationIds } from "../plant/equipment-levels";
import { classOptions, memberOptions } from "../plant/options";
import { PickMany } from "../plant/pick-many";
import { RecordForm } from "../plant/record-form";
import { useCode } from "../plant/use-code";
import type { Editing } from "../plant/use-editing";
import { TextField } from "../ui/field";
import { Card } from "../ui/page";
import { FieldGrid } from "../workflows/command-dialog";
import { draftOf, pathFinder, plainDraft } from "./draft";
import { OfflineFields } from "./offline-fields";
import { SignOffFields } from "./sign-off-fields";
import { SlotLists } from "./slot-lists";
import { StepsEditor } from "./steps-editor";
import { useOperationOutline } from "./use-outline";
import { useSlotEditor } from "./use-slot-editor";

/** With `origin`, the form starts from that earlier version, and the saved one names it. */
export function OperationForm({
  origin,
  ...editing
}: Editing<Operation> & { origin?: Operation }): ReactNode {
  const t = useTranslations();
  const catalog = useCatalog();
  const outline = useOperationOutline();
  const start = origin ?? editing.opened;
  const editor = useSlotEditor(() => (start ? draftOf(start) : plainDraft()));
  const [name, setName] = useState(start?.name ?? "");
  const code = useCode(start?.code, name);
  const [signOff, setSignOff] = useState(start?.signOff ?? null);
  const [offline, setOffline] = useState({
    onlineOnly: start?.onlineOnly ?? false,
    knownLotsOnly: start?.knownLotsOnly ?? false,
  });
  const [stations, setStations] = useState<Stations>({
    equipment: start?.equipment ?? [],
    equipmentClasses: start?.equipmentClasses ?? [],
  });

  const fields = { code: code.value, name, signOff, ...offline, version: 0, isCurrent: true };
  const input = toOperationInput({ ...fields, ...stations, ...editor.parts }, pathFinder(catalog));
  const copiedFrom = origin && { code: origin.code, version: origin.version };
  const { steps, people, resources } = editor.draft;

  return (
    <RecordForm
      {...editing}
      type="operation.define"
      input={{ ...input, copiedFrom }}
      outline={outline}
      labelOfField={editor.labelOfField}
    >
      <Card className="flex flex-col gap-3 p-3">
        <FieldGrid>
          <TextField label={t("plant.fields.name")} value={name} onChange={setName} required />
          <TextField label={t("plant.fields.code")} {...code} />
        </FieldGrid>
        <StationsField stations={stations} onChange={setStations} />
      </Card>
      <SlotLists editor={editor} lists={["input", "output"]} />
      <Disclosure
        title={t("operations.rest")}
        startsOpen={signOff !== null || steps.length + people.length + resources.length > 0}
      >
        <SlotLists editor={editor} lists={["people", "resources"]} />
        <StepsEditor editor={editor} />
        <SignOffFields signOff={signOff} onChange={setSignOff} />
      </Disclosure>
      <Disclosure
        title={t("operations.offline.title")}
        startsOpen={offline.onlineOnly || offline.knownLotsOnly}
      >
        <OfflineFields rules={offline} onChange={setOffline} />
      </Disclosure>
      {start && (
        <Disclosure title={t("plant.pages.instructions.title")}>
          <OperationInstructions operationCode={start.code} />
        </Disclosure>
      )}
    </RecordForm>
  );
}

type Stations = Pick<Operation, "equipment" | "equipmentClasses">;

function StationsField({
  stations: { equipment, equipmentClasses },
  onChange,
}: {
  stations: Stations;
  onChange(stations: Stations): void;
}): ReactNode {
  const t = useTranslations();
  const catalog = useCatalog();
  const takesRuns = stationIds(catalog.equipment);
  const items = memberOptions(catalog, "equipment").map(({ value, label, isHidden }) => ({
    value: `item:${value}`,
    label,
    isHidden: isHidden || !takesRuns.has(value),
  }));
  const classes = classOptions(catalog, "equipment").map(({ value, label, isHidden }) => ({
    value: `class:${value}`,
    label: t("operations.anyOf", { name: label }),
    isHidden,
  }));
  const having = (prefix: string, values: string[]): string[] =>
    values.filter((value) => value.startsWith(prefix)).map((value) => value.slice(prefix.length));
  return (
    <PickMany
      label={t("plant.fields.equipment")}
      hint={t("operations.stationsHint")}
      options={[...items, ...classes]}
      values={[
        ...equipment.map((id) => `item:${id}`),
        ...equipmentClasses.map((code) => `class:${code}`),
      ]}
      required
      onChange={(values) =>
        onChange({ equipment: having("item:", values), equipmentClasses: having("class:", values) })
      }
    />
  );
}
