import { outcomeMessages } from "@/lib/features/messages";
import { mergeMessages } from "@/lib/kernel/messages";
import classes from "./classes/messages/en.json";
import corrections from "./corrections/messages/en.json";
import handling from "./handling/messages/en.json";
import logs from "./logs/messages/en.json";
import numbering from "./numbering/messages/en.json";
import operations from "./operations/messages/en.json";
import alerts from "./alerts/messages/en.json";
import people from "./people/messages/en.json";
import plant from "./plant/messages/en.json";
import resources from "./resources/messages/en.json";
import review from "./review/messages/en.json";
import schedules from "./schedules/messages/en.json";
import statuses from "./statuses/messages/en.json";
import trace from "./trace/messages/en.json";
import scenarios from "./scenarios/messages/en.json";
import audit from "./audit/messages/en.json";
import recall from "./recall/messages/en.json";
import batchRecord from "./batch-record/messages/en.json";
import lotPage from "./lot-page/messages/en.json";
import restrictions from "./restrictions/messages/en.json";
import restore from "./restore/messages/en.json";
import install from "./install/messages/en.json";
import attachments from "./attachments/messages/en.json";
import instructions from "./instructions/messages/en.json";
import labels from "./labels/messages/en.json";
import outbox from "./outbox/messages/en.json";
import properties from "./properties/messages/en.json";
import scanning from "./scanning/messages/en.json";
import storage from "./storage/messages/en.json";
import devices from "./devices/messages/en.json";
import signing from "./signing/messages/en.json";
import { openingMessages } from "./opening-messages";
import expiry from "./expiry/messages/en.json";
import workflows from "./workflows/messages/en.json";
import transfer from "./transfer/messages/en.json";
import explorer from "./explorer/messages/en.json";
import backups from "./backups/messages/en.json";
import archive from "./archive/messages/en.json";
import monitoring from "./monitoring/messages/en.json";
import { exchangeMessages } from "@/lib/exchange/messages";

export const messages = mergeMessages([
  openingMessages,
  outcomeMessages,
  attachments,
  instructions,
  labels,
  outbox,
  properties,
  scanning,
  storage,
  devices,
  signing,
  classes,
  corrections,
  handling,
  logs,
  numbering,
  operations,
  alerts,
  people,
  plant,
  resources,
  review,
  schedules,
  statuses,
  expiry,
  trace,
  scenarios,
  audit,
  recall,
  batchRecord,
  lotPage,
  restrictions,
  restore,
  install,
  transfer,
  workflows,
  explorer,
  backups,
  archive,
  monitoring,
  exchangeMessages,
]);
