import { isFields, type Fields } from "./fields";

/** A repository adds the first, and a declaration differs from its event by the second alone. */
const passedOver = new Set(["recordTime", "errorDeclaration", "@context", "type", "eventTime"]);
const vocabulary = /^(?:urn:epcglobal:cbv:\w+:|(?:https:\/\/ref\.gs1\.org\/cbv\/|cbv:)\w+-)/;

/**
 * All of an event's values without their names, so that XML and JSON give the same. It tells apart
 * events that have no id, such as a wrong one and its correction.
 */
export function contentOf(event: Fields): string[] {
  const values: string[] = [];
  function collect(value: unknown): void {
    if (Array.isArray(value)) value.forEach(collect);
    else if (isFields(value)) Object.values(value).forEach(collect);
    else if (value != null && value !== "") values.push(plain(String(value)));
  }
  for (const [name, value] of Object.entries(event)) if (!passedOver.has(name)) collect(value);
  return values.sort();
}

function plain(text: string): string {
  const number = Number(text);
  return Number.isFinite(number) ? String(number) : text.trim().replace(vocabulary, "");
}
