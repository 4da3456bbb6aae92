import { defineCommand } from "@/lib/engine/define";
import { execute, refuseIfAny } from "@/lib/engine/steps";
import { rows } from "@/lib/engine/values";
import { findEquipment } from "../equipment/steps";
import { auditChange, editing, guardVersion } from "../master-data/steps";
import { findStep, markInUse } from "../workflows/steps";
import { billInput, orderInput } from "./schemas";
import billProblems from "./sql/bill-problems.sql";
import insertBill from "./sql/insert-bill.sql";
import orderProblems from "./sql/order-problems.sql";
import readBill from "./sql/read-bill.sql";
import readOrder from "./sql/read-order.sql";
import retireBill from "./sql/retire-bill.sql";
import saveOrder from "./sql/save-order.sql";
import { checkBill } from "./steps";

export const defineOrder = defineCommand({
  type: "order.define",
  right: "orders.manage",
  input: orderInput,
  parameters: {
    code: "text",
    material: "text",
    quantity: "numeric",
    due: "date",
    workflow: "text",
    bill: "text",
    equipment: "text",
    state: "text",
    version: "integer",
  },
  bind: (input) => input,
  locks: () => editing("order"),
  steps: [
    guardVersion(readOrder, "code"),
    refuseIfAny(orderProblems, ["material.unknown", "material.no-unit", "order.material-fixed"]),
    findStep("workflow", null),
    checkBill("bill", "material"),
    findEquipment("place", "equipment"),
    execute(saveOrder),
    markInUse("orders"),
    auditChange(readOrder, "order", "code"),
  ],
  changes: "change.entries",
  output: { code: "code", version: "saved.version" },
});

export const defineBill = defineCommand({
  type: "bill.define",
  right: "plant.define",
  input: billInput,
  parameters: {
    code: "text",
    material: "text",
    quantity: "numeric",
    lines: rows({ material: "text", quantity: "numeric" }),
    is_default: "boolean",
    version: "integer",
  },
  bind: (input) => ({ ...input, is_default: input.isDefault }),
  locks: () => editing("bill"),
  steps: [
    guardVersion(readBill, "code"),
    refuseIfAny(billProblems, [
      "material.unknown",
      "material.no-unit",
      "bill.material-fixed",
      "bill.default-taken",
    ]),
    execute(retireBill),
    execute(insertBill),
    markInUse("orders"),
    auditChange(readBill, "bill", "code"),
  ],
  changes: "change.entries",
  output: { code: "code", version: "saved.version" },
});
