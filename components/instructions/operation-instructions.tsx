import { Trash2 } from "lucide-react";
import { useState, type ReactNode } from "react";
import { useTranslations } from "use-intl";
import { assignmentTable, currentInstructions } from "@/lib/features/instructions/replica";
import type { Assignment } from "@/lib/features/instructions/replica";
import { NeedsServer } from "../data/query-view";
import { useIsOnline, useView } from "../data/tablet";
import { useCommand } from "../data/use-action";
import { Button } from "../ui/button";
import { SelectField } from "../ui/field";
import { Notice } from "../ui/notice";
import { cardClass, Loading, Section } from "../ui/page";

/** The instructions that each new run of a saved operation gets. A change is saved at once. */
export function OperationInstructions({ operationCode }: { operationCode: string }): ReactNode {
  const t = useTranslations("instructions.operation");
  const isOnline = useIsOnline();
  const command = useCommand();
  const known = useView(currentInstructions, []);
  const pulled = useView((view) => view.all(assignmentTable), []);
  // The replica follows a moment later, and a second change must build on the first.
  const [saved, setSaved] = useState<Assignment>();
  if (!known || !pulled) return <Loading />;

  const [latest] = [...pulled, ...(saved ? [saved] : [])]
    .filter(({ operation }) => operation === operationCode)
    .sort((a, b) => b.version - a.version);
  const { instructions: codes = [], version = 0 } = latest ?? {};
  const others = known.filter(({ code }) => !codes.includes(code));
  const disabled = !isOnline || command.busy;

  async function assign(instructions: string[]): Promise<void> {
    const input = { operation: operationCode, instructions, version };
    const result = await command.run("instruction.assign", input);
    if (result) setSaved({ ...input, version: version + 1 });
  }

  return (
    <Section title={t("title")}>
      {!isOnline && <NeedsServer />}
      <p className="text-muted">{t(known.length === 0 ? "noneDefined" : "hint")}</p>
      <ol className={`${cardClass} divide-y empty:hidden`}>
        {codes.map((code) => {
          const name = known.find((each) => each.code === code)?.name ?? code;
          return (
            <li key={code} className="flex items-center gap-3 pl-4">
              <span className="min-w-0 flex-1 font-medium wrap-anywhere">{name}</span>
              <Button
                variant="quiet"
                icon={Trash2}
                aria-label={t("remove", { name })}
                disabled={disabled}
                onClick={() => void assign(codes.filter((each) => each !== code))}
              />
            </li>
          );
        })}
      </ol>
      {others.length > 0 && (
        <SelectField
          label={t("add")}
          none={t("choose")}
          choices={others.map(({ code, name }) => ({ value: code, label: name }))}
          disabled={disabled}
          value=""
          onChange={(code) => void assign([...codes, code])}
        />
      )}
      {command.error && <Notice tone="bad">{command.error}</Notice>}
    </Section>
  );
}
