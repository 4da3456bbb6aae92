import { SlidersHorizontal, Trash2 } from "lucide-react";
import { useState, type ReactNode } from "react";
import { useTranslations } from "use-intl";
import { Button } from "../ui/button";
import { CheckboxField, SelectField, TextField } from "../ui/field";
import type { AnySlot } from "./draft";
import type { SlotEditor } from "./use-slot-editor";

export interface SlotProps<Row> {
  editor: SlotEditor;
  slot: Row;
  label: string;
}

const gridClass = "grid items-start gap-3 sm:grid-cols-3";

/** A slot's usual fields, and behind a button its name, its step and `more`. */
export function SlotFrame({
  editor,
  slot,
  label,
  summary,
  more,
  children,
}: SlotProps<AnySlot> & { summary?: string; more?: ReactNode; children: ReactNode }): ReactNode {
  const t = useTranslations("operations");
  const [isOpen, setIsOpen] = useState(false);
  const { steps } = editor.draft;
  const isCopy = slot.templateSlot !== null;
  const notes = [slot.name, summary, slot.optional && t("optionalNote")].filter(Boolean);
  return (
    <div role="group" aria-label={label} className="flex flex-col gap-3 p-3">
      <div className="flex flex-wrap items-start justify-end gap-x-1 gap-y-2">
        <div className={`${gridClass} min-w-0 flex-1 basis-64 pr-2`}>{children}</div>
        <Button
          variant="quiet"
          icon={SlidersHorizontal}
          className="aria-expanded:bg-sunken sm:mt-6.5"
          aria-expanded={isOpen}
          onClick={() => setIsOpen(!isOpen)}
        >
          {t("more")}
        </Button>
        <Button
          variant="quiet"
          icon={Trash2}
          className="sm:mt-6.5"
          aria-label={t("remove", { name: label })}
          disabled={isCopy}
          onClick={() => editor.remove(slot)}
        />
      </div>
      {!isOpen && notes.length > 0 && <p className="text-sm text-muted">{notes.join(" · ")}</p>}
      {isOpen && (
        <div className={`${gridClass} rounded-lg bg-page p-3`}>
          <TextField
            label={t("slotName")}
            placeholder={editor.nameOf(slot.key)}
            value={slot.name}
            onChange={(name) => editor.change(slot, { name })}
          />
          {steps.length > 0 && !isCopy && (
            <SelectField
              label={t("slotStep")}
              none={t("wholeRun")}
              choices={steps.map(({ key, name }, index) => ({
                value: key,
                label: name || t("step", { number: index + 1 }),
              }))}
              value={slot.step ?? ""}
              onChange={(step) => editor.change(slot, { step: step || null })}
            />
          )}
          {more}
          <div className="col-span-full">
            <CheckboxField
              label={t("optional")}
              checked={slot.optional}
              onChange={(optional) => editor.change(slot, { optional })}
            />
          </div>
        </div>
      )}
    </div>
  );
}
