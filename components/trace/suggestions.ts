import { useEffect, useState } from "react";
import type { LotGroup } from "@/lib/features/genealogy/schemas";
import { lotTable } from "@/lib/features/lots/replica";
import type { Lot } from "@/lib/features/lots/schemas";
import { limits } from "@/lib/kernel/limits";
import { fold } from "@/lib/kernel/names";
import { api } from "../data/api";
import { view } from "../data/tablet";
import { href } from "../ui/link";

export type Suggestion = Lot | LotGroup;

const lotCount = 5;
/** Longer than the gap between a scanner's keys, so a scan asks for no suggestions. */
const typingPauseMs = 150;

async function suggest(text: string, signal: AbortSignal): Promise<Suggestion[]> {
  try {
    const [{ lots }, { groups }] = await Promise.all([
      api<{ lots: Lot[] }>(href("/api/lots", { search: text, limit: String(lotCount) }), {
        signal,
      }),
      api<{ groups: LotGroup[] }>(href("/api/trace/groups", { text }), { signal }),
    ]);
    return [...lots, ...groups];
  } catch {
    return view.find(lotTable, "name", fold(text), { prefix: true, limit: lotCount });
  }
}

/** Not through `useApi`, where every keystroke would push a saved answer off the tablet. */
export function useSuggestions(text: string): Suggestion[] {
  const [found, setFound] = useState({ text: "", suggestions: [] as Suggestion[] });
  useEffect(() => {
    if (text === "" || text.length > limits.nameLength) return;
    const asking = new AbortController();
    const timer = setTimeout(() => {
      void suggest(text, asking.signal).then((suggestions) => {
        if (!asking.signal.aborted) setFound({ text, suggestions });
      });
    }, typingPauseMs);
    return () => {
      clearTimeout(timer);
      asking.abort();
    };
  }, [text]);
  return found.text === text ? found.suggestions : [];
}
