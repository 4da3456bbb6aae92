import { secondMs } from "@/lib/kernel/dates";
import type { Feature } from "../feature";
import { declareRestore, noticeRestore, readmitTablet, signOff, takeDelivery } from "./commands";
import { heal } from "./heal";
import tables from "./migrations/restore-1.sql";
import { watchForRestore } from "./notice";
import { reinstate, repeatDecision } from "./outcome-commands";
import { restoreRoutes } from "./routes";
import freshStart from "./routines/fresh-start.sql";

export const restore: Feature = {
  migrations: [tables],
  routines: [freshStart],
  rights: { "restore.manage": [] },
  commands: [
    declareRestore,
    noticeRestore,
    readmitTablet,
    takeDelivery,
    reinstate,
    repeatDecision,
    signOff,
  ],
  guardPoints: [
    { types: [signOff.type], slots: [{ right: "restore.manage", meaning: "Restore accepted" }] },
  ],
  history: { current: ["restores"] },
  routes: restoreRoutes,
  jobs: [
    { name: "watching for a restore", everyMs: secondMs, run: watchForRestore },
    { name: "healing", everyMs: secondMs, run: heal },
  ],
};
