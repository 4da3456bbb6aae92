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
]);
