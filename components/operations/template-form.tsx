import { useState, type ReactNode } from "react";
import { useTranslations } from "use-intl";
import type { StepTemplate } from "@/lib/features/operations/replica";
import { toTemplateInput } from "@/lib/features/operations/templates";
import { useCatalog } from "../plant/catalog";
import { RecordForm } from "../plant/record-form";
import { useCode } from "../plant/use-code";
import type { Editing } from "../plant/use-editing";
import { TextField } from "../ui/field";
import { Card } from "../ui/page";
import { FieldGrid } from "../workflows/command-dialog";
import { draftOf, pathFinder } from "./draft";
import { slotListNames, SlotLists } from "./slot-lists";
import { useOperationOutline } from "./use-outline";
import { useSlotEditor } from "./use-slot-editor";

export function TemplateForm(editing: Editing<StepTemplate>): ReactNode {
  const { opened } = editing;
  const t = useTranslations("plant.fields");
  const pathOf = pathFinder(useCatalog());
  const outline = useOperationOutline();
  const editor = useSlotEditor(() => draftOf(opened ?? { slots: [], people: [], resources: [] }));
  const [name, setName] = useState(opened?.name ?? "");
  const code = useCode(opened?.code, name);
  const template = { ...editor.parts, code: code.value, name, version: 0, isCurrent: true };
  return (
    <RecordForm
      {...editing}
      type="step-template.define"
      input={toTemplateInput(template, pathOf)}
      outline={outline}
      labelOfField={editor.labelOfField}
    >
      <Card className="p-3">
        <FieldGrid>
          <TextField label={t("name")} value={name} onChange={setName} required />
          <TextField label={t("code")} {...code} />
        </FieldGrid>
      </Card>
      <SlotLists editor={editor} lists={slotListNames} />
    </RecordForm>
  );
}
