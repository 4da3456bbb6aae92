import { timeSchema } from "@/lib/kernel/dates";
import { nameSchema } from "@/lib/kernel/names";
import { quantitySchema } from "@/lib/kernel/quantity";
import { columnOf, filesOf } from "./columns";

const required = columnOf(nameSchema);
const names = columnOf(nameSchema.nullable()).optional();
const quantities = columnOf(quantitySchema.nullable()).optional();

export const importLinksInput = filesOf({
  input_lot: required,
  input_material: names,
  input_quantity: quantities,
  input_unit: names,
  output_lot: required,
  output_material: names,
  output_quantity: quantities,
  output_unit: names,
  run: names,
  time: columnOf(timeSchema.nullable()).optional(),
});

export const importShipmentsInput = filesOf({
  lot: required,
  material: names,
  customer: required,
  quantity: quantities,
  unit: names,
  reference: names,
  time: columnOf(timeSchema),
});
