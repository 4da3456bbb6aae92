import { defineCommand } from "@/lib/engine/define";
import {
  configured,
  execute,
  fetch,
  fetchOne,
  makeIds,
  refuseIfAny,
  type Steps,
} from "@/lib/engine/steps";
import { rows, type Values } from "@/lib/engine/values";
import { limits } from "@/lib/kernel/limits";
import { findLots, lockingLots, refColumns, refRow } from "../lots/steps/find";
import { editing } from "../master-data/steps";
import { logInput, printInput, reprintInput, type PrintOutput } from "./schemas";
import chooseLocations from "./sql/choose-locations.sql";
import chooseLots from "./sql/choose-lots.sql";
import chooseSpan from "./sql/choose-span.sql";
import countChosen from "./sql/count-chosen.sql";
import countProblems from "./sql/count-problems.sql";
import dataProblems from "./sql/data-problems.sql";
import findJob from "./sql/find-job.sql";
import findPrinter from "./sql/find-printer.sql";
import findTemplate from "./sql/find-template.sql";
import insertJob from "./sql/insert-job.sql";
import insertLocationLabels from "./sql/insert-location-labels.sql";
import insertLotLabels from "./sql/insert-lot-labels.sql";
import issueSsccs from "./sql/issue-ssccs.sql";
import logJob from "./sql/log-job.sql";
import missingTemplate from "./sql/missing-template.sql";
import noSsccLeft from "./sql/no-sscc-left.sql";
import notContainers from "./sql/not-containers.sql";
import planData from "./sql/plan-data.sql";
import planSsccs from "./sql/plan-ssccs.sql";
import printerProblems from "./sql/printer-problems.sql";
import reprintProblems from "./sql/reprint-problems.sql";
import unknownLocations from "./sql/unknown-locations.sql";

const jobParameters = {
  output: "text",
  printer: "text",
  copies: "integer",
  reason: "text",
  to_printer: "boolean",
  most: "integer",
} as const;

function bindOutput(output: PrintOutput): Values<typeof jobParameters> {
  return {
    to_printer: output === "printer",
    most: output === "browser" ? limits.labelsPerBrowserPrint : limits.labelsPerJob,
  };
}

const designColumns = { template: "text", layout: "jsonb" } as const;
const spanColumns = { first: "integer", last: "integer" } as const;

/** Makes the job that prints the labels `:span` of `source` with `:design`. */
function startJob(source: string): Steps {
  return [
    refuseIfAny(countProblems, ["label.nothing", "label.too-many"]),
    configured({ onlyIf: "to_printer" }, [
      fetchOne("target", findPrinter, { name: "text", is_allowed: "boolean" }),
      refuseIfAny(printerProblems, [
        "label.no-printer",
        "label.printer-unknown",
        "label.printer-not-allowed",
      ]),
    ]),
    execute(insertJob, { with: { source_id: source } }),
  ];
}

export const printLabels = defineCommand({
  type: "label.print",
  right: "labels.print",
  input: printInput,
  parameters: {
    ...jobParameters,
    type: "text",
    own_type: "text",
    template: "text",
    sent_data: rows({ name: "text", value: "text" }),
    refs: rows(refColumns),
    contents: "boolean",
    locations: rows({ path: "text" }),
    for_pallets: "boolean",
  },
  bind: (input) => ({
    ...input,
    ...bindOutput(input.output),
    own_type: input.ownType,
    sent_data: input.data,
    refs: input.lots?.map(refRow),
    locations: input.locations?.map((path) => ({ path })),
    for_pallets: input.type === "pallet",
  }),
  locks: ({ type, lots = [] }) => [
    ...(type === "pallet" ? editing("sscc") : []),
    lockingLots(lots),
  ],
  bulk: ({ contents, lots, locations }) =>
    contents || (lots ?? locations ?? []).length > limits.smallSetRows,
  steps: [
    makeIds("job_id"),
    fetchOne("design", findTemplate, designColumns),
    refuseIfAny(missingTemplate, [
      "label.no-template",
      "label.no-own-template",
      "label.template-unknown",
    ]),
    findLots("found", "refs"),
    fetch("chosen", chooseLots, { lot_id: "uuid" }, { onlyIf: "refs" }),
    fetch("places", chooseLocations, { wanted: "text", id: "text" }, { onlyIf: "locations" }),
    refuseIfAny(unknownLocations, "location.unknown", { onlyIf: "locations" }),
    fetch("shown", planData, {
      name: "text",
      required: "boolean",
      property: "text",
      unit: "text",
      value: "text",
    }),
    refuseIfAny(dataProblems, [
      "label.field-not-typed",
      "label.field-missing",
      "label.value-missing",
    ]),
    fetchOne("span", countChosen, spanColumns),
    configured({ onlyIf: "for_pallets" }, [
      refuseIfAny(notContainers, "label.not-a-pallet"),
      fetch("issued", planSsccs, { lot_id: "uuid", sscc: "text" }),
      refuseIfAny(noSsccLeft, "label.no-sscc-left"),
    ]),
    startJob("job_id"),
    execute(issueSsccs, { onlyIf: "issued" }),
    execute(insertLotLabels, { onlyIf: "chosen" }),
    execute(insertLocationLabels, { onlyIf: "places" }),
  ],
  output: { job: "job_id", labels: "span.last", printer: "target.name" },
});

export const reprintLabels = defineCommand({
  type: "label.reprint",
  right: "labels.print",
  input: reprintInput,
  parameters: { ...jobParameters, job: "uuid", ...spanColumns },
  bind: (input) => ({ ...input, ...bindOutput(input.output) }),
  steps: [
    makeIds("job_id"),
    fetchOne("design", findJob, {
      ...designColumns,
      source_id: "uuid",
      first_number: "integer",
      last_number: "integer",
    }),
    fetchOne("span", chooseSpan, spanColumns),
    refuseIfAny(reprintProblems, ["label.job-unknown", "label.range"]),
    startJob("design.source_id"),
  ],
  output: { job: "job_id", first: "span.first", last: "span.last", printer: "target.name" },
});

/** The labels exist by the time this arrives, so nothing about the plant can refuse it. */
export const logLabels = defineCommand({
  type: "label.log",
  right: "labels.print",
  input: logInput,
  parameters: {
    ...designColumns,
    copies: "integer",
    drawn: rows({ lot_id: "uuid", label_values: "jsonb" }),
  },
  bind: (input) => ({
    ...input,
    drawn: input.labels.map(({ lotId, values }) => ({ lot_id: lotId, label_values: values })),
  }),
  steps: [makeIds("job_id"), execute(logJob, { keepCount: "logged" })],
  output: { job: "job_id", labels: "logged" },
});
