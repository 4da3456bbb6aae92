import type { FindLots } from "@/lib/features/barcodes/lookup";
import type { Lot } from "@/lib/features/lots/schemas";
import { nameSchema } from "@/lib/kernel/names";
import { api } from "../data/api";
import { href } from "../ui/link";

/** For `lotsForCode`, where the lot may not be among the stock that the tablet holds. */
export const findOnServer: FindLots = async (by, text) => {
  if (!nameSchema.safeParse(text).success) return [];
  return (await api<{ lots: Lot[] }>(href("/api/lots", { [by]: text }))).lots;
};
