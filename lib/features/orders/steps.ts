import { configured, fetchOne, refuseIfAny, type Step, type Steps } from "@/lib/engine/steps";
import findOrder from "./sql/find-order.sql";
import unusableOrder from "./sql/unusable-order.sql";
import wrongBill from "./sql/wrong-bill.sql";

/** Keeps the released order that `:order_code` names as `:named_order`. */
export const findNamedOrder: Steps = configured({ onlyIf: "order_code" }, [
  fetchOne("named_order", findOrder, {
    code: "text",
    material: "text",
    workflow: "text",
    bill: "text",
    state: "text",
  }),
  refuseIfAny(unusableOrder, ["order.unknown", "order.not-released"]),
]);

/** Refuses if the value `bill` names one that does not make the value `material`. */
export function checkBill(bill: string, material: string): Step {
  return refuseIfAny(wrongBill, ["bill.unknown", "bill.wrong-material"], {
    with: { named_bill: bill, made: material },
    onlyIf: bill,
  });
}
