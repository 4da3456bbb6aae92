import type { PredictorExtension } from "@/lib/sync/predictor-extension";
import { Refused } from "@/lib/sync/replica";
import { equipmentNamed } from "../../equipment/replica";
import { mentionsIn, workTypes } from "./mentions";
import { hiddenTable, lookupOf } from "./replica";

export const refusingHidden: PredictorExtension = {
  types: workTypes,
  async predict(input, view) {
    for (const { kind, name } of mentionsIn(input)) {
      const key = kind === "equipment" ? ((await equipmentNamed(view, name))?.id ?? name) : name;
      const [hidden] = await view.find(hiddenTable, "lookup", lookupOf(kind, key));
      if (hidden) throw new Refused("record.hidden", { kind, name: hidden.name });
    }
    return [];
  },
};
