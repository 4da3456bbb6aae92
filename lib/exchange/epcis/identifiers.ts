import { createHash } from "node:crypto";
import { checkDigit } from "@/lib/features/barcodes/gs1/check-digit";
import { looksLikeLink, readDigitalLink } from "@/lib/features/barcodes/gs1/digital-link";
import { limits } from "@/lib/kernel/limits";
import { fold, nameSchema } from "@/lib/kernel/names";

/** What an EPC or class identifier says of its lot. */
export interface Identity {
  /** Equal for every spelling of one thing. `fn.gs1_key` writes the same for a GTIN. */
  key: string;
  gtin?: string;
  /** The lot number or serial that goes with the GTIN. */
  reference?: string;
  isSerial?: boolean;
  sscc?: string;
  /** Its id in the Lotline plant that exported it. */
  lotId?: string;
}

const uuid = "[0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12}";
const ownLot = new RegExp(`^urn:lotline:lot:(${uuid}):`);
const ownActivity = new RegExp(`^urn:lotline:activity:(${uuid})(?::|$)`);
const tradeItem = /^urn:epc:(id:sgtin|class:lgtin|idpat:sgtin):(\d{6,12})\.(\d)(\d{0,6})\.(.+)$/;
const shippingUnit = /^urn:epc:id:sscc:(\d{6,12})\.(\d)(\d{4,10})$/;

export function identityOf(identifier: string): Identity {
  const lotId = ownLot.exec(identifier)?.[1];
  if (lotId) return { key: `lot/${lotId}`, lotId };
  return gs1IdentityOf(identifier) ?? { key: `id/${digest(fold(identifier))}` };
}

export function gs1IdentityOf(identifier: string): Identity | undefined {
  return looksLikeLink(identifier) ? fromLink(identifier) : fromEpc(identifier);
}

/** An EPC puts the company prefix before the first digit, and has no check digit. */
function fromEpc(identifier: string): Identity | undefined {
  const [, company = "", extension = "", serial = ""] = shippingUnit.exec(identifier) ?? [];
  const unit = extension + company + serial;
  if (unit.length === 17) return ofSscc(unit + checkDigit(unit));

  const [, scheme, prefix = "", first = "", item = "", rest = ""] =
    tradeItem.exec(identifier) ?? [];
  const digits = first + prefix + item;
  if (digits.length !== 13) return undefined;
  const gtin = digits + checkDigit(digits);
  if (scheme === "idpat:sgtin") return rest === "*" ? { key: `01/${gtin}`, gtin } : undefined;
  const reference = rest.replace(/%([2-7][\da-f])/gi, (_, hex: string) =>
    String.fromCharCode(parseInt(hex, 16)),
  );
  return ofItem(gtin, reference, scheme === "id:sgtin");
}

function fromLink(identifier: string): Identity | undefined {
  const { fields } = readDigitalLink(identifier);
  const valueOf = (ai: string): string | undefined => fields.find((each) => each.ai === ai)?.value;
  const [lead] = fields;
  if (lead?.ai === "00") return ofSscc(lead.value);
  if (lead?.ai !== "01") return undefined;
  const serial = valueOf("21");
  const reference = serial ?? valueOf("10");
  if (reference) return ofItem(lead.value, reference, serial !== undefined);
  return fields.length === 1 ? { key: `01/${lead.value}`, gtin: lead.value } : undefined;
}

const ofSscc = (sscc: string): Identity => ({ key: `00/${sscc}`, sscc });

function ofItem(gtin: string, text: string, isSerial: boolean): Identity | undefined {
  const reference = nameSchema.safeParse(text).data;
  if (!reference) return undefined;
  return { key: `01/${gtin}/${isSerial ? 21 : 10}/${fold(reference)}`, gtin, reference, isSerial };
}

/** Whether it names one thing, as an EPC does, rather than a class that has a quantity. */
export function isInstance(identifier: string): boolean {
  if (identifier.startsWith("urn:epc:")) return identifier.startsWith("urn:epc:id:");
  const { isSerial, sscc } = gs1IdentityOf(identifier) ?? {};
  return Boolean(isSerial || sscc);
}

/** The id keeps two plants' lots of one name apart. */
export const lotUrn = (id: string, name: string): string =>
  `urn:lotline:lot:${id}:${encodeURIComponent(name)}`;

export const activityUrn = (id: string, part: string): string =>
  `urn:lotline:activity:${id}${part && `:${part}`}`;

export const activityIn = (transformationId: string): string | undefined =>
  ownActivity.exec(transformationId)?.[1];

/** For a name that is too long or taken: its start, and a mark made from the lot's key. */
export function spareName(name: string, key: string): string {
  const start = name.slice(0, limits.nameLength - 9).replace(/\p{Cs}$/u, "");
  return `${start}~${digest(key).slice(0, 8)}`;
}

/** 32 hexadecimal digits, which PostgreSQL takes as a UUID. */
export function digest(value: unknown): string {
  return createHash("sha256").update(JSON.stringify(value)).digest().toString("hex", 0, 16);
}
