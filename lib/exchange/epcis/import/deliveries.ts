import type { Statement } from "@/lib/db/statement";
import { defineExtension } from "@/lib/engine/extension";
import { configured, execute, fetch, type Steps } from "@/lib/engine/steps";
import findSources from "./sql/find-sources.sql";
import joinDeliveriesSql from "./sql/join-deliveries.sql";
import unjoinDelivery from "./sql/unjoin-delivery.sql";

/** Links each received lot that `find` gives to what a supplier's events say of its source. */
export function joinDeliveries(find: Statement): Steps {
  return configured({ phase: "execute" }, [
    fetch("deliveries", find, { source_id: "uuid", lot_id: "uuid" }),
    execute(joinDeliveriesSql, { onlyIf: "deliveries" }),
  ]);
}

/** A supplier's file often comes before the goods, so a receipt looks for it too. */
export const deliveryExtensions = [
  defineExtension({ types: ["lot.receive"], steps: joinDeliveries(findSources) }),
  defineExtension({ types: ["command.reverse"], steps: [execute(unjoinDelivery)] }),
];
