import { isHiddenLot } from "./common";
import { optional, required, type ObjectType } from "./define";
import propertyValues from "./sql/property-objects.sql";
import runData from "./sql/run-data-objects.sql";

const recorded = {
  label: required("text", "What people see it as."),
  value: required("text", "The value, as text."),
  number: optional("decimal", "The value, if it is a number."),
  unit: optional("text", "The number's unit."),
};

/** Other routes refuse an answer in which a value is a restricted lot's name. */
function namesHiddenLot(row: string): string {
  return `exists (
    select from unnest(string_to_array(${row}.value, ', ') || ${row}.value) part
    where ${isHiddenLot("(select id from lots where fold(name) = fold(trim(part)))")})`;
}

export const property: ObjectType = {
  name: "Property",
  description: "A value in one of the plant's own fields.",
  source: propertyValues.text,
  fields: { id: required("text", "The property's name."), ...recorded },
  restrictedIf: namesHiddenLot,
};

export const jobResponseData: ObjectType = {
  name: "JobResponseData",
  description: "A run's property, or the latest entry in a field of its instructions.",
  source: runData.text,
  fields: { id: required("text", "The property's name, or instruction/item/field."), ...recorded },
  order: (column) => ["sheet", "item", "position", "id"].map(column),
  restrictedIf: namesHiddenLot,
};
