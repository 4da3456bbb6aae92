import { mailJob } from "@/lib/connectors/mail/job";
import { printJob } from "@/lib/connectors/printers/job";
import { commands } from "@/lib/features/commands/feature";
import { equipment } from "@/lib/features/equipment/feature";
import type { Feature } from "@/lib/features/feature";
import { genealogy } from "@/lib/features/genealogy/feature";
import { identity } from "@/lib/features/identity/feature";
import { lots } from "@/lib/features/lots/feature";
import { masterData } from "@/lib/features/master-data/feature";
import { materials } from "@/lib/features/materials/feature";
import { operations } from "@/lib/features/operations/feature";
import { runs } from "@/lib/features/runs/feature";
import { shipping } from "@/lib/features/shipping/feature";
import { units } from "@/lib/features/units/feature";
import { numbering } from "@/lib/features/numbering/feature";
import { holds } from "@/lib/features/holds/feature";
import { containers } from "@/lib/features/containers/feature";
import { handling } from "@/lib/features/handling/feature";
import { reversal } from "@/lib/features/reversal/feature";
import { linkImport } from "@/lib/features/link-import/feature";
import { signatures } from "@/lib/features/signatures/feature";
import { runRecords } from "@/lib/features/run-records/feature";
import { review } from "@/lib/features/review/feature";
import { resources } from "@/lib/features/resources/feature";
import { workflows } from "@/lib/features/workflows/feature";
import { orders } from "@/lib/features/orders/feature";
import { workMessages } from "@/lib/features/work-messages/feature";
import { processTimers } from "@/lib/features/process-timers/feature";
import { schedules } from "@/lib/features/schedules/feature";
import { logs } from "@/lib/features/logs/feature";
import { classes } from "@/lib/features/classes/feature";
import { roles } from "@/lib/features/roles/feature";
import { revisions } from "@/lib/features/revisions/feature";
import { properties } from "@/lib/features/properties/feature";
import { statuses } from "@/lib/features/statuses/feature";
import { attachments } from "@/lib/features/attachments/feature";
import { barcodes } from "@/lib/features/barcodes/feature";
import { storage } from "@/lib/features/storage/feature";
import { corrections } from "@/lib/features/corrections/feature";
import { instructions } from "@/lib/features/instructions/feature";
import { labels } from "@/lib/features/labels/feature";
import { languages } from "@/lib/features/languages/feature";
import { lotSearch } from "@/lib/features/lot-search/feature";
import { devices } from "@/lib/features/devices/feature";
import { alerts } from "@/lib/features/alerts/feature";
import { deviceGate } from "@/lib/features/devices/gate";
import { keys } from "@/lib/features/keys/feature";
import { recall } from "@/lib/features/recall/feature";
import { batchRecord } from "@/lib/features/batch-record/feature";
import { lotRecord } from "@/lib/features/lot-record/feature";
import { restrictions } from "@/lib/features/restrictions/feature";
import { feedsWithout } from "@/lib/features/restrictions/feeds";
import { restore } from "@/lib/features/restore/feature";
import { openVisit } from "@/lib/features/restore/visit";
import { audit, integrityOf } from "@/lib/features/audit/feature";
import syncTables from "@/lib/sync/server/migrations/sync-1.sql";
import { syncRoutes } from "@/lib/sync/server/routes";
import { healthRoute } from "./health";
import { openApiRoute } from "./openapi/route";
import { expiry } from "@/lib/features/expiry/feature";
import { tables } from "@/lib/exchange/tables/feature";
import { epcis } from "@/lib/exchange/epcis/feature";
import { b2mml } from "@/lib/exchange/b2mml/feature";
import { definitions } from "@/lib/exchange/definitions/feature";
import { graphql } from "@/lib/exchange/graphql/feature";
import { transfer } from "@/lib/exchange/transfer/feature";
import { backups } from "@/lib/features/backups/feature";
import { archive } from "@/lib/features/archive/feature";
import { monitoring } from "@/lib/features/monitoring/feature";

/** Each comes after those that it builds on, since migrations and routines run in this order. */
const subjects: Feature[] = [
  commands,
  masterData,
  alerts,
  identity,
  devices,
  keys,
  units,
  materials,
  equipment,
  classes,
  lots,
  genealogy,
  operations,
  runs,
  shipping,
  numbering,
  holds,
  containers,
  handling,
  reversal,
  linkImport,
  signatures,
  runRecords,
  review,
  resources,
  workflows,
  orders,
  workMessages,
  processTimers,
  roles,
  revisions,
  properties,
  statuses,
  expiry,
  attachments,
  barcodes,
  storage,
  corrections,
  instructions,
  labels,
  lotSearch,
  languages,
  recall,
  batchRecord,
  lotRecord,
  restrictions,
  restore,
  schedules,
  logs,
  tables,
  epcis,
  b2mml,
  definitions,
  graphql,
  transfer,
  backups,
  archive,
  monitoring,
  audit,
];

const feeds = subjects.flatMap((subject) => subject.feeds ?? []);
const checkProofs = subjects.find((subject) => subject.checkProofs)?.checkProofs;

export const features: Feature[] = [
  ...subjects,
  integrityOf(subjects),
  { jobs: [mailJob, printJob] },
  {
    migrations: [syncTables],
    routes: [
      healthRoute,
      openApiRoute(() => features.flatMap(({ routes = [] }) => routes)),
      ...syncRoutes(feeds, { ...deviceGate, checkProofs, openVisit, feedsWithout }),
    ],
  },
];
