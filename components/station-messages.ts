import { outcomeMessages } from "@/lib/features/messages";
import { mergeMessages } from "@/lib/kernel/messages";
import attachments from "./attachments/messages/en.json";
import data from "./data/messages/en.json";
import identity from "./identity/messages/en.json";
import instructions from "./instructions/messages/en.json";
import labels from "./labels/messages/en.json";
import languages from "./languages/messages/en.json";
import outbox from "./outbox/messages/en.json";
import properties from "./properties/messages/en.json";
import scanning from "./scanning/messages/en.json";
import shell from "./shell/messages/en.json";
import signing from "./signing/messages/en.json";
import station from "./station/messages/en.json";
import storage from "./storage/messages/en.json";
import ui from "./ui/messages/en.json";
import workflows from "./workflows/messages/en.json";
import devices from "./devices/messages/en.json";

/** What the login and the station need. These are part of the first load, and the rest are not. */
export const stationMessages = mergeMessages([
  outcomeMessages,
  attachments,
  data,
  identity,
  instructions,
  labels,
  languages,
  outbox,
  properties,
  scanning,
  shell,
  signing,
  station,
  storage,
  ui,
  workflows,
  devices,
]);
