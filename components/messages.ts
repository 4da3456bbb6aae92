import { outcomeMessages } from "@/lib/features/messages";
import { mergeMessages } from "@/lib/kernel/messages";
import data from "./data/messages/en.json";
import identity from "./identity/messages/en.json";
import shell from "./shell/messages/en.json";
import ui from "./ui/messages/en.json";

export const messages = mergeMessages([
  // One per line, so that adding a screen family changes one line.
  outcomeMessages,
  data,
  identity,
  shell,
  ui,
]);
