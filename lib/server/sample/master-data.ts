import type { z } from "zod";
import type { operationInput } from "@/lib/features/operations/schemas";

const site = "Orchard Works";

export const places = {
  coldStore: `${site}/Warehouse/Cold store`,
  dryStore: `${site}/Warehouse/Dry store`,
  finishedGoods: `${site}/Warehouse/Finished goods`,
  kettle1: `${site}/Kitchen/Kettle 1`,
  kettle2: `${site}/Kitchen/Kettle 2`,
  filler: `${site}/Packing hall/Filler`,
  packer: `${site}/Packing hall/Case packer`,
};

export const equipment = Object.values(places).map((path) => ({
  path,
  level: path.includes("/Warehouse/") ? "storage-zone" : "line",
}));

export const materials = [
  { code: "STRAWBERRY", name: "Strawberries, frozen", unit: "kg", shelfLifeDays: 365 },
  { code: "APRICOT", name: "Apricots, frozen", unit: "kg", shelfLifeDays: 365 },
  { code: "SUGAR", name: "Sugar", unit: "kg" },
  { code: "PECTIN", name: "Pectin", unit: "kg", shelfLifeDays: 540 },
  { code: "JAR-340", name: "Glass jar with lid, 340 g", unit: "ea" },
  { code: "CARTON-12", name: "Carton for 12 jars", unit: "ea" },
  { code: "JAM-STR", name: "Strawberry jam, bulk", unit: "kg" },
  { code: "JAM-APR", name: "Apricot jam, bulk", unit: "kg" },
  { code: "JAR-STR", name: "Strawberry jam, 340 g jar", unit: "ea", shelfLifeDays: 540 },
  { code: "JAR-APR", name: "Apricot jam, 340 g jar", unit: "ea", shelfLifeDays: 540 },
  { code: "CASE-STR", name: "Strawberry jam, case of 12", unit: "ea", shelfLifeDays: 540 },
  { code: "CASE-APR", name: "Apricot jam, case of 12", unit: "ea", shelfLifeDays: 540 },
  { code: "WASTE", name: "Filler waste", unit: "kg" },
];

/** Under 952, the prefix that GS1 keeps for examples. */
export const gtins = [
  { gtin: "19520000000018", material: "CASE-STR" },
  { gtin: "19520000000025", material: "CASE-APR" },
];

export const numberingRules = [
  {
    code: "Cases",
    parts: [
      { kind: "constant", text: "CASE-" },
      { kind: "counter", digits: 5 },
    ],
  },
];

export const flavours = [
  { code: "STR", word: "strawberry", fruit: "STRAWBERRY" },
  { code: "APR", word: "apricot", fruit: "APRICOT" },
] as const;
export type Flavour = (typeof flavours)[number];

export const operations = flavours.flatMap(
  ({ code, word, fruit }): z.input<typeof operationInput>[] => [
    {
      code: `MIX-${code}`,
      name: `Mix ${word} jam`,
      equipment: [places.kettle1, places.kettle2],
      signOff: { role: "supervisor", meaning: "Verified" },
      slots: [
        { name: "Fruit", role: "input", material: fruit, quantity: "120" },
        { name: "Sugar", role: "input", material: "SUGAR", quantity: "100" },
        {
          name: "Pectin",
          role: "input",
          material: "PECTIN",
          unit: "g",
          quantity: "900",
          optional: true,
        },
        { name: "Jam", role: "output", material: `JAM-${code}`, quantity: "205", prefix: "JAM" },
      ],
    },
    {
      code: `FILL-${code}`,
      name: `Fill ${word} jars`,
      equipment: [places.filler],
      slots: [
        { name: "Jam", role: "input", material: `JAM-${code}`, quantity: "205" },
        { name: "Empty jars", role: "input", material: "JAR-340", quantity: "600" },
        {
          name: "Filled jars",
          role: "output",
          material: `JAR-${code}`,
          source: "link",
          linked: ["Empty jars"],
          prefix: "JAR",
        },
        {
          name: "Waste",
          role: "output",
          material: "WASTE",
          kind: "scrap",
          optional: true,
          prefix: "WST",
        },
      ],
    },
    {
      code: `PACK-${code}`,
      name: `Pack ${word} cases`,
      equipment: [places.packer],
      slots: [
        { name: "Filled jars", role: "input", material: `JAR-${code}`, quantity: "600" },
        { name: "Cartons", role: "input", material: "CARTON-12", quantity: "50" },
        {
          name: "Cases",
          role: "output",
          material: `CASE-${code}`,
          source: "link",
          linked: ["Cartons"],
          location: places.finishedGoods,
          rule: "Cases",
        },
      ],
    },
  ],
);
