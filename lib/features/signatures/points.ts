import type { Statement } from "@/lib/db/statement";
import type { GuardPoint } from "../guard-point";
import codeOfRecord from "./sql/points/code-of-record.sql";
import materialInBulk from "./sql/points/material-in-bulk.sql";
import materialsOfLots from "./sql/points/materials-of-lots.sql";
import operationOfRun from "./sql/points/operation-of-run.sql";

const byMaterial = { recordKind: "material" } as const;

function materialsOf(list: string): Statement {
  return { ...materialsOfLots, text: materialsOfLots.text.replace(":lots.", `:${list}.`) };
}

/** The production commands and revisions that a plant can guard record by record. */
export const recordPoints: GuardPoint[] = [
  { types: ["run.end", "run.record"], records: operationOfRun, recordKind: "operation" },
  { types: ["lot.release"], records: materialsOf("family"), ...byMaterial },
  { types: ["status.change", "status.force"], records: materialsOf("found"), ...byMaterial },
  { types: ["lot.ship"], records: materialsOf("draws"), ...byMaterial },
  { types: ["lot.start"], action: "lot.start-bulk", records: materialInBulk, ...byMaterial },
  ...(["material", "operation", "workflow", "bill", "instruction"] as const).map((recordKind) => ({
    types: [`${recordKind}.define`],
    records: codeOfRecord,
    recordKind,
  })),
];
