import { isHiddenRun, materialUse, times } from "./common";
import { many, one, optional, required, type ObjectType } from "./define";
import actuals from "./sql/actual-objects.sql";
import runs from "./sql/run-objects.sql";

const states = ["open", "ended", "cancelled", "reversed"];

const ordersOf = (run: string): string =>
  `(select distinct order_code from order_work where run_id = ${run} and reversed_by is null)`;

export const jobResponse: ObjectType = {
  name: "JobResponse",
  description: "A run: one execution of an operation.",
  source: runs.text,
  uuids: ["run"],
  right: "runs.read",
  fields: {
    id: required("text", "The run's id.", { uuid: "run" }),
    iid: required("id", "The same as its id.", { uuid: "run" }),
    ...times,
    description: optional("text", "Its operation's name."),
    state: required({ name: "JobResponseState", values: states }, "Where it stands."),
    effectiveStart: optional("time", "When it began."),
    effectiveEnd: optional("time", "When it ended."),
    begunBy: required("text", "The name of who began it."),
    endedBy: optional("text", "The name of who ended it."),
  },
  relations: {
    operationsDefinition: one("OperationsDefinition", "The version that it worked to.", {
      from: "revision",
      to: "revision",
    }),
    equipment: one("Equipment", "Where it ran.", { from: "place", to: "id" }),
    jobOrder: one("JobOrder", "The order that it worked for; of several, the first by id.", {
      from: "run",
      to: "id",
      via: ordersOf,
    }),
    jobOrders: many("JobOrder", "Every order that it worked for.", {
      from: "run",
      to: "id",
      via: ordersOf,
    }),
    materialActuals: many("MaterialActual", "What it used and made.", { from: "run", to: "run" }),
    data: many("JobResponseData", "The values recorded on it.", { from: "run", to: "run" }),
  },
  order: (column) => [column("effectiveStart"), column("run")],
  restrictedIf: isHiddenRun,
};

export const materialActual: ObjectType = {
  name: "MaterialActual",
  description: "A lot that a run consumed or produced. A correction replaces it with another.",
  source: actuals.text,
  uuids: ["run", "lot", "into_lot"],
  right: "runs.read",
  fields: {
    id: required("text", "Its run's id, and a digest of the line.", { uuid: "run" }),
    iid: required("id", "The same as its id.", { uuid: "run" }),
    ...times,
    description: optional("text", "The name of the operation's slot."),
    ...materialUse,
  },
  relations: {
    jobResponse: one("JobResponse", "Its run.", { from: "run", to: "run" }),
    materialLot: one("MaterialLot", "The lot.", { from: "lot", to: "lot" }),
    materialDefinition: one("MaterialDefinition", "Its material.", { from: "material", to: "id" }),
    intoMaterialLot: one("MaterialLot", "The one output that it went into, if not all.", {
      from: "into_lot",
      to: "lot",
    }),
  },
  order: (column) => [column("command_seq"), column("materialUse"), column("id")],
  restrictedIf: isHiddenRun,
};
