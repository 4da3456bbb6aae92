// What `import … from "lotline"` gives: the parts that a plant's own commands are written with.
export { z } from "zod";
export { defineCommand, type Command, type CommandSpec } from "@/lib/engine/define";
export {
  configured,
  constant,
  execute,
  fetch,
  fetchOne,
  makeIds,
  makeSequence,
  refuseIfAny,
  type Step,
  type Steps,
} from "@/lib/engine/steps";
export { rows } from "@/lib/engine/values";
export { pathSchema } from "@/lib/features/equipment/schemas";
export { findEquipment } from "@/lib/features/equipment/steps";
export { lotListSchema, lotRefSchema, type LotRef } from "@/lib/features/lots/schemas";
export {
  arrivalColumns,
  checkArrivals,
  lotConstraints,
  postArrivals,
} from "@/lib/features/lots/steps/arrive";
export { changeColumns, changeLots } from "@/lib/features/lots/steps/change";
export { checkDraws, drawLineColumns, postDraws } from "@/lib/features/lots/steps/draw";
export { findLots, lockingLots, refColumns, refRow } from "@/lib/features/lots/steps/find";
export { dateSchema, timeSchema } from "@/lib/kernel/dates";
export { limits } from "@/lib/kernel/limits";
export { nameSchema, textSchema } from "@/lib/kernel/names";
export { positiveQuantitySchema, quantitySchema } from "@/lib/kernel/quantity";
export { sql } from "./sql";
