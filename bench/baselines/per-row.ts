import type { CommandDocument } from "@/lib/kernel/outcome";
import { idPrefix, nthId } from "./ids";
import type { Session } from "./session";
import insertChange from "./sql/insert-change.sql";
import insertLot from "./sql/insert-lot.sql";
import insertMovement from "./sql/insert-movement.sql";
import lockContainer from "./sql/lock-container.sql";
import moveLot from "./sql/move-lot.sql";
import packLot from "./sql/pack-lot.sql";
import terminateLot from "./sql/terminate-lot.sql";
import { asCommand } from "./transaction";

export const bulkSteps = ["start", "move", "associate", "terminate"] as const;
export type BulkStep = (typeof bulkSteps)[number];

/** Phones are started on a tray in the store, moved to the dock, boxed and terminated. */
export interface Round {
  tray: string;
  box: string;
  units: string[];
  commands: Record<BulkStep, CommandDocument>;
}

/** One prepared statement for each row written. The checks are in their `where` clauses. */
export const perRow: Record<BulkStep, (session: Session, round: Round) => Promise<void>> = {
  start: (session, { tray, units, commands }) =>
    asCommand(session, commands.start, async (claim) => {
      const prefix = idPrefix(commands.start.id, "started");
      const parent_id = nthId(prefix, 1);
      await session.row(insertLot, { ...claim, id: parent_id, name: tray, parent_id: null });
      for (const [index, name] of units.entries()) {
        const id = nthId(prefix, index + 2);
        await session.row(insertLot, { ...claim, id, name, parent_id });
        const movement = { id, kind: "start", quantity: "1", location: "Store" };
        await session.row(insertMovement, { ...claim, ...movement });
      }
    }),

  move: (session, { tray, units, commands }) =>
    asCommand(session, commands.move, async (claim) => {
      const { id: parent_id } = await session.row(lockContainer, { name: tray });
      for (const name of units) {
        const change = await session.row(moveLot, { name, parent_id, location: "Dock" });
        await session.row(insertChange, { ...claim, ...change });
      }
    }),

  associate: (session, { box, units, commands }) =>
    asCommand(session, commands.associate, async (claim) => {
      const { id: parent_id, location } = await session.row(lockContainer, { name: box });
      for (const name of units) {
        const change = await session.row(packLot, { name, parent_id, location });
        await session.row(insertChange, { ...claim, ...change });
      }
    }),

  terminate: (session, { box, units, commands }) =>
    asCommand(session, commands.terminate, async (claim) => {
      const { id: parent_id } = await session.row(lockContainer, { name: box });
      for (const name of units) {
        const change = await session.row(terminateLot, { name, parent_id });
        await session.row(insertChange, { ...claim, ...change });
        await session.row(insertMovement, { ...claim, ...change, kind: "terminate" });
      }
    }),
};
