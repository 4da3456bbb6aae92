import { outcomeMessages } from "@/lib/features/messages";
import { mergeMessages } from "@/lib/kernel/messages";
import data from "./data/messages/en.json";
import identity from "./identity/messages/en.json";
import shell from "./shell/messages/en.json";
import ui from "./ui/messages/en.json";
import station from "./station/messages/en.json";
import scanning from "./scanning/messages/en.json";
import outbox from "./outbox/messages/en.json";
import trace from "./trace/messages/en.json";
import signing from "./signing/messages/en.json";
import review from "./review/messages/en.json";
import people from "./people/messages/en.json";
import resources from "./resources/messages/en.json";
import numbering from "./numbering/messages/en.json";
import workflows from "./workflows/messages/en.json";
import logs from "./logs/messages/en.json";
import schedules from "./schedules/messages/en.json";
import handling from "./handling/messages/en.json";
import plant from "./plant/messages/en.json";
import operations from "./operations/messages/en.json";
import classes from "./classes/messages/en.json";
import properties from "./properties/messages/en.json";
import statuses from "./statuses/messages/en.json";
import storage from "./storage/messages/en.json";
import corrections from "./corrections/messages/en.json";
import instructions from "./instructions/messages/en.json";
import attachments from "./attachments/messages/en.json";
import labels from "./labels/messages/en.json";
import languages from "./languages/messages/en.json";

export const messages = mergeMessages([
  outcomeMessages,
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
  storage,
  corrections,
  instructions,
  attachments,
  labels,
  languages,
]);
