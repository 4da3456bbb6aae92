import type { Feature } from "../feature";
import { correctRun, keepCorrectedRuns } from "./correct";
import tables from "./migrations/corrections-1.sql";
import { removePart } from "./remove-part";
import { correctionsRoute, partsRoute } from "./routes";
import runLines from "./routines/run-lines.sql";

export const corrections: Feature = {
  migrations: [tables],
  routines: [runLines],
  rights: {
    "runs.correct": ["supervisor", "quality"],
    "lots.remove-part": ["operator", "supervisor", "quality"],
  },
  commands: [correctRun, removePart],
  extensions: [keepCorrectedRuns],
  routes: [correctionsRoute, partsRoute],
};
