import { tabletCode } from "@/lib/kernel/device";
import { syncState, type Storage } from "@/lib/sync/client/storage";
import { nameFrame, type NameFrame } from "./name-frame";
import type { NumberingRuleRow } from "./replica";

export interface NameRequest {
  rule: Pick<NumberingRuleRow, "code" | "parts" | "timeZone">;
  fields: { material?: string; parent?: string };
}

/** Sends `numbering.issue`. It resolves to no names if the server cannot be reached. */
export type IssueNames = (input: {
  rule: string;
  count: number;
  fields: NameRequest["fields"];
}) => Promise<string[]>;

interface Block {
  /** The plant, epoch, date and fields that its names were made for. When that changes, they lapse. */
  validFor: string;
  names: string[];
}

/** Names that need no server: the tablet's code and a count that it never repeats. */
export function ownNames(
  storage: Storage,
  { prefix, suffix }: NameFrame,
  count: number,
): Promise<string[]> {
  const key = "own names";
  return storage.transaction("rw", storage.drafts, storage.state, async () => {
    const code = tabletCode((await syncState(storage)).device);
    const made = ((await storage.drafts.get(key)) as number | undefined) ?? 0;
    await storage.drafts.put(made + count, key);
    return Array.from(
      { length: count },
      (_, index) => `${prefix}${code}-${made + index + 1}${suffix}`,
    );
  });
}

/** Changes a block in one transaction, so that two tabs never take the same name. */
function withBlock<Result>(
  storage: Storage,
  { rule, fields }: NameRequest,
  work: (names: string[]) => Result,
): Promise<Result> {
  const isByMaterial = rule.parts.some(
    (part) => part.kind === "field" && part.field === "material",
  );
  const key = `reserved names ${rule.code} ${isByMaterial ? fields.material : ""}`;
  return storage.transaction("rw", storage.drafts, storage.state, async () => {
    const { plant, epoch } = await syncState(storage);
    const validFor = JSON.stringify([plant, epoch, nameFrame(rule, fields, new Date())]);
    const stored = (await storage.drafts.get(key)) as Block | undefined;
    const block = stored?.validFor === validFor ? stored : { validFor, names: [] };
    const result = work(block.names);
    await storage.drafts.put(block, key);
    return result;
  });
}

/** Fills the tablet's block up to `size`, once it is half used. */
export async function reserveNames(
  storage: Storage,
  issue: IssueNames,
  request: NameRequest,
  size: number,
): Promise<void> {
  const left = await withBlock(storage, request, ({ length }) => length);
  if (left > size / 2) return;
  const issued = await issue({
    rule: request.rule.code,
    count: size - left,
    fields: request.fields,
  });
  await withBlock(storage, request, (names) => names.push(...issued));
}

/** From the block, then from the server, and failing both with the tablet's code. */
export async function takeNames(
  storage: Storage,
  issue: IssueNames,
  request: NameRequest,
  count: number,
): Promise<string[]> {
  const { rule, fields } = request;
  const reserved = await withBlock(storage, request, (names) => names.splice(0, count));
  if (reserved.length === count) return reserved;
  const names = [
    ...reserved,
    ...(await issue({ rule: rule.code, count: count - reserved.length, fields })),
  ];
  return [
    ...names,
    ...(await ownNames(storage, nameFrame(rule, fields, new Date()), count - names.length)),
  ];
}
