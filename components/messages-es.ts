import { spanishOutcomeMessages } from "@/lib/features/messages-es";
import { mergeMessages } from "@/lib/kernel/messages";
import data from "./data/messages/es.json";
import identity from "./identity/messages/es.json";
import shell from "./shell/messages/es.json";
import ui from "./ui/messages/es.json";
import station from "./station/messages/es.json";
import scanning from "./scanning/messages/es.json";
import outbox from "./outbox/messages/es.json";
import trace from "./trace/messages/es.json";
import signing from "./signing/messages/es.json";
import review from "./review/messages/es.json";
import alerts from "./alerts/messages/es.json";
import people from "./people/messages/es.json";
import resources from "./resources/messages/es.json";
import numbering from "./numbering/messages/es.json";
import workflows from "./workflows/messages/es.json";
import logs from "./logs/messages/es.json";
import schedules from "./schedules/messages/es.json";
import handling from "./handling/messages/es.json";
import plant from "./plant/messages/es.json";
import operations from "./operations/messages/es.json";
import classes from "./classes/messages/es.json";
import properties from "./properties/messages/es.json";
import statuses from "./statuses/messages/es.json";
import storage from "./storage/messages/es.json";
import corrections from "./corrections/messages/es.json";
import instructions from "./instructions/messages/es.json";
import attachments from "./attachments/messages/es.json";
import labels from "./labels/messages/es.json";
import languages from "./languages/messages/es.json";
import devices from "./devices/messages/es.json";
import scenarios from "./scenarios/messages/es.json";
import audit from "./audit/messages/es.json";
import recall from "./recall/messages/es.json";
import batchRecord from "./batch-record/messages/es.json";
import lotPage from "./lot-page/messages/es.json";
import restrictions from "./restrictions/messages/es.json";
import restore from "./restore/messages/es.json";
import install from "./install/messages/es.json";
import expiry from "./expiry/messages/es.json";
import transfer from "./transfer/messages/es.json";
import explorer from "./explorer/messages/es.json";
import backups from "./backups/messages/es.json";
import archive from "./archive/messages/es.json";
import monitoring from "./monitoring/messages/es.json";
import { spanishExchangeMessages } from "@/lib/exchange/messages-es";

export const spanishMessages = mergeMessages([
  spanishOutcomeMessages,
  data,
  identity,
  shell,
  ui,
  station,
  scanning,
  outbox,
  trace,
  signing,
  review,
  alerts,
  people,
  resources,
  numbering,
  workflows,
  logs,
  schedules,
  handling,
  plant,
  operations,
  classes,
  properties,
  statuses,
  expiry,
  storage,
  corrections,
  instructions,
  attachments,
  labels,
  languages,
  devices,
  scenarios,
  audit,
  recall,
  batchRecord,
  lotPage,
  restrictions,
  restore,
  install,
  transfer,
  explorer,
  backups,
  archive,
  monitoring,
  spanishExchangeMessages,
]);
