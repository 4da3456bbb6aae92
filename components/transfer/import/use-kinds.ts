import { tableKinds, type Kind } from "@/lib/exchange/tables/catalogue";
import { may } from "@/lib/kernel/actor";
import { useUser } from "../../data/session";

/** The kinds of table that the user may import. */
export function useKinds(): Kind[] {
  const user = useUser();
  return tableKinds.filter(({ right }) => may(user, right));
}
