import { defineExtension } from "@/lib/engine/extension";
import { refuseIfAny } from "@/lib/engine/steps";
import unreviewedLots from "./sql/unreviewed-lots.sql";

export const releaseOnlyReviewed = defineExtension({
  types: ["lot.certify"],
  steps: [
    refuseIfAny(unreviewedLots, ["audit.review-needed", "audit.review-outdated"], {
      with: { lot_ids: "family.lot_id", named_ids: "found.lot_id" },
    }),
  ],
});
