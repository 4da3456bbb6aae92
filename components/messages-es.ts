import { mergeMessages } from "@/lib/kernel/messages";
import classes from "./classes/messages/es.json";
import corrections from "./corrections/messages/es.json";
import handling from "./handling/messages/es.json";
import logs from "./logs/messages/es.json";
import numbering from "./numbering/messages/es.json";
import operations from "./operations/messages/es.json";
import people from "./people/messages/es.json";
import plant from "./plant/messages/es.json";
import resources from "./resources/messages/es.json";
import review from "./review/messages/es.json";
import schedules from "./schedules/messages/es.json";
import statuses from "./statuses/messages/es.json";
import trace from "./trace/messages/es.json";
import { stationMessages } from "./station-messages";

export const spanishMessages = mergeMessages([
  stationMessages,
  classes,
  corrections,
  handling,
  logs,
  numbering,
  operations,
  people,
  plant,
  resources,
  review,
  schedules,
  statuses,
  trace,
]);
