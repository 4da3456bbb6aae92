import type { TabletFeature } from "@/lib/sync/predictor-extension";
import { copyAtBegin, dropCopies, refuseOpenItems } from "./predict";
import { predictAbort, predictConfirm, predictCorrect } from "./predict";
import { assignmentTable, copyTable, instructionTable, pictureTable } from "./replica";

export const instructionsOnTablet: TabletFeature = {
  tables: [assignmentTable, copyTable, instructionTable, pictureTable],
  predictors: [predictConfirm, predictCorrect, predictAbort],
  extensions: [copyAtBegin, refuseOpenItems, dropCopies],
};
