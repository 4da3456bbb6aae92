import { readTime, type Time } from "../values";
import { materialUses, requestStates } from "../vocabulary";
import { amountsOf, nameIn, scopeOf, titleOf } from "./common";
import type { Contents, Header, Requirement } from "./contents";
import type { Part } from "./part";

const useOfElement = new Map<string, Requirement["use"] | undefined>([
  ["MaterialRequirement", undefined],
  ["MaterialProducedRequirement", "made"],
  ["MaterialConsumedRequirement", "used"],
  ["ConsumableExpectedRequirement", "used"],
]);

function segmentsOf(part: Part): Part[] {
  return part
    .all("SegmentRequirement", "SegmentRequirementChild")
    .flatMap((segment) => [segment, ...segmentsOf(segment)]);
}

/** One that names no material, or neither makes nor uses it, stays unread. */
function requirementsOf(segment: Part): Requirement[] {
  return segment.peek(...useOfElement.keys()).flatMap((part) => {
    const use = useOfElement.get(part.name) ?? materialUses.get(part.textOf("MaterialUse"));
    const material = nameIn(part, "MaterialDefinitionID");
    if (!use || !material) return [];
    part.isRead = true;
    part.all("ID");
    const amounts = amountsOf(part);
    return { material, name: titleOf(part), use, amounts, segment: segment.at.row, at: part.at };
  });
}

function latestEnd(segments: Part[]): Time | undefined {
  const ends = segments.flatMap((segment) => readTime(segment.textOf("LatestEndTime")) ?? []);
  return ends.sort((a, b) => a.ms - b.ms).at(-1);
}

/** An order is listed within one piece of equipment, so segments count only where they agree. */
function sharedEquipment(segments: Part[]): string | undefined {
  const needs = segments.flatMap((segment) => segment.peek("EquipmentRequirement"));
  const ids = new Set(needs.flatMap((need) => need.peek("EquipmentID").map(({ text }) => text)));
  if (ids.size !== 1) return undefined;
  for (const need of needs) {
    need.isRead = true;
    need.all("ID", "EquipmentID");
  }
  return [...ids][0] || undefined;
}

export function readRequest(part: Part, into: Contents, header: Header): void {
  const segments = segmentsOf(part);
  for (const segment of segments) segment.all("ID");
  const definitions = ["OperationsDefinitionID", "ProductProductionRuleID"];
  const named = [part, ...segments].flatMap((each) => each.textOf(...definitions) ?? []);
  into.requests.push({
    id: nameIn(part, "ID"),
    at: part.at,
    requirements: segments.flatMap(requirementsOf),
    end: readTime(part.textOf("EndTime")) ?? latestEnd(segments),
    equipment: scopeOf(part).at(-1)?.id ?? sharedEquipment(segments),
    workflow: named[0],
    state: requestStates.get(part.textOf("RequestState")),
    header,
  });
}

export function readHeader(block: Part, header: Header): void {
  block.all("PublishedDate");
  header.id = block.textOf("ID");
  if (!block.name.endsWith("Schedule")) return;
  header.end = readTime(block.textOf("EndTime"));
  header.equipment = scopeOf(block).at(-1)?.id;
  header.state = requestStates.get(block.textOf("ScheduleState"));
}
