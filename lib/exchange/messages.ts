import { mergeMessages } from "@/lib/kernel/messages";
import b2mml from "./b2mml/messages/en.json";
import definitions from "./definitions/messages/en.json";
import epcis from "./epcis/messages/en.json";
import graphql from "./graphql/messages/en.json";
import tables from "./tables/messages/en.json";
import transfer from "./transfer/messages/en.json";
import xml from "./xml/messages/en.json";

export const exchangeMessages = mergeMessages([
  tables,
  epcis,
  b2mml,
  definitions,
  graphql,
  transfer,
  xml,
]);
