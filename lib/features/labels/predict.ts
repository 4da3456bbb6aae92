import { definePredictor } from "@/lib/sync/replica";
import { logInput } from "./schemas";

export const predictLog = definePredictor({
  type: "label.log",
  right: "labels.print",
  input: logInput,
  predict: async ({ labels }) => ({
    changes: [],
    summary: { name: labels[0]?.values.name ?? "", others: labels.length - 1 },
  }),
});
