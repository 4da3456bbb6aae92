import type { Feature } from "../feature";
import { addAttachment } from "./commands";
import tables from "./migrations/attachments-1.sql";
import { downloadRoute, listRoute, uploadRoute } from "./routes";
import findRecord from "./routines/find-record.sql";

export const attachments: Feature = {
  migrations: [tables],
  routines: [findRecord],
  commands: [addAttachment],
  routes: [listRoute, uploadRoute, downloadRoute],
};
