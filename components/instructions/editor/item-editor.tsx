import { ImagePlus } from "lucide-react";
import { useEffect, useEffectEvent, useState, type ReactNode } from "react";
import { useTranslations } from "use-intl";
import { isNumeric } from "@/lib/features/instructions/schemas";
import { scenarioTable } from "@/lib/features/signatures/replica";
import { Problem } from "@/lib/kernel/errors";
import { FileButton } from "../../attachments/file-button";
import { api, ApiError } from "../../data/api";
import { useView } from "../../data/tablet";
import { useAction } from "../../data/use-action";
import { useWording } from "../../data/wording";
import { Button } from "../../ui/button";
import { CheckboxField, FieldError, SelectField, TextAreaField } from "../../ui/field";
import { ListEditor } from "../../workflows/list-editor";
import { Picture } from "../picture";
import { blankField, keysOf, type ErrorAt, type ItemDraft } from "./draft";
import { FieldEditor } from "./field-editor";
import { shrinkPicture } from "./shrink-picture";

export function ItemEditor({
  item,
  errorAt,
  onChange,
}: {
  item: ItemDraft;
  errorAt: ErrorAt;
  onChange(change: Partial<ItemDraft>): void;
}): ReactNode {
  const t = useTranslations("instructions.editor");
  const wording = useWording();
  const [uploaded, setUploaded] = useState<{ picture: string }>();
  const upload = useAction(async (file: File) => {
    const body = await shrinkPicture(file).catch(() => {
      throw new ApiError(422, wording.problem(new Problem("picture.wrong-type")));
    });
    setUploaded(await api<{ picture: string }>("/api/instructions/pictures", { body }));
  });
  // Through the newest `onChange`, so that what was typed during the upload stays.
  const adopt = useEffectEvent(onChange);
  useEffect(() => uploaded && adopt(uploaded), [uploaded]);
  const scenarios = useView((view) => view.all(scenarioTable), []) ?? [];
  const keys = keysOf(item.fields);
  const numbers = keys.filter((_, index) => item.fields[index] && isNumeric(item.fields[index]));

  return (
    <>
      <TextAreaField
        label={t("text")}
        rows={2}
        error={errorAt("text")}
        value={item.text}
        onChange={(text) => onChange({ text })}
      />
      {item.picture && <Picture sha256={item.picture} />}
      <div className="flex flex-wrap items-center justify-between gap-3">
        <CheckboxField
          label={t("required")}
          checked={item.required}
          onChange={(required) => onChange({ required })}
        />
        {item.picture ? (
          <Button onClick={() => onChange({ picture: undefined })}>{t("removePicture")}</Button>
        ) : (
          <FileButton
            icon={ImagePlus}
            accept="image/png,image/jpeg,image/webp"
            busy={upload.busy}
            onFile={(file) => void upload.run(file)}
          >
            {t("addPicture")}
          </FileButton>
        )}
      </div>
      {upload.error && <FieldError>{upload.error}</FieldError>}
      {scenarios.length > 0 && (
        <SelectField
          label={t("scenario")}
          none={t("noScenario")}
          choices={scenarios.map(({ code, name }) => ({ value: code, label: name }))}
          value={item.scenario ?? ""}
          onChange={(scenario) => onChange({ scenario: scenario || undefined })}
        />
      )}
      <ListEditor
        items={item.fields}
        title={(number) => t("fieldNumber", { number })}
        addLabel={t("addField")}
        isOrdered
        blank={blankField}
        onChange={(fields) => onChange({ fields })}
      >
        {(field, change) => {
          const index = item.fields.indexOf(field);
          return (
            <FieldEditor
              field={field}
              ownKey={keys[index]}
              otherNumbers={numbers.filter((key) => key !== keys[index])}
              errorAt={(...path) => errorAt("fields", index, ...path)}
              onChange={change}
            />
          );
        }}
      </ListEditor>
      {errorAt("fields") && <FieldError>{errorAt("fields")}</FieldError>}
    </>
  );
}
