import { fold } from "@/lib/kernel/names";
import { Plan } from "../definitions/plan";
import { requireRight } from "../definitions/plan-records";
import { savePlan } from "../definitions/save";
import { sectionNamed } from "../definitions/sections";
import { readDefinitions } from "../definitions/stored";
import type { Importer, ImportJob } from "../format";
import { planClasses } from "./plan/classes";
import { Context, orders } from "./plan/context";
import { planEquipment } from "./plan/equipment";
import { planLots } from "./plan/lots";
import { matchLots } from "./plan/match-lots";
import { planMaterials } from "./plan/materials";
import { ordersAmong, planOrders } from "./plan/orders";
import { Properties } from "./plan/properties";
import { Contents } from "./read/contents";
import { isB2mml, readDocument } from "./read/document";
import readOrders from "./sql/read-orders.sql";

const setUp = [
  "units",
  "materials",
  "equipment",
  "classes",
  "properties",
  "propertyValues",
  "workflows",
  "bills",
].map(sectionNamed);

export const b2mmlImporter: Importer = {
  format: "b2mml",
  recognises: isB2mml,
  async run(sources, job) {
    requireRight(job.actor, "plant.read");
    const plan = new Plan(job, "b2mml.at");
    const contents = new Contents();
    for (const [done, source] of sources.entries()) {
      job.onProgress?.({ stage: "reading", done, total: sources.length });
      await readDocument(source, contents, plan);
    }
    // What follows from a wrong value would only repeat it.
    if (plan.faults.total > 0) return plan.report();
    await planContents(job, contents, plan);
    return savePlan(job, sources, plan);
  },
};

async function planContents(job: ImportJob, contents: Contents, plan: Plan): Promise<void> {
  const { equipment, materials, classes, requests } = contents;
  const codes = requests.flatMap(({ id }) => (id === undefined ? [] : fold(id)));
  const { definitions, lots } = await job.plant.database.snapshot(async (queries) => ({
    definitions: await readDefinitions(
      queries,
      [...setUp, orders],
      [{ statement: readOrders, values: { codes } }],
    ),
    lots: await matchLots(queries, contents, plan),
  }));
  const context = new Context({ job, plan, definitions });
  const wanted = ordersAmong(context, requests);
  const needs = wanted.flatMap(({ products, inputs }) => [...products, ...inputs]);

  planMaterials(context, materials, [...lots.map(({ name, ...lot }) => lot), ...needs]);
  planEquipment(context, equipment);
  planClasses(context, classes);
  new Properties(context, "material", materials).planValues(materials);
  new Properties(context, "equipment", equipment).planValues(equipment);
  planLots(context, lots);
  planOrders(context, wanted);
}
