import type { z } from "zod";
import type { instructionInput } from "@/lib/features/instructions/definition";
import { flavours } from "./master-data";

const packingChecks: z.input<typeof instructionInput> = {
  code: "PACK-CHECKS",
  name: "Packing checks",
  sections: [
    {
      title: "Before packing",
      items: [{ text: "Clear the last product's jars, cartons and labels from the packer." }],
    },
    {
      title: "First case",
      items: [
        {
          text: "Weigh the first full case, then an empty carton with 12 empty jars.",
          fields: [
            { key: "full", label: "Full case", type: "number", unit: "g" },
            { key: "empty", label: "Empty case", type: "number", unit: "g" },
            {
              key: "net",
              label: "Jam per jar",
              type: "formula",
              formula: "(full - empty) / 12",
              decimals: 1,
              unit: "g",
              low: "340",
              target: "343",
              high: "350",
              onBreach: "comment",
            },
            { key: "sealed", label: "Lids sealed", type: "checkbox", expected: true },
          ],
        },
        {
          text: "Check the print on the carton.",
          required: false,
          fields: [
            { key: "code", label: "Carton barcode", type: "scan" },
            {
              key: "print",
              label: "Print",
              type: "choice",
              choices: ["Sharp", "Faint", "Smudged"],
              expected: "Sharp",
            },
          ],
        },
      ],
    },
  ],
};

/** To be sent after the sample's history, whose packing runs have no entries. */
export const sampleInstructions = [
  { type: "instruction.define", input: packingChecks },
  ...flavours.map(({ code }) => ({
    type: "instruction.assign",
    input: { operation: `PACK-${code}`, instructions: [packingChecks.code] },
  })),
];
