"use client";

import type { ReactNode } from "react";
import { useTranslations } from "use-intl";
import { lotsInStart } from "@/lib/features/containers/levels";
import { predictStart } from "@/lib/features/containers/predict";
import { limits } from "@/lib/kernel/limits";
import { Notice } from "../../ui/notice";
import { Segmented } from "../../ui/segmented";
import { EntryList } from "../entry-list";
import {
  CodeField,
  Details,
  JobText,
  LocationField,
  MaterialField,
  QuantityField,
  useMaterialUnit,
} from "../job-fields";
import { JobFrame } from "../job-frame";
import { childrenOf, layouts, LevelFields, levelFields } from "../start-levels";
import { useJob } from "../use-job";

export function StartScreen(): ReactNode {
  const t = useTranslations("handling");
  const job = useJob("start", {
    list: "names",
    scanField: ({ fields }) => (fields.layout === "names" && fields.name ? undefined : "name"),
    takesLocation: true,
  });
  const unit = useMaterialUnit(job);
  const { value } = job;
  const layout = value("layout") ?? "single";
  const children = childrenOf(job, layout);
  const total = lotsInStart({ children });

  async function start(): Promise<void> {
    if (!job.has(["name", ...levelFields(job, layout)])) return;
    const input = {
      name: value("name") ?? "",
      material: value("material"),
      location: value("location"),
      level: value("level"),
    };
    if (children) return job.send(predictStart.type, { ...input, children });
    const quantity = layout === "single" ? value("quantity") : undefined;
    await job.record(predictStart, { ...input, id: crypto.randomUUID(), quantity });
  }

  return (
    <JobFrame job={job} needsServer={children !== undefined} onSave={start}>
      <div className="lg:col-span-2">
        <Segmented
          label={t("layout.label")}
          value={layout}
          onChange={(next) => job.set("layout", next)}
          choices={layouts.map((each) => ({ value: each, label: t(`layout.${each}`) }))}
        />
      </div>
      <Details title={t(layout === "single" ? "newLot" : "container")}>
        <CodeField job={job} field="name" />
        <MaterialField job={job} optional={layout === "empty"} />
        {layout !== "empty" && (
          <QuantityField
            job={job}
            field="quantity"
            label={children && t("eachInnermost")}
            unit={unit}
          />
        )}
        <LocationField job={job} optional />
        {layout !== "single" && <JobText job={job} field="level" optional />}
      </Details>
      {layout === "names" && <EntryList job={job} title={t("goingIn")} />}
      {layout === "pattern" && (
        <div className="flex min-w-0 flex-col gap-4">
          <LevelFields job={job} />
          {total > 1 && (
            <Notice tone={total > limits.lotsPerStart ? "bad" : "info"}>
              {t(total > limits.lotsPerStart ? "levels.tooMany" : "levels.total", {
                total,
                limit: limits.lotsPerStart,
              })}
            </Notice>
          )}
        </div>
      )}
    </JobFrame>
  );
}
