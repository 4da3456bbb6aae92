/** The supplied units in the codes of UN/ECE Recommendation 20. A count has no code in EPCIS. */
export const unitCodes: ReadonlyMap<string, string> = new Map(
  Object.entries({
    kg: "KGM",
    g: "GRM",
    mg: "MGM",
    t: "TNE",
    lb: "LBR",
    oz: "ONZ",
    L: "LTR",
    mL: "MLT",
    m3: "MTQ",
    gal: "GLL",
    m: "MTR",
    cm: "CMT",
    mm: "MMT",
    in: "INH",
    ft: "FOT",
    m2: "MTK",
    ft2: "FTK",
  }),
);

export const countUnit = "ea";
/** "Mutually defined": the event's `lotline:units` then names the unit. */
export const agreedCode = "ZZ";

const unitsByCode = new Map([
  ...[...unitCodes].map(([unit, code]) => [code, unit] as const),
  ...["EA", "H87", "C62"].map((code) => [code, countUnit] as const),
]);

/** A code that is not known here is kept as it is. */
export function unitOf(code: string | undefined): string {
  return code === undefined ? countUnit : (unitsByCode.get(code) ?? code);
}
