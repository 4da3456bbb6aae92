import { useEffect, useRef, type ReactNode, type SyntheticEvent } from "react";
import { useTranslations } from "use-intl";
import type { CommandResult } from "@/lib/kernel/outcome";
import { EditedTrail } from "../audit/edited-trail";
import type { ApiError } from "../data/api";
import { NeedsServer } from "../data/query-view";
import { useIsOnline } from "../data/tablet";
import { useCommand } from "../data/use-action";
import { Button } from "../ui/button";
import { Form } from "../ui/field";
import { Notice } from "../ui/notice";
import { differences, type Outline } from "./outline";
import { DifferenceTable } from "./outline-view";

interface Props<Row> {
  type: string;
  /** Without its version, which comes from `opened`. */
  input: object;
  /** The record as it was when the form opened, or null for a new one. */
  opened: Row | null;
  outline(record: Row): Outline;
  /** The form's own name for a field of the input. */
  labelOfField?(field: string): string | undefined;
  /** Offers to save and go straight on to the next new record. */
  offersAnother?: boolean;
  onLoad(record: Row): void;
  onSaved(result: CommandResult, wantsAnother: boolean): void;
  onCancel(): void;
  children: ReactNode;
}

function rowsOf<Row>(refusal: ApiError | undefined, code: string): Row[] {
  return refusal?.body.code === code ? (refusal.body.details as { rows: Row[] }).rows : [];
}

/** A browser cannot point at a field that is folded away, and would just not submit. */
function reveal({ target }: SyntheticEvent): void {
  (target as Element).closest("details")?.setAttribute("open", "");
}

/** Saves master data over the version that was opened, and over no other unless asked to. */
export function RecordForm<Row extends { version: number }>(props: Props<Row>): ReactNode {
  const { type, input, opened, outline, onSaved } = props;
  const t = useTranslations();
  const isOnline = useIsOnline();
  const command = useCommand();
  const wantsAnother = useRef(false);
  const foot = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (command.error) foot.current?.scrollIntoView({ block: "nearest" });
  }, [command.error]);

  const [clash] = rowsOf<{ current: object; version: number }>(command.refusal, "record.changed");
  const theirs = opened && clash && { ...opened, ...clash.current, version: clash.version };
  const problems = rowsOf<{ field: string; problem: string }>(command.refusal, "input.invalid").map(
    ({ field, problem }) => {
      const key = `plant.fields.${field}`;
      const label = props.labelOfField?.(field) ?? (t.has(key) ? t(key) : field);
      return t("plant.problem", { label, problem });
    },
  );

  async function save(): Promise<void> {
    const result = await command.run(type, { ...input, version: (theirs ?? opened)?.version ?? 0 });
    if (result) onSaved(result, wantsAnother.current);
  }

  return (
    <Form onSubmit={save} onInvalidCapture={reveal}>
      {!isOnline && <NeedsServer />}
      {props.children}
      <EditedTrail type={type} input={opened ?? {}} />
      {command.error && <Notice tone="bad">{problems.join(" ") || command.error}</Notice>}
      {theirs && (
        <DifferenceTable
          rows={differences(outline(opened), outline(theirs))}
          before={t("plant.changes.opened")}
          after={t("plant.changes.now")}
        />
      )}
      <div ref={foot} className="flex flex-row-reverse flex-wrap gap-2">
        <Button
          type="submit"
          variant={theirs ? "danger" : "primary"}
          busy={command.busy}
          disabled={!isOnline}
          onClick={() => (wantsAnother.current = false)}
        >
          {theirs ? t("plant.changes.overwrite") : t("ui.save")}
        </Button>
        {props.offersAnother && !opened && (
          <Button
            type="submit"
            disabled={!isOnline || command.busy}
            onClick={() => (wantsAnother.current = true)}
          >
            {t("plant.saveAndAdd")}
          </Button>
        )}
        {theirs && <Button onClick={() => props.onLoad(theirs)}>{t("plant.changes.load")}</Button>}
        <Button variant="quiet" onClick={props.onCancel}>
          {t("ui.cancel")}
        </Button>
      </div>
    </Form>
  );
}
