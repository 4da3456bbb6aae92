import { mergeMessages } from "@/lib/kernel/messages";
import data from "./data/messages/en.json";
import identity from "./identity/messages/en.json";
import languages from "./languages/messages/en.json";
import shell from "./shell/messages/en.json";
import station from "./station/messages/en.json";
import ui from "./ui/messages/en.json";

/** What the shell and the station's home need. These are part of the first load, and the rest are not. */
export const openingMessages = mergeMessages([data, identity, languages, shell, station, ui]);
