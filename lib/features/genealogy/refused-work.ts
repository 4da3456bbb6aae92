import { createHash } from "node:crypto";
import type { Queries } from "@/lib/db/database";
import { fold } from "@/lib/kernel/names";
import type { WorkLot } from "../review/schemas";
import { unsettledWork, type UnsettledWork } from "../review/unsettled";
import contentsOfWork from "./sql/contents-of-work.sql";

export interface Line extends Pick<WorkLot, "role" | "material" | "quantity" | "unit"> {
  /** The lot's id or, where it is not on record, one that stands for it. */
  key: string;
  name: string;
  isRecorded: boolean;
}

export type RefusedWork = Omit<UnsettledWork, "lots"> & { lines: Line[] };

/** Work in review or discarded, oldest first. Work on a container is work on all that it holds. */
export async function readRefusedWork(queries: Queries): Promise<RefusedWork[]> {
  const unsettled = await unsettledWork(queries);
  if (unsettled.length === 0) return [];
  const ids = [...new Set(unsettled.flatMap(({ lots }) => lots.flatMap(({ id }) => id ?? [])))];
  const rows = await queries.rows<{ container_id: string; lines: Line[] }>(contentsOfWork, { ids });
  const contents = new Map(rows.map(({ container_id, lines }) => [container_id, lines]));
  const unpacked = (line: Line): Line[] =>
    contents.get(line.key)?.map((leaf) => ({ ...leaf, role: line.role })) ?? [line];

  const standIns = new Map<string, string>();
  return unsettled.map(({ lots, ...work }) => {
    const lines = lots
      .map((lot, place) => lineOf(lot, standIns, `${work.id} ${place}`))
      .flatMap((line) => (line.role === "output" ? line : unpacked(line)));
    if (work.type !== "lot.associate") return { ...work, lines };

    // Packing relates no lots, but later work on the container would take them along.
    const packed = lines.filter(({ role }) => role !== "output");
    const container = lines.find(({ role }) => role === "output");
    if (container && work.state !== "discarded") {
      contents.set(container.key, [...(contents.get(container.key) ?? []), ...packed]);
    }
    return { ...work, lines: packed.map((line) => ({ ...line, role: "named" })) };
  });
}

/** Later work may name a lot that is not on record by the id or the name that its maker gave it. */
function lineOf(lot: WorkLot, standIns: Map<string, string>, place: string): Line {
  const { id, givenId, name, ...line } = lot;
  const known = { ...line, name: name ?? "?" };
  if (id !== null) return { ...known, key: id, isRecorded: true };
  const aliases = [givenId, name && fold(name)].filter((alias) => alias !== null);
  const [key = standIn(place)] = aliases.flatMap((alias) => standIns.get(alias) ?? []);
  for (const alias of aliases) standIns.set(alias, key);
  return { ...known, key, isRecorded: false };
}

/** The same in every answer. */
function standIn(identity: string): string {
  const digest = createHash("sha256").update(identity).digest("hex");
  return digest.replace(/^(.{8})(.{4})(.{4})(.{4})(.{12}).*/, "$1-$2-$3-$4-$5");
}
