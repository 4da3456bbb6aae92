import { readBracketed } from "./bracketed";
import { endsInCheckDigit } from "./check-digit";
import { looksLikeLink, readDigitalLink } from "./digital-link";
import { readElementString } from "./element-string";
import { groupSeparator, type Gs1Reading } from "./reading";

/** Scanners can announce the kind of barcode first. These kinds hold GS1 fields. */
const gs1Symbologies = new Set(["C1", "d2", "d5", "e0", "J1", "Q3", "Q4", "z1"]);
const retailLengths = new Map([
  ["E0", 13],
  ["E4", 8],
]);
const compositePart = "|]e0";

/** A scan without its symbology identifier, and whether that identifier promises GS1 data. */
export function splitSymbology(scan: string): {
  symbology?: string;
  data: string;
  isGs1: boolean;
} {
  if (!/^\][A-Za-z]\d/.test(scan)) return { data: scan, isGs1: false };
  const symbology = scan.slice(1, 3);
  const isGs1 = gs1Symbologies.has(symbology) || retailLengths.has(symbology);
  return { symbology, data: scan.slice(3), isGs1 };
}

/** An EAN or UPC, perhaps with the two-dimensional part that is printed above it. */
function readRetail(data: string, length: number): Gs1Reading {
  const [gtin = "", ...composite] = data.split(compositePart);
  const refused = { fields: [], unmatched: data };
  if (gtin.length !== length) {
    return { ...refused, fault: { kind: "length", ai: "01" } };
  }
  if (!/^\d+$/.test(gtin) || !endsInCheckDigit(gtin)) {
    return { ...refused, fault: { kind: "check-digit", ai: "01" } };
  }
  return readElementString(`01${gtin.padStart(14, "0")}${composite.join(groupSeparator)}`);
}

/**
 * Reads GS1 data in any form: raw, bracketed, after a symbology identifier, or as a Digital Link.
 * A barcode that announces other content has no fields and no fault; its content is `unmatched`.
 */
export function parseGs1(scan: string): Gs1Reading {
  const { symbology, data, isGs1 } = splitSymbology(scan);
  const retailLength = retailLengths.get(symbology ?? "");
  if (retailLength) return readRetail(data, retailLength);
  if (isGs1) return readElementString(data);
  if (looksLikeLink(data)) return readDigitalLink(data);
  if (symbology) return { fields: [], unmatched: data };
  if (data.startsWith("]")) {
    return { fields: [], unmatched: data, fault: { kind: "symbology" } };
  }
  return data.startsWith("(") ? readBracketed(data) : readElementString(data);
}
