import { useState, type ReactNode } from "react";
import { useTranslations } from "use-intl";
import { instructionInput } from "@/lib/features/instructions/definition";
import type { Instruction } from "@/lib/features/instructions/schemas";
import { parseOptions } from "@/lib/kernel/input-issues";
import { Attachments } from "../../attachments/attachments";
import { NeedsServer } from "../../data/query-view";
import { useIsOnline } from "../../data/tablet";
import { useCommand } from "../../data/use-action";
import { Button } from "../../ui/button";
import { FieldError, Form, TextField } from "../../ui/field";
import { useFormat } from "../../ui/format";
import { Notice } from "../../ui/notice";
import { Page } from "../../ui/page";
import { FieldGrid } from "../../workflows/command-dialog";
import { ListEditor } from "../../workflows/list-editor";
import { blankDraft, blankItem, blankSection, draftOf, inputOf, type ErrorAt } from "./draft";
import { ItemEditor } from "./item-editor";

export function InstructionEditor({
  instruction,
  onClose,
}: {
  instruction: Instruction | null;
  /** With the server's words, if it was saved. */
  onClose(message?: string): void;
}): ReactNode {
  const t = useTranslations("instructions.editor");
  const ui = useTranslations("ui");
  const { decimalMark } = useFormat();
  const isOnline = useIsOnline();
  const command = useCommand();
  const [draft, setDraft] = useState(() =>
    instruction ? draftOf(instruction, decimalMark) : blankDraft(),
  );
  const [hasTried, setHasTried] = useState(false);
  const input = inputOf(draft, decimalMark);
  const issues = instructionInput.safeParse(input, parseOptions).error?.issues ?? [];
  const errorAt: ErrorAt = (...path) =>
    issues
      .find((issue) => hasTried && issue.path.join() === path.join())
      ?.message.replace(/^./, (first) => first.toUpperCase());
  const listError = (...path: (string | number)[]): ReactNode =>
    errorAt(...path) && <FieldError>{errorAt(...path)}</FieldError>;

  async function save(): Promise<void> {
    setHasTried(true);
    const result = issues.length === 0 && (await command.run("instruction.define", input));
    if (result) onClose(result.message);
  }

  return (
    <Page
      title={instruction?.name ?? t("new")}
      subtitle={instruction && t("nextVersion", { version: instruction.version + 1 })}
    >
      <Form onSubmit={save}>
        <FieldGrid>
          {(["name", "code"] as const).map((part) => (
            <TextField
              key={part}
              label={t(part)}
              disabled={part === "code" && instruction !== null}
              error={errorAt(part)}
              value={draft[part]}
              onChange={(value) => setDraft({ ...draft, [part]: value })}
            />
          ))}
        </FieldGrid>
        <ListEditor
          items={draft.sections}
          title={(number) => t("sectionNumber", { number })}
          addLabel={t("addSection")}
          isOrdered
          blank={blankSection}
          onChange={(sections) => setDraft({ ...draft, sections })}
        >
          {(section, change) => {
            const index = draft.sections.indexOf(section);
            const before = draft.sections.slice(0, index).flatMap(({ items }) => items).length;
            return (
              <>
                <TextField
                  label={t("sectionTitle")}
                  error={errorAt("sections", index, "title")}
                  value={section.title}
                  onChange={(title) => change({ title })}
                />
                <ListEditor
                  items={section.items}
                  title={(number) => t("itemNumber", { number: before + number })}
                  addLabel={t("addItem")}
                  isOrdered
                  blank={blankItem}
                  onChange={(items) => change({ items })}
                >
                  {(item, changeItem) => (
                    <ItemEditor
                      item={item}
                      errorAt={(...path) =>
                        errorAt("sections", index, "items", section.items.indexOf(item), ...path)
                      }
                      onChange={changeItem}
                    />
                  )}
                </ListEditor>
                {listError("sections", index, "items")}
              </>
            );
          }}
        </ListEditor>
        {listError("sections")}
        {!isOnline && <NeedsServer />}
        {hasTried && issues.length > 0 && <Notice tone="bad">{t("hasProblems")}</Notice>}
        {command.error && <Notice tone="bad">{command.error}</Notice>}
        <div className="flex justify-end gap-2">
          <Button onClick={() => onClose()}>{ui("cancel")}</Button>
          <Button type="submit" variant="primary" busy={command.busy} disabled={!isOnline}>
            {ui("save")}
          </Button>
        </div>
      </Form>
      {instruction && <Attachments kind="instruction" id={instruction.code} />}
    </Page>
  );
}
