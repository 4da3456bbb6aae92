import { identityOf, isInstance, lotUrn } from "../identifiers";
import { agreedCode, countUnit, unitCodes } from "../units";

/** As `fn.epcis_identity` gives it. */
export interface ExportedLot {
  id: string;
  name: string;
  identifier: string | null;
  sscc: string | null;
  gtin: string | null;
  reference: string;
  isSerial: boolean;
}

export interface Line {
  lot: ExportedLot;
  quantity?: string | null;
  unit?: string | null;
}

const resolver = "https://id.gs1.org";
const uriPart = String.raw`(?:[\w\-.~:/?@!$&'()*+,;=]|%[\da-f]{2})`;
const uri = new RegExp(`^[a-z][a-z\\d+.-]*:${uriPart}+(?:#${uriPart}*)?$`, "i");

export function identifierOf(lot: ExportedLot): string {
  const { identifier, sscc, gtin, reference, isSerial } = lot;
  // Senders' identifiers are not all URIs, and the schema takes nothing else.
  if (identifier && uri.test(identifier)) return identifier;
  if (sscc) return `${resolver}/00/${sscc}`;
  const link = `${resolver}/01/${gtin}/${isSerial ? 21 : 10}/${encodeURIComponent(reference)}`;
  const fitsGs1 = gtin !== null && identityOf(link).reference === reference;
  return fitsGs1 ? link : lotUrn(lot.id, lot.name);
}

/** An event's members as JSON text, which keeps each quantity's digits. Empty lists are left out. */
export class EventText {
  private readonly members: string[] = [];
  private readonly units: object[] = [];

  constructor(type: string, time: string, fields: Record<string, unknown>) {
    const all = { type, eventTime: time, eventTimeZoneOffset: "+00:00", ...fields };
    this.members.push(JSON.stringify(all, (_, value: unknown) => value ?? undefined).slice(1, -1));
  }

  list(epcList: string, quantityList: string, lines: readonly Line[]): this {
    const epcs = new Set<string>();
    const quantities: string[] = [];
    for (const { lot, quantity, unit } of lines) {
      const identifier = identifierOf(lot);
      const isWhole = quantity == null || (quantity === "1" && unit === countUnit);
      if (isWhole && isInstance(identifier)) epcs.add(JSON.stringify(identifier));
      else quantities.push(this.quantityElement(identifier, quantity, unit));
    }
    if (epcs.size > 0) this.members.push(`"${epcList}":[${[...epcs].join()}]`);
    if (quantities.length > 0) this.members.push(`"${quantityList}":[${quantities.join()}]`);
    return this;
  }

  toString(): string {
    const units = this.units.length > 0 ? [`"lotline:units":${JSON.stringify(this.units)}`] : [];
    return `{${[...this.members, ...units].join()}}`;
  }

  private quantityElement(
    epcClass: string,
    quantity: Line["quantity"],
    unit: Line["unit"],
  ): string {
    const named = `"epcClass":${JSON.stringify(epcClass)}`;
    // Without a unit a quantity would read as a count, which nobody said that it is.
    if (quantity == null || unit == null) return `{${named}}`;
    if (unit === countUnit) return `{${named},"quantity":${quantity}}`;
    if (!unitCodes.has(unit)) this.units.push({ epcClass, "lotline:unit": unit });
    return `{${named},"quantity":${quantity},"uom":"${unitCodes.get(unit) ?? agreedCode}"}`;
  }
}
