import { extendPredictor, type TabletFeature } from "@/lib/sync/predictor-extension";
import { classesOnTablet } from "./classes/tablet";
import { runsOnTablet } from "./runs/tablet";
import { numberingOnTablet } from "./numbering/tablet";
import { propertiesOnTablet } from "./properties/tablet";
import { statusesOnTablet } from "./statuses/tablet";
import { barcodesOnTablet } from "./barcodes/tablet";
import { storageOnTablet } from "./storage/tablet";
import { instructionsOnTablet } from "./instructions/tablet";
import { labelsOnTablet } from "./labels/tablet";
import { processTimersOnTablet } from "./process-timers/tablet";
import { resourcesOnTablet } from "./resources/tablet";
import { revisionsOnTablet } from "./revisions/tablet";
import { guardPredictor } from "./signatures/predict-guards";
import { signaturesOnTablet } from "./signatures/tablet";
import { genealogyOnTablet } from "./genealogy/tablet";
import { reviewOnTablet } from "./review/tablet";
import { identityOnTablet } from "./identity/tablet";
import type { AnyTable, Predictor } from "@/lib/sync/replica";
import { equipmentTable } from "./equipment/replica";
import { lotPredictors } from "./lot-predictors";
import { predictReceive } from "./lots/predict";
import { lotTable } from "./lots/replica";
import { materialTable } from "./materials/replica";
import { operationTable } from "./operations/replica";
import { passingOnTablet } from "./orders/predict";
import { orderTable } from "./orders/replica";
import { predictBegin, predictCancel, predictEnd } from "./runs/predict";
import { runTable } from "./runs/replica";
import { unitTable } from "./units/replica";
import { workMessageTable } from "./work-messages/replica";
import { progressTable, workflowTable } from "./workflows/replica";
import { expiryOnTablet } from "./expiry/tablet";

const features: TabletFeature[] = [
  { extensions: [passingOnTablet] },
  classesOnTablet,
  revisionsOnTablet,
  runsOnTablet,
  resourcesOnTablet,
  numberingOnTablet,
  propertiesOnTablet,
  statusesOnTablet,
  expiryOnTablet,
  barcodesOnTablet,
  storageOnTablet,
  instructionsOnTablet,
  labelsOnTablet,
  processTimersOnTablet,
  identityOnTablet,
  reviewOnTablet,
  genealogyOnTablet,
  signaturesOnTablet,
];

/** What a tablet keeps. */
export const tables: AnyTable[] = [
  ...features.flatMap((feature) => feature.tables ?? []),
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

const basePredictors: Predictor[] = [
  predictReceive,
  ...lotPredictors,
  predictBegin,
  predictEnd,
  predictCancel,
];

const extensions = features.flatMap((feature) => feature.extensions ?? []);

/** What a tablet can record with no network. */
export const predictors = [
  ...basePredictors,
  ...features.flatMap((feature) => feature.predictors ?? []),
].map((predictor) => guardPredictor(extendPredictor(predictor, extensions)));
