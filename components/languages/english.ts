import { use } from "react";
import type { Messages } from "@/lib/kernel/messages";
import { createStore } from "../data/store";
import { openingMessages } from "../opening-messages";

/** The few that the station opens with, until something needs the rest. */
export const englishStore = createStore<Messages>(openingMessages);

let loading: Promise<void> | undefined;

export function loadAllMessages(): Promise<void> {
  return (loading ??= import("../messages").then(({ messages }) => englishStore.set(messages)));
}

export function hasAllMessages(): boolean {
  return englishStore.get() !== openingMessages;
}

/** Suspends until they are there. */
export function useAllMessages(): void {
  if (!hasAllMessages()) use(loadAllMessages());
}
