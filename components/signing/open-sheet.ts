import type { RequestState } from "@/lib/features/signatures/schemas";
import { createStore } from "../data/store";

export interface OpenSheet {
  request: string;
  /** The slot that the person who opened it can sign. */
  slot?: number;
  /** Given the request's state as the sheet last knew it. */
  close(state: RequestState): void;
}

export const sheetStore = createStore<OpenSheet | undefined>(undefined);

/** Shows the signing sheet over whatever is on screen, and resolves when it closes. */
export function openSheet(request: string, slot?: number): Promise<RequestState> {
  sheetStore.get()?.close("pending");
  return new Promise((resolve) => {
    const sheet: OpenSheet = {
      request,
      slot,
      close(state) {
        if (sheetStore.get() === sheet) sheetStore.set(undefined);
        resolve(state);
      },
    };
    sheetStore.set(sheet);
  });
}
