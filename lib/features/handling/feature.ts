import type { Feature } from "../feature";
import { moveLots } from "./move";
import { mergeLots, splitLot } from "./split-merge";
import { adjustLot, returnLot, scrapLot } from "./stock";
import { terminateLots } from "./terminate";

const floor = ["operator", "supervisor"] as const;

export const handling: Feature = {
  rights: {
    "lots.move": floor,
    "lots.split": floor,
    "lots.merge": floor,
    "lots.adjust": floor,
    "lots.scrap": floor,
    "lots.return": floor,
    "lots.terminate": ["supervisor", "quality"],
  },
  commands: [moveLots, terminateLots, splitLot, mergeLots, adjustLot, scrapLot, returnLot],
};
