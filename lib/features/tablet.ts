import type { AnyTable, Predictor } from "@/lib/sync/replica";
import { equipmentTable } from "./equipment/replica";
import { predictReceive } from "./lots/predict";
import { lotTable } from "./lots/replica";
import { materialTable } from "./materials/replica";
import { operationTable } from "./operations/replica";
import { predictEndOnWorkflow } from "./orders/predict";
import { orderTable } from "./orders/replica";
import { predictBegin, predictCancel } from "./runs/predict";
import { runTable } from "./runs/replica";
import { unitTable } from "./units/replica";
import { workMessageTable } from "./work-messages/replica";
import { progressTable, workflowTable } from "./workflows/replica";

/** What a tablet keeps. */
export const tables: AnyTable[] = [
  equipmentTable,
  lotTable,
  materialTable,
  operationTable,
  orderTable,
  progressTable,
  runTable,
  unitTable,
  workflowTable,
  workMessageTable,
];

/** What a tablet can record with no network. */
export const predictors: Predictor[] = [
  predictReceive,
  predictBegin,
  predictEndOnWorkflow,
  predictCancel,
];
