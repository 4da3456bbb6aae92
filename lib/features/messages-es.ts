import { mergeMessages } from "@/lib/kernel/messages";
import kernel from "@/lib/kernel/messages/es.json";
import equipment from "./equipment/messages/es.json";
import genealogy from "./genealogy/messages/es.json";
import identity from "./identity/messages/es.json";
import lots from "./lots/messages/es.json";
import masterData from "./master-data/messages/es.json";
import materials from "./materials/messages/es.json";
import operations from "./operations/messages/es.json";
import runs from "./runs/messages/es.json";
import shipping from "./shipping/messages/es.json";
import units from "./units/messages/es.json";
import numbering from "./numbering/messages/es.json";
import holds from "./holds/messages/es.json";
import containers from "./containers/messages/es.json";
import handling from "./handling/messages/es.json";
import reversal from "./reversal/messages/es.json";
import linkImport from "./link-import/messages/es.json";
import signatures from "./signatures/messages/es.json";
import runRecords from "./run-records/messages/es.json";
import review from "./review/messages/es.json";
import resources from "./resources/messages/es.json";
import workflows from "./workflows/messages/es.json";
import orders from "./orders/messages/es.json";
import workMessages from "./work-messages/messages/es.json";
import processTimers from "./process-timers/messages/es.json";
import schedules from "./schedules/messages/es.json";
import logs from "./logs/messages/es.json";
import classes from "./classes/messages/es.json";
import roles from "./roles/messages/es.json";
import revisions from "./revisions/messages/es.json";
import properties from "./properties/messages/es.json";
import statuses from "./statuses/messages/es.json";
import attachments from "./attachments/messages/es.json";
import barcodes from "./barcodes/messages/es.json";
import storage from "./storage/messages/es.json";
import corrections from "./corrections/messages/es.json";
import instructions from "./instructions/messages/es.json";
import labels from "./labels/messages/es.json";
import languages from "./languages/messages/es.json";
import devices from "./devices/messages/es.json";
import alerts from "./alerts/messages/es.json";
import keys from "./keys/messages/es.json";
import recall from "./recall/messages/es.json";
import batchRecord from "./batch-record/messages/es.json";
import lotRecord from "./lot-record/messages/es.json";
import restrictions from "./restrictions/messages/es.json";
import restore from "./restore/messages/es.json";
import audit from "./audit/messages/es.json";
import reports from "./reports/messages/es.json";
import expiry from "./expiry/messages/es.json";
import backups from "./backups/messages/es.json";
import archive from "./archive/messages/es.json";
import monitoring from "./monitoring/messages/es.json";

export const spanishOutcomeMessages = mergeMessages([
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
