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
import { stationMessages } from "./station-messages";
import expiry from "./expiry/messages/en.json";

export const messages = mergeMessages([
  stationMessages,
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
]);
