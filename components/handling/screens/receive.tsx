"use client";

import type { KeyboardEvent, ReactNode } from "react";
import { useTranslations } from "use-intl";
import { predictReceive } from "@/lib/features/lots/predict";
import { MeaningChoice } from "../../scanning/meaning-facts";
import { Disclosure } from "../../ui/disclosure";
import { SelectField } from "../../ui/field";
import { useUnitsLike } from "../../data/use-choices";
import {
  Details,
  JobText,
  LocationField,
  MaterialField,
  QuantityField,
  useMaterialUnit,
} from "../job-fields";
import { JobFrame } from "../job-frame";
import { useReceiptProperties } from "../receipt-properties";
import { SecondQuantity, secondQuantityFields, secondQuantityOf } from "../second-quantity";
import { useJob } from "../use-job";
import { useReceiptScans } from "./use-receipt-scans";

export function ReceiveScreen(): ReactNode {
  const t = useTranslations("handling");
  const job = useJob("receive", { scanField: () => "name", takesLocation: true });
  const unit = useMaterialUnit(job);
  const scans = useReceiptScans(job);
  const properties = useReceiptProperties(job);
  const units = useUnitsLike(unit);
  const { value } = job;
  const labelUnit = value("unit");

  // Not marked as taking scans, since one scan may fill other fields than the one with the focus.
  const codeField = (field: string) => ({
    job,
    field,
    name: field,
    autoCapitalize: "characters",
    onKeyDown({ key, currentTarget }: KeyboardEvent<HTMLInputElement>): void {
      if (key !== "Enter") return;
      currentTarget.blur();
      void scans.takeTyped(field, currentTarget.value);
    },
  });

  async function receive(): Promise<void> {
    if (!job.has(["name", "material", "quantity", ...secondQuantityFields(job)])) return;
    await job.record(predictReceive, {
      id: crypto.randomUUID(),
      name: value("name") ?? "",
      material: value("material") ?? "",
      quantity: value("quantity") ?? "",
      unit: labelUnit,
      location: value("location"),
      supplier: value("supplier"),
      number: value("number"),
      expires: value("expires"),
      ...secondQuantityOf(job),
      ...(properties.values && { properties: properties.values }),
    });
  }

  return (
    <JobFrame job={{ ...job, takeCode: scans.takeCode }} onSave={receive}>
      <Details title={t("field.subject")}>
        <JobText {...codeField("name")} />
        <MaterialField job={job} />
        <QuantityField job={job} field="quantity" unit={labelUnit ?? unit} />
        {unit && units.length > 1 && (
          <SelectField
            label={t("field.unit")}
            value={labelUnit ?? unit}
            choices={units}
            onChange={(chosen) => job.set("unit", chosen)}
          />
        )}
        <LocationField job={job} optional />
      </Details>
      <Details title={t("delivery")}>
        <JobText job={job} field="supplier" optional />
        <JobText {...codeField("number")} optional />
        <JobText job={job} field="expires" type="date" hint={t("expiresHint")} optional />
        {properties.fields}
        <Disclosure title={t("moreDetails")} startsOpen={value("secondUnit") !== undefined}>
          <SecondQuantity job={job} />
        </Disclosure>
      </Details>
      {scans.choice && (
        <MeaningChoice meanings={scans.choice} onPick={scans.fill} onClose={scans.closeChoice} />
      )}
    </JobFrame>
  );
}
