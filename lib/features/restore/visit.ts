import type { Plant } from "@/lib/engine/plant";
import { deviceHeader, type Device } from "@/lib/kernel/device";
import { Problem } from "@/lib/kernel/errors";
import { passHeader, restoredStatus, type Keepsakes } from "@/lib/sync/protocol";
import type { OpenVisit } from "@/lib/sync/server/gate";
import { hashToken } from "../identity/secrets";
import { noteRestore } from "./notice";
import lostMarks from "./sql/lost-marks.sql";
import readMarks from "./sql/read-marks.sql";
import readReceipts from "./sql/read-receipts.sql";
import readStandingSql from "./sql/read-standing.sql";
import { readToken, signToken, type Pass, type Receipt } from "./tokens";

/** A pass travels in a header, which has little room. */
const countersPerPass = 200;

export interface Standing {
  epoch: string;
  secret: string;
  endedEpochs: string[];
  /** Of the latest restore. */
  noticedAt: string | null;
  /** Work that was sent again must go before anything new from this tablet. */
  isHealing: boolean;
  /** The pass that the request carried, if this plant signed it. */
  pass?: Pass;
  credentialHash: string;
}

export async function readStanding(
  plant: Plant,
  request: Request,
  device: Device | undefined,
): Promise<Standing> {
  const [found] = (await plant.database.rows(readStandingSql, { device: device?.id })) as [
    Standing,
  ];
  return {
    ...found,
    pass: readToken(found.secret, "pass", request.headers.get(passHeader)),
    credentialHash: hashToken(request.headers.get(deviceHeader) ?? ""),
  };
}

/** Whether the tablet must send its work again. A pass from the future begins a new epoch. */
export async function hasOutlivedEpoch(plant: Plant, standing: Standing): Promise<boolean> {
  const { pass, epoch, endedEpochs, noticedAt } = standing;
  if (!pass) return false;
  if (pass.epoch === epoch) {
    if (!(await isAnyMarkLost(plant, pass))) return false;
  } else if (endedEpochs.includes(pass.epoch) || pass.issuedAt < (noticedAt ?? "")) return true;
  const witness = pass.device.name;
  await noteRestore(plant, { epoch, lostEpoch: pass.epoch, cause: "tablet", witness });
  return true;
}

async function isAnyMarkLost(plant: Plant, { device, marks }: Pass): Promise<boolean> {
  const lost = await plant.database.rows(lostMarks, {
    device: device.id,
    item: marks.item,
    seqs: marks.commands.map(({ seq }) => seq),
    times: marks.commands.map(({ at }) => at),
  });
  return lost.length > 0;
}

const restored = (): Problem => new Problem("restore.send-again", {}, { status: restoredStatus });

/** Read after all else that the reply says, so that its marks cover that. */
export async function issuePass(
  plant: Plant,
  { epoch, secret, credentialHash }: Standing,
  { id, name }: Device,
): Promise<string> {
  const values = { device: id, counters: countersPerPass };
  const [now] = (await plant.database.rows(readMarks, values)) as [Omit<Pass, "device">];
  if (now.epoch !== epoch) throw restored();
  return signToken(secret, "pass", { ...now, device: { id, name, credentialHash } });
}

async function issueReceipts(
  plant: Plant,
  { secret }: Standing,
  device: Device,
  ids: readonly string[],
): Promise<Keepsakes["receipts"]> {
  if (ids.length === 0) return [];
  const found = await plant.database.rows<{ id: string; facts: Receipt }>(readReceipts, {
    device: device.id,
    ids: [...new Set(ids)],
  });
  return found.map(({ id, facts }) => ({ id, receipt: signToken(secret, "receipt", facts) }));
}

export const openVisit: OpenVisit = async (plant, request, device) => {
  const standing = await readStanding(plant, request, device);
  // A browser that has since become another, unknown one has nothing that it could send again.
  const isTablet =
    device !== undefined || standing.pass?.device.credentialHash === standing.credentialHash;
  if (isTablet && (await hasOutlivedEpoch(plant, standing))) throw restored();
  if (device && standing.isHealing) {
    throw new Problem("restore.healing", {}, { status: 503, headers: { "retry-after": "1" } });
  }
  return async (ids) =>
    device && {
      time: new Date().toISOString(),
      receipts: await issueReceipts(plant, standing, device, ids),
      pass: await issuePass(plant, standing, device),
    };
};
