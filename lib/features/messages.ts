import { mergeMessages } from "@/lib/kernel/messages";
import kernel from "@/lib/kernel/messages/en.json";
import equipment from "./equipment/messages/en.json";
import genealogy from "./genealogy/messages/en.json";
import identity from "./identity/messages/en.json";
import lots from "./lots/messages/en.json";
import masterData from "./master-data/messages/en.json";
import materials from "./materials/messages/en.json";
import operations from "./operations/messages/en.json";
import runs from "./runs/messages/en.json";
import shipping from "./shipping/messages/en.json";
import units from "./units/messages/en.json";
import numbering from "./numbering/messages/en.json";
import holds from "./holds/messages/en.json";
import containers from "./containers/messages/en.json";
import handling from "./handling/messages/en.json";
import reversal from "./reversal/messages/en.json";
import linkImport from "./link-import/messages/en.json";
import signatures from "./signatures/messages/en.json";
import runRecords from "./run-records/messages/en.json";
import review from "./review/messages/en.json";
import resources from "./resources/messages/en.json";
import workflows from "./workflows/messages/en.json";
import orders from "./orders/messages/en.json";
import workMessages from "./work-messages/messages/en.json";
import processTimers from "./process-timers/messages/en.json";
import schedules from "./schedules/messages/en.json";
import logs from "./logs/messages/en.json";
import classes from "./classes/messages/en.json";
import roles from "./roles/messages/en.json";
import revisions from "./revisions/messages/en.json";
import properties from "./properties/messages/en.json";
import statuses from "./statuses/messages/en.json";
import attachments from "./attachments/messages/en.json";
import barcodes from "./barcodes/messages/en.json";
import storage from "./storage/messages/en.json";
import corrections from "./corrections/messages/en.json";
import instructions from "./instructions/messages/en.json";
import labels from "./labels/messages/en.json";
import languages from "./languages/messages/en.json";
import devices from "./devices/messages/en.json";
import alerts from "./alerts/messages/en.json";
import keys from "./keys/messages/en.json";
import recall from "./recall/messages/en.json";
import batchRecord from "./batch-record/messages/en.json";
import lotRecord from "./lot-record/messages/en.json";
import restrictions from "./restrictions/messages/en.json";
import restore from "./restore/messages/en.json";
import audit from "./audit/messages/en.json";
import reports from "./reports/messages/en.json";
import expiry from "./expiry/messages/en.json";
import backups from "./backups/messages/en.json";
import archive from "./archive/messages/en.json";
import monitoring from "./monitoring/messages/en.json";

/** The words for what commands do and why they are refused, the same on server and tablet. */
export const outcomeMessages = mergeMessages([
  kernel,
  equipment,
  genealogy,
  identity,
  lots,
  masterData,
  materials,
  operations,
  runs,
  shipping,
  units,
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
  schedules,
  logs,
  classes,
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
  languages,
  devices,
  alerts,
  keys,
  recall,
  batchRecord,
  lotRecord,
  restrictions,
  restore,
  audit,
  reports,
  backups,
  archive,
  monitoring,
]);
