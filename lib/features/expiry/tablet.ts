import type { PredictorExtension, TabletFeature } from "@/lib/sync/predictor-extension";
import { refuseIf } from "@/lib/sync/replica";
import { lotsDrawnBy } from "../lots/predict-draws";
import { reworkedInputs } from "../runs/predict-save";
import { deviationTable, readExpiryCheck, timeZoneTable } from "./replica";
import { usingTypes } from "./schemas";

const refuseExpired: PredictorExtension = {
  types: usingTypes,
  async predict(_input, view, { time }, effect) {
    const drawn = [...(await lotsDrawnBy(view, effect)), ...(await reworkedInputs(view, effect))];
    const dated = drawn.filter(({ expires }) => expires);
    if (dated.length === 0) return [];
    const check = await readExpiryCheck(view);
    for (const lot of dated) refuseIf(check(lot, new Date(time)));
    return [];
  },
};

export const expiryOnTablet: TabletFeature = {
  tables: [timeZoneTable, deviationTable],
  extensions: [refuseExpired],
};
