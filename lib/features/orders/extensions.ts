import { defineExtension, type Extension } from "@/lib/engine/extension";
import { configured, execute, fetch, fetchOne, refuseIfAny } from "@/lib/engine/steps";
import { nameSchema } from "@/lib/kernel/names";
import {
  enterWorkflow,
  findStep,
  freeingTypes,
  passStep,
  regroupingTypes,
  runTypes,
} from "../workflows/steps";
import { runFields } from "./schemas";
import assignFreed from "./sql/assign-freed.sql";
import assignNewLot from "./sql/assign-new-lot.sql";
import assignRegrouped from "./sql/assign-regrouped.sql";
import assignRunLots from "./sql/assign-run-lots.sql";
import countRun from "./sql/count-run.sql";
import findRunOrder from "./sql/find-run-order.sql";
import findUncounted from "./sql/find-uncounted.sql";
import otherOrders from "./sql/other-orders.sql";
import reverseOrderWork from "./sql/reverse-order-work.sql";
import stepAlone from "./sql/step-alone.sql";
import uncountPlaced from "./sql/uncount-placed.sql";
import wantedWorkflow from "./sql/wanted-workflow.sql";
import { checkBill, findNamedOrder } from "./steps";

const onlyIf = "in_use.orders";

const running = defineExtension({
  types: runTypes,
  input: runFields,
  parameters: { order_code: "text", next_step: "text" },
  bind: ({ order, nextStep }) => ({ order_code: order, next_step: nextStep }),
  steps: [
    findNamedOrder,
    passStep("named_order.workflow"),
    configured({ onlyIf }, [
      fetchOne("run_order", findRunOrder, { code: "text", material: "text", bill: "text" }),
      refuseIfAny(otherOrders, "order.differs"),
      fetch(
        "uncounted",
        findUncounted,
        { lot_id: "uuid", is_product: "boolean", quantity: "numeric" },
        { onlyIf: "run_order.code" },
      ),
      execute(assignRunLots),
      execute(countRun),
    ]),
  ],
});

/** `lot` is the row that the command keeps of its new lot. */
function creating(type: string, lot: string): Extension {
  const name = nameSchema.optional();
  return defineExtension({
    types: [type],
    input: { workflow: name, step: name, order: name, bill: name },
    parameters: {
      lot_workflow: "text",
      lot_step: "text",
      order_code: "text",
      lot_bill: "text",
      is_routed: "boolean",
    },
    bind: ({ workflow, step, order, bill }) => ({
      lot_workflow: workflow,
      lot_step: step,
      order_code: order,
      lot_bill: bill,
      is_routed: (workflow ?? order) !== undefined,
    }),
    steps: [
      findNamedOrder,
      fetchOne("wanted", wantedWorkflow, { workflow: "text" }, { onlyIf: "is_routed" }),
      refuseIfAny(stepAlone, "workflow.step-alone", { onlyIf: "lot_step" }),
      findStep("wanted.workflow", "lot_step"),
      checkBill("lot_bill", "material"),
      enterWorkflow(`${lot}.lot_id`),
      execute(assignNewLot, { with: { lot: `${lot}.lot_id` }, onlyIf }),
    ],
  });
}

export const extensions: Extension[] = [
  running,
  creating("lot.start", "started"),
  creating("lot.receive", "lot"),
  defineExtension({ types: regroupingTypes, steps: [execute(assignRegrouped, { onlyIf })] }),
  defineExtension({ types: freeingTypes, steps: [execute(assignFreed, { onlyIf })] }),
  defineExtension({ types: ["workflow.place"], steps: [execute(uncountPlaced, { onlyIf })] }),
  defineExtension({ types: ["command.reverse"], steps: [execute(reverseOrderWork, { onlyIf })] }),
];
