import { Minus, Plus } from "lucide-react";
import type { ReactNode } from "react";
import { useTranslations } from "use-intl";
import type { Children } from "@/lib/features/containers/levels";
import { numberingRuleTable } from "@/lib/features/numbering/replica";
import { limits } from "@/lib/kernel/limits";
import { useView } from "../data/tablet";
import { Button } from "../ui/button";
import { SelectField, TextField } from "../ui/field";
import { Details } from "./job-fields";
import type { Job } from "./use-job";

export const layouts = ["single", "empty", "names", "pattern"];

const usualPattern = "{parent}-###";

function depthOf(job: Job): number {
  return Number(job.value("depth") ?? 1);
}

function levelAt(job: Job, depth: number): Children {
  const rule = job.value(`rule ${depth}`);
  const first = job.value(`first ${depth}`);
  return {
    count: Number(job.value(`count ${depth}`) ?? 0),
    level: job.value(`level ${depth}`),
    ...(rule
      ? { rule }
      : { pattern: job.value(`pattern ${depth}`) ?? usualPattern, first: Number(first ?? 1) }),
    ...(depth < depthOf(job)
      ? { children: levelAt(job, depth + 1) }
      : { quantity: job.value("quantity") }),
  };
}

export function childrenOf(job: Job, layout: string): Children | undefined {
  if (layout === "pattern") return levelAt(job, 1);
  if (layout !== "names") return undefined;
  return { names: job.list.map(({ name }) => name), quantity: job.value("quantity") };
}

/** The fields that a layout cannot do without. */
export function levelFields(job: Job, layout: string): string[] {
  if (layout === "empty") return [];
  if (layout !== "pattern") return ["material", layout === "names" ? "list" : "quantity"];
  return ["material", ...Array.from({ length: depthOf(job) }, (_, index) => `count ${index + 1}`)];
}

export function LevelFields({ job }: { job: Job }): ReactNode {
  const t = useTranslations("handling.levels");
  const depth = depthOf(job);
  const setDepth = (next: number): void => job.set("depth", String(next));
  return (
    <>
      {Array.from({ length: depth }, (_, index) => (
        <Level key={index} job={job} depth={index + 1} />
      ))}
      <p className="text-sm text-muted">{t("patternHint", { parent: "{parent}" })}</p>
      <div className="flex flex-wrap gap-2">
        <Button
          icon={Plus}
          disabled={depth >= limits.containerDepth}
          onClick={() => setDepth(depth + 1)}
        >
          {t("add")}
        </Button>
        {depth > 1 && (
          <Button icon={Minus} onClick={() => setDepth(depth - 1)}>
            {t("remove")}
          </Button>
        )}
      </div>
    </>
  );
}

function Level({ job, depth }: { job: Job; depth: number }): ReactNode {
  const t = useTranslations("handling");
  const rules = useView((view) => view.all(numberingRuleTable), []) ?? [];
  const bound = (
    name: string,
  ): { label: string; value: string; onChange(value: string): void } => ({
    label: t(`field.${name}`),
    value: job.fields[`${name} ${depth}`] ?? "",
    onChange: (value) => job.set(`${name} ${depth}`, value),
  });
  const digitsOnly = (name: string) => (text: string) => {
    if (/^\d{0,15}$/.test(text)) bound(name).onChange(text);
  };
  return (
    <Details title={t("levels.title", { depth: depth + 1 })}>
      <div className="grid gap-3 sm:grid-cols-2">
        <TextField
          {...bound("count")}
          inputMode="numeric"
          error={job.gaps.includes(`count ${depth}`) ? t("required") : undefined}
          onChange={digitsOnly("count")}
        />
        <TextField {...bound("level")} />
        {!job.value(`rule ${depth}`) && (
          <>
            <TextField {...bound("pattern")} placeholder={usualPattern} />
            <TextField
              {...bound("first")}
              placeholder="1"
              inputMode="numeric"
              onChange={digitsOnly("first")}
            />
          </>
        )}
        {rules.length > 0 && (
          <SelectField
            {...bound("rule")}
            none={t("levels.noRule")}
            choices={rules.map(({ code }) => ({ value: code, label: code }))}
          />
        )}
      </div>
    </Details>
  );
}
