import { Check, Plus, Save } from "lucide-react";
import { useState, type ReactNode } from "react";
import { useTranslations } from "use-intl";
import type { Field, Inspection } from "@/lib/exchange/tables/catalogue";
import { useIsOnline } from "../../data/tablet";
import { useCommand } from "../../data/use-action";
import { Badge } from "../../ui/badge";
import { Button } from "../../ui/button";
import { Disclosure } from "../../ui/disclosure";
import { SelectField } from "../../ui/field";
import { Notice } from "../../ui/notice";
import type { BatchState } from "./use-batch";
import { useKinds } from "./use-kinds";

type Props = BatchState & { table: Inspection };

/** A header may itself hold a plus sign. */
function columnsIn(match: string, { columns }: Inspection): string[] {
  return columns.includes(match) ? [match].filter(Boolean) : match.split("+").filter(Boolean);
}

/** What a table holds, and which of its columns fills each field. */
export function Matching(props: Props): ReactNode {
  const { table, kind, settings, missing, looking, change } = props;
  const t = useTranslations();
  const allowed = useKinds();
  const { map = {} } = settings;
  const isAllowed = !kind || allowed.includes(kind);
  const used = Object.values(map).flatMap((match) => columnsIn(match, table));
  const unused = table.columns.filter((column) => column && !used.includes(column));
  return (
    <>
      <SelectField
        label={t("transfer.matching.kind")}
        hint={t(kind ? `transfer.kindHints.${kind.name}` : "transfer.matching.kindUnknown")}
        error={isAllowed ? undefined : t("transfer.matching.notAllowed")}
        className="max-w-lg"
        none={kind ? undefined : t("ui.choose")}
        choices={(isAllowed ? allowed : [kind, ...allowed]).map(({ name }) => ({
          value: name,
          label: t(`tables.kinds.${name}`),
        }))}
        value={kind?.name ?? ""}
        onChange={(name) => change({ kind: name })}
      />
      <Disclosure title={t("transfer.matching.sample")} startsOpen={!kind}>
        <Sample table={table} />
      </Disclosure>
      {kind?.name === table.kind && (
        <>
          <div className="grid gap-x-6 gap-y-3 sm:grid-cols-2 lg:grid-cols-3">
            {kind.fields.map((field) => (
              <FieldMatch
                key={`${kind.name} ${field.name}`}
                {...{ field, table }}
                chosen={columnsIn(map[field.name] ?? "", table)}
                isMissing={missing.includes(field) && !looking.busy}
                onChange={(columns) => change({ map: { ...map, [field.name]: columns.join("+") } })}
              />
            ))}
          </div>
          {unused.length > 0 && (
            <p className="wrap-anywhere text-muted">
              {t("transfer.matching.unused", { columns: unused.join(", ") })}
            </p>
          )}
          <SaveMatching {...props} />
        </>
      )}
    </>
  );
}

function FieldMatch({
  field: { name, required, type },
  table,
  chosen,
  isMissing,
  onChange,
}: {
  field: Field;
  table: Inspection;
  chosen: string[];
  isMissing: boolean;
  onChange(columns: string[]): void;
}): ReactNode {
  const t = useTranslations("transfer.matching");
  const label = useTranslations("tables.fields")(name);
  const [isJoining, setIsJoining] = useState(false);
  const choices = [...new Set(table.columns)]
    .filter(Boolean)
    .map((value) => ({ value, label: value }));
  const slots = chosen.length === 0 || isJoining ? [...chosen, ""] : chosen;
  const example = table.rows
    .map((row) => chosen.flatMap((column) => row[table.columns.indexOf(column)] || []).join("-"))
    .find(Boolean);

  function choose(index: number, column: string): void {
    setIsJoining(false);
    onChange(slots.with(index, column).filter(Boolean));
  }

  return (
    <div className="flex min-w-0 items-start gap-1">
      <div className="flex min-w-0 flex-1 flex-col gap-2">
        {slots.map((column, index) => (
          <SelectField
            key={index}
            label={index > 0 ? t("joined", { label }) : required ? t("required", { label }) : label}
            hint={example && index === slots.length - 1 ? t("example", { example }) : undefined}
            error={isMissing ? t("missing") : undefined}
            className="wrap-anywhere"
            none={t("noColumn")}
            choices={choices}
            value={column}
            onChange={(next) => choose(index, next)}
          />
        ))}
      </div>
      <Button
        variant="quiet"
        icon={Plus}
        aria-label={t("join", { label })}
        title={t("join", { label })}
        className={type === "name" && chosen.length > 0 ? "mt-6.5" : "invisible"}
        onClick={() => setIsJoining(true)}
      />
    </div>
  );
}

function SaveMatching({ table, settings, missing, detection }: Props): ReactNode {
  const t = useTranslations("transfer.matching");
  const isOnline = useIsOnline();
  const command = useCommand();
  const [saved, setSaved] = useState<{ kind?: string; match: Record<string, string> } | undefined>(
    detection?.saved,
  );
  const { kind, map: match = {} } = settings;
  const isSaved =
    saved !== undefined &&
    saved.kind === kind &&
    Object.entries(match).every(([field, columns]) => (saved.match[field] ?? "") === columns);

  async function save(): Promise<void> {
    const input = { columns: table.columns, kind, match };
    if (await command.run("import.save-matching", input)) setSaved({ kind, match });
  }

  return (
    <div className="flex min-h-12 flex-wrap items-center gap-x-3 gap-y-1">
      {isSaved ? (
        <Badge tone="good" icon={Check}>
          {t("saved")}
        </Badge>
      ) : (
        <Button
          icon={Save}
          busy={command.busy}
          disabled={!isOnline || missing.length > 0}
          onClick={() => void save()}
        >
          {t("save")}
        </Button>
      )}
      <p className="text-sm text-muted">{t("saveHint")}</p>
      {command.error && <Notice tone="bad">{command.error}</Notice>}
    </div>
  );
}

function Sample({ table: { columns, rows } }: { table: Inspection }): ReactNode {
  const t = useTranslations("transfer.matching");
  return (
    <div role="region" aria-label={t("sample")} tabIndex={0} className="overflow-x-auto">
      <table className="text-left text-sm whitespace-nowrap">
        <thead>
          <tr>
            {columns.map((column, index) => (
              <th key={index} className="py-1 pr-6">
                {column}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((cells, row) => (
            <tr key={row} className="border-t">
              {columns.map((_, index) => (
                <td key={index} className="py-1 pr-6">
                  {cells[index]}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
