import type { AnyTable, Predictor } from "@/lib/sync/replica";
import { equipmentTable } from "./equipment/replica";
import { predictReceive } from "./lots/predict";
import { lotTable } from "./lots/replica";
import { materialTable } from "./materials/replica";
import { operationTable } from "./operations/replica";
import { predictBegin, predictCancel, predictEnd } from "./runs/predict";
import { runTable } from "./runs/replica";
import { unitTable } from "./units/replica";

/** What a tablet keeps. */
export const tables: AnyTable[] = [
  equipmentTable,
  lotTable,
  materialTable,
  operationTable,
  runTable,
  unitTable,
];

/** What a tablet can record with no network. */
export const predictors: Predictor[] = [predictReceive, predictBegin, predictEnd, predictCancel];
