import { mergeMessages } from "@/lib/kernel/messages";
import b2mml from "./b2mml/messages/es.json";
import definitions from "./definitions/messages/es.json";
import epcis from "./epcis/messages/es.json";
import graphql from "./graphql/messages/es.json";
import tables from "./tables/messages/es.json";
import transfer from "./transfer/messages/es.json";
import xml from "./xml/messages/es.json";

export const spanishExchangeMessages = mergeMessages([
  tables,
  epcis,
  b2mml,
  definitions,
  graphql,
  transfer,
  xml,
]);
