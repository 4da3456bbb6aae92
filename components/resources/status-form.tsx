import { useState, type ReactNode } from "react";
import { useTranslations } from "use-intl";
import type { Resource, ResourceStatus } from "@/lib/features/resources/schemas";
import { useCommand } from "../data/use-action";
import { Button } from "../ui/button";
import { Notice } from "../ui/notice";
import { Section } from "../ui/page";
import { Segmented } from "../ui/segmented";

/** Reserving has its own buttons, and runs set "running". */
const choices = ["available", "down", "maintenance"] as const;

interface Draft {
  status: ResourceStatus;
  /** What the screen showed when the choice was made. Live updates must not replace it. */
  seen: Resource;
}

export function StatusForm({ resource }: { resource: Resource }): ReactNode {
  const t = useTranslations("resources");
  const command = useCommand();
  const [draft, setDraft] = useState<Draft>();
  const refusal = command.refusal?.body;
  const current =
    refusal?.code === "equipment.changed"
      ? (refusal.details as { rows: [{ current: Resource }] }).rows[0].current
      : undefined;

  function choose(next: Draft | undefined): void {
    setDraft(next);
    command.clear();
  }

  async function save({ status, seen }: Draft): Promise<void> {
    setDraft({ status, seen });
    const input = { equipment: resource.id, status, version: seen.version };
    if (await command.run("equipment.set-status", input)) setDraft(undefined);
  }

  return (
    <Section title={t("setStatus")}>
      <div className="flex flex-wrap gap-2">
        <Segmented<ResourceStatus>
          label={t("status")}
          value={draft?.status ?? resource.status}
          choices={choices.map((value) => ({ value, label: t(`statuses.${value}`) }))}
          onChange={(status) => choose({ status, seen: resource })}
        />
        {!current && (
          <Button
            variant="primary"
            disabled={!draft}
            busy={command.busy}
            onClick={() => draft && void save(draft)}
          >
            {t("saveStatus")}
          </Button>
        )}
      </div>
      {draft && current ? (
        <>
          <Notice tone="warn">
            {t(draft.seen.status === current.status ? "touched" : "changed", {
              who: current.changedBy ?? t("someone"),
              before: t(`statuses.${draft.seen.status}`),
              now: t(`statuses.${current.status}`),
            })}
          </Notice>
          <div className="flex flex-wrap gap-2">
            <Button variant="primary" onClick={() => choose(undefined)}>
              {t("keep", { status: t(`statuses.${current.status}`) })}
            </Button>
            <Button onClick={() => void save({ status: draft.status, seen: current })}>
              {t("setAnyway", { status: t(`statuses.${draft.status}`) })}
            </Button>
          </div>
        </>
      ) : (
        command.error && <Notice tone="bad">{command.error}</Notice>
      )}
    </Section>
  );
}
