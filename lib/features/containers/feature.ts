import type { Feature } from "../feature";
import { associateLots, disassociateLots } from "./associate";
import startTree from "./routines/start-tree.sql";
import { startLot } from "./start";

export const containers: Feature = {
  routines: [startTree],
  rights: {
    "lots.start": ["operator", "supervisor"],
    "lots.associate": ["operator", "supervisor"],
  },
  commands: [startLot, associateLots, disassociateLots],
};
