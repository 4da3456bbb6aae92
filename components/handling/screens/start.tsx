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
import { secondQuantityFields, secondQuantityOf } from "../second-quantity";
import { StartDetails } from "../start-details";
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
  const hasStock = layout !== "empty";
  const routing = { order: value("order"), workflow: value("workflow") };
  const needsServer = Boolean(children ?? routing.order ?? routing.workflow);

  async function start(): Promise<void> {
    if (
      !job.has([
        "name",
        ...levelFields(job, layout),
        ...(hasStock ? secondQuantityFields(job) : []),
      ])
    )
      return;
    const input = {
      name: value("name") ?? "",
      material: value("material"),
      location: value("location"),
      level: value("level"),
      expires: value("expires"),
      owner: value("owner"),
      reason: value("reason"),
      ...(hasStock && secondQuantityOf(job)),
    };
    const quantity = layout === "single" ? value("quantity") : undefined;
    if (needsServer)
      return job.send(predictStart.type, { ...input, ...routing, quantity, children });
    await job.record(predictStart, { ...input, id: crypto.randomUUID(), quantity });
  }

  return (
    <JobFrame job={job} needsServer={needsServer} onSave={start}>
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
        <StartDetails job={job} hasStock={hasStock} />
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
