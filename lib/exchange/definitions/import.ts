import type { Importer } from "../format";
import { isDefinitionsFile, readFile } from "./file";
import { Plan } from "./plan";
import { planRecords, requireRight } from "./plan-records";
import { savePlan } from "./save";
import { sections } from "./sections";
import { readDefinitions } from "./stored";

export const definitionsImporter: Importer = {
  format: "definitions",
  recognises: isDefinitionsFile,
  async run(sources, job) {
    // Even "unchanged" tells something of a record, so the preview takes a right too.
    requireRight(job.actor, "plant.define");
    const plan = new Plan(job, "definitions.at");
    const files = sources.map((source) => readFile(source, plan, job.encoding));
    const present = sections.filter((section) => files.some((file) => file.has(section)));
    const definitions = await job.plant.database.snapshot((queries) =>
      readDefinitions(queries, present),
    );
    for (const section of present) {
      const entries = files.flatMap((file) => file.get(section) ?? []);
      planRecords({ job, plan, definitions }, section, entries);
    }
    return savePlan(job, sources, plan);
  },
};
