import { orderStates } from "@/lib/features/orders/schemas";
import { named, properties, replacing, version } from "./common";
import { enumValue, many, one, optional, required, type ObjectType } from "./define";
import source from "./sql/order-objects.sql";

const saving = replacing("order.define", ["due", "equipment", "workflow", "bill"]);

export const jobOrder: ObjectType = {
  name: "JobOrder",
  description: "An order to make a quantity of a material.",
  source: source.text,
  right: "plant.read",
  fields: {
    ...named("Its code."),
    version,
    state: required({ name: "JobOrderState", values: orderStates }, "Where it stands."),
    quantity: required("decimal", "How much is wanted."),
    produced: required("decimal", "How much has been made."),
    unit: optional("text", "The unit of both."),
    due: optional("date", "When it is wanted."),
    workflow: optional("text", "The code of the workflow that its lots follow."),
    bill: optional("text", "The code of its bill of materials, if not the default one."),
  },
  relations: {
    materialDefinition: one("MaterialDefinition", "What it makes.", { from: "material", to: "id" }),
    equipment: one("Equipment", "Where its work is listed.", { from: "place", to: "id" }),
    jobResponses: many("JobResponse", "The runs that worked for it.", {
      from: "id",
      to: "run",
      via: (id) =>
        `(select distinct run_id from order_work where order_code = ${id} and reversed_by is null)`,
    }),
    properties: properties("order", "id"),
  },
  writing: {
    inputs: {
      id: { type: "String!", as: "code", isFixed: true },
      materialDefinition: { type: "String!", description: "A material's id.", as: "material" },
      quantity: { type: "Decimal!" },
      state: { type: "JobOrderState", convert: enumValue },
      due: { type: "Date", description: "Null clears it, as it does the next three." },
      equipment: { type: "String", description: "A path or id." },
      workflow: { type: "String" },
      bill: { type: "String" },
    },
    idOutput: "code",
    ...saving,
    disable: (stored) => saving.update(stored, { state: "cancelled" }),
  },
};
