import type { Predictor } from "@/lib/sync/replica";
import { predictAssociate, predictDisassociate, predictStart } from "./containers/predict";
import {
  predictAdjust,
  predictMerge,
  predictMove,
  predictReturn,
  predictScrap,
  predictSplit,
} from "./handling/predict";
import { predictHold } from "./holds/predict";
import { predictReverse } from "./reversal/predict";
import { predictShip } from "./shipping/predict";

/** The jobs on existing stock that a tablet can record with no network. */
export const lotPredictors: Predictor[] = [
  predictStart,
  predictAssociate,
  predictDisassociate,
  predictMove,
  predictSplit,
  predictMerge,
  predictAdjust,
  predictScrap,
  predictHold,
  predictShip,
  predictReturn,
  predictReverse,
];
