import { dayMs } from "@/lib/kernel/dates";

/** Set-up alone: no lot is on a workflow until a visitor begins the order at a kettle. */
export function sampleWorkflows(now: Date): { type: string; input: unknown }[] {
  const due = new Date(+now + 3 * dayMs).toISOString().slice(0, 10);
  return [
    {
      type: "workflow.define",
      input: {
        code: "APRICOT-CASES",
        name: "Apricot jam in cases",
        steps: [
          { name: "Mix", operation: "MIX-APR" },
          { name: "Fill", operation: "FILL-APR" },
          { name: "Pack", operation: "PACK-APR" },
        ],
        timers: [
          { name: "Hot fill", start: "Mix", stop: "Fill", maxSeconds: 7_200, whenLate: "hold" },
        ],
      },
    },
    {
      type: "bill.define",
      input: {
        code: "CASE-APR",
        material: "CASE-APR",
        lines: [
          { material: "JAR-APR", quantity: "12" },
          { material: "CARTON-12", quantity: "1" },
        ],
      },
    },
    {
      type: "order.define",
      input: {
        code: "PO-1001",
        material: "CASE-APR",
        quantity: "100",
        due,
        workflow: "APRICOT-CASES",
      },
    },
    {
      type: "message.define",
      input: {
        code: "Fill temperature",
        text: "Check that the jam is above 85 °C before the first jar.",
        workflow: "APRICOT-CASES",
        step: "Fill",
      },
    },
  ];
}
