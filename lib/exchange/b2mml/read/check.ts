import type { Plan } from "../../definitions/plan";
import { quoted, readNumber, readTime, readYesNo } from "../values";
import { dataTypes, levels, materialUses, requestStates, type Codes } from "../vocabulary";
import type { Part } from "./part";

const codeLists = new Map<string, Codes<unknown>>([
  ["EquipmentElementLevel", levels],
  ["EquipmentLevel", levels],
  ["MaterialUse", materialUses],
  ["RequestState", requestStates],
  ["ScheduleState", requestStates],
  ["DataType", dataTypes],
]);
const spans = [
  ["StartTime", "EndTime"],
  ["EarliestStartTime", "LatestEndTime"],
  ["EffectiveStartDate", "EffectiveEndDate"],
] as const;
const times: string[] = ["CreationDateTime", "PublishedDate", ...spans.flat()];
const codesListed = 6;

/** A wrong value spoils the document even where Lotline has no use for it: its sender is at fault. */
export function checkValues(part: Part, plan: Plan): void {
  const { name, text, at } = part;
  const codes = codeLists.get(name);
  if (text && codes && !codes.has(text)) {
    const examples = codes.names.slice(0, codesListed).join(", ");
    plan.fault("b2mml.code", { name, value: quoted(text), examples }, at);
  }
  if (text && times.includes(name) && !readTime(text)) {
    plan.fault("b2mml.time", { name, value: quoted(text) }, at);
  }
  if (part.parts.length === 0) return;
  if (name === "Quantity") checkQuantity(part, plan);
  checkSpans(part, plan);
  for (const inner of part.parts) if (!inner.isExtension) checkValues(inner, plan);
}

function checkQuantity(quantity: Part, plan: Plan): void {
  const [amount] = quantity.peek("QuantityString");
  const type = dataTypes.get(quantity.peek("DataType")[0]?.text);
  if (!amount?.text || type === undefined || type === "text" || type === "date-time") return;
  const value = type === "yes-no" ? readYesNo(amount.text) : readNumber(amount.text);
  if (value === undefined || (type === "integer" && value.includes("."))) {
    plan.fault(
      "b2mml.value",
      { value: quoted(amount.text), type: type.replace("-", "") },
      amount.at,
    );
  }
}

export function checkSpans(part: Part, plan: Plan): void {
  for (const names of spans) {
    const [start, end] = names.map((name) => part.peek(name)[0]);
    if (!start || !end) continue;
    const [from, to] = [readTime(start.text), readTime(end.text)];
    if (from && to && from.hasZone === to.hasZone && to.ms < from.ms) {
      const [first, last] = [start, end].map(({ name, text }) => `${name} ${quoted(text)}`);
      plan.fault("b2mml.end-before-start", { start: first ?? "", end: last ?? "" }, end.at);
    }
  }
}
