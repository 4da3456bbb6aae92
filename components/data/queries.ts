import { QueryClient } from "@tanstack/react-query";
import { roundStore } from "./tablet";

/** Passed to each query instead of through a provider, so that a station need not load it. */
export const queries = new QueryClient({
  // Whether the server answers is found by asking it, never from the browser's own guess.
  defaultOptions: { queries: { networkMode: "always", retry: false } },
});

// Desk screens read again after each round of syncing.
roundStore.subscribe(() => {
  const { isAfterOutage } = roundStore.get();
  void queries.invalidateQueries(
    {
      predicate: ({ queryKey, state }) =>
        queryKey[0] === "live" || (isAfterOutage && isOffline(state)),
    },
    { cancelRefetch: false },
  );
});

function isOffline({ error, data }: { error: unknown; data: unknown }): boolean {
  return error !== null || (data instanceof Object && "savedAt" in data);
}
