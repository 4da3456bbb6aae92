import { useState, type ReactNode } from "react";
import { useTranslations } from "use-intl";
import type { RunLine } from "@/lib/features/corrections/schemas";
import type { Lot } from "@/lib/features/lots/schemas";
import { api } from "../data/api";
import { useAction } from "../data/use-action";
import { Button } from "../ui/button";
import { Dialog } from "../ui/dialog";
import { Form, SelectField, TextField, type Choice } from "../ui/field";
import { href } from "../ui/link";
import { keyOf } from "./draft";

function choicesOf(values: (string | null)[]): Choice[] {
  return [...new Set(values)].flatMap((value) => (value ? { value, label: value } : []));
}

export function AddInputDialog({
  lines,
  onAdd,
  onClose,
}: {
  lines: readonly RunLine[];
  onAdd(line: RunLine): void;
  onClose(): void;
}): ReactNode {
  const t = useTranslations("corrections");
  const [name, setName] = useState("");
  const [slot, setSlot] = useState("");
  const [into, setInto] = useState("");
  const [problem, setProblem] = useState<string>();
  const search = useAction(() => api<{ lots: Lot[] }>(href("/api/lots", { name }), {}));
  const slots = choicesOf(lines.map((line) => (line.role === "input" ? line.slot : null)));
  const outputs = choicesOf(lines.map((line) => (line.role === "output" ? line.lot : null)));

  async function find(): Promise<void> {
    const found = await search.run();
    if (!found) return;
    const [lot] = found.lots;
    if (!lot) return setProblem(t("unknownLot", { name }));
    if (lot.isContainer || !lot.unit) return setProblem(t("unusableLot", { name: lot.name }));
    const line: RunLine = {
      role: "input",
      lot: lot.name,
      material: lot.material,
      slot: slot || null,
      into: into || null,
      quantity: "0",
      unit: lot.unit,
      isSerial: false,
      source: null,
    };
    const isListed = lines.some(
      (other) => keyOf(other) === keyOf({ ...line, slot: line.slot ?? other.slot }),
    );
    if (isListed) setProblem(t("alreadyListed", { name: lot.name }));
    else onAdd(line);
  }

  return (
    <Dialog title={t("addInput")} onClose={onClose}>
      <Form onSubmit={find}>
        <TextField
          label={t("lotName")}
          required
          error={search.error ?? problem}
          value={name}
          onChange={setName}
          data-takes-scans
        />
        {slots.length > 1 && (
          <SelectField
            label={t("slot")}
            none={t("anySlot")}
            choices={slots}
            value={slot}
            onChange={setSlot}
          />
        )}
        {outputs.length > 1 && (
          <SelectField
            label={t("wentInto")}
            none={t("everyOutput")}
            choices={outputs}
            value={into}
            onChange={setInto}
          />
        )}
        <Button type="submit" variant="primary" busy={search.busy}>
          {t("find")}
        </Button>
      </Form>
    </Dialog>
  );
}

export function RenameDialog({
  line,
  onRename,
  onClose,
}: {
  line: RunLine;
  onRename(name: string): void;
  onClose(): void;
}): ReactNode {
  const t = useTranslations();
  const [name, setName] = useState(line.lot);
  return (
    <Dialog title={t("corrections.rename", { name: line.lot })} onClose={onClose}>
      <Form onSubmit={() => onRename(name.trim())}>
        <TextField label={t("corrections.newName")} required value={name} onChange={setName} />
        <Button type="submit" variant="primary">
          {t("station.pad.done")}
        </Button>
      </Form>
    </Dialog>
  );
}
