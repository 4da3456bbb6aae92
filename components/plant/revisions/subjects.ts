import { useTranslations } from "use-intl";
import type { Operation } from "@/lib/features/operations/replica";
import { toOperationInput } from "@/lib/features/operations/templates";
import type { Bill } from "@/lib/features/orders/schemas";
import type { RevisedKind } from "@/lib/features/revisions/schemas";
import type { Workflow } from "@/lib/features/workflows/replica";
import { pathFinder } from "../../operations/draft";
import { useOperationOutline } from "../../operations/use-outline";
import { useFormat } from "../../ui/format";
import { useSpan } from "../../workflows/timer-badge";
import { useCatalog } from "../catalog";
import type { Outline } from "../outline";
import { useInstructionSubject } from "./instruction-subject";
import type { Subject } from "./revised";

export function useSubject(kind: RevisedKind): Subject {
  const t = useTranslations();
  const format = useFormat();
  const span = useSpan();
  const catalog = useCatalog();
  const operationOutline = useOperationOutline();
  const instruction = useInstructionSubject();

  function amount({ material, quantity }: Bill["lines"][number]): string {
    const known = catalog.materials.find(({ code }) => code === material);
    return `${format.quantity(quantity, known?.unit)} ${known?.name ?? material}`;
  }

  function workflowOutline({ name, steps, timers }: Workflow): Outline {
    const limit = (seconds?: number): string => (seconds ? span(seconds * 1_000) : "none");
    return [
      [t("plant.fields.name"), name],
      ...steps.map((step, index): Outline[number] => [
        t("workflows.workflow.step", { number: index + 1 }),
        [
          step.name,
          catalog.operations.find(({ code }) => code === step.operation)?.name,
          step.next === null
            ? t("workflows.workflow.finish")
            : t("workflows.workflow.thenStep", { step: step.next }),
          ...step.paths.map((path) =>
            t(`workflows.workflow.paths.${path.kind}`, { step: path.to }),
          ),
        ].join(" · "),
      ]),
      ...timers.map(({ minSeconds, maxSeconds, ...timer }, index): Outline[number] => [
        t("workflows.workflow.timer", { number: index + 1 }),
        t("workflows.workflow.timerLine", {
          ...timer,
          least: limit(minSeconds),
          most: limit(maxSeconds),
        }),
      ]),
    ];
  }

  const subjects: Record<RevisedKind, Subject> = {
    operation: {
      outline: operationOutline,
      definition: (record: Operation) => toOperationInput(record, pathFinder(catalog)),
    },
    workflow: { outline: workflowOutline, definition: (record) => record },
    instruction,
    bill: {
      outline: (bill: Bill) => [
        [t("workflows.bill.makes"), amount(bill)],
        [t("workflows.bill.needs"), bill.lines.map(amount).join(" · ")],
      ],
      // Which bill is the default is a choice of today, and no part of an old revision.
      definition: ({ code, material, quantity, lines }: Bill) => ({
        code,
        material,
        quantity,
        lines,
      }),
    },
  };
  return subjects[kind];
}
