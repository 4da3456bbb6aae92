import { keepPreviousData, useQuery, type UseQueryResult } from "@tanstack/react-query";
import { api, Unreachable } from "./api";
import { queries } from "./queries";
import { tablet } from "./tablet";

export interface Answer<Body> {
  body: Body;
  /** Set when the server could not be reached and this is its last answer, from that time. */
  savedAt?: number;
}

export type ApiQuery<Body> = UseQueryResult<Answer<Body>>;

const savedAnswers = 100;

/**
 * Reads a route, or with a null path nothing. It reads again whenever the server announces a change,
 * unless `live` is false, which suits answers that are costly or that someone is working through.
 */
export function useApi<Body>(
  path: string | null,
  { live = true, keepPrevious = false } = {},
): ApiQuery<Body> {
  return useQuery(
    {
      queryKey: [live ? "live" : "still", path],
      enabled: path !== null,
      placeholderData: keepPrevious ? keepPreviousData : undefined,
      queryFn: ({ signal }) => read<Body>(path ?? "", signal),
    },
    queries,
  );
}

async function read<Body>(path: string, signal: AbortSignal): Promise<Answer<Body>> {
  try {
    const body = await api<Body>(path, { signal });
    // Reading offline is a convenience, so a full store must not fail the screen.
    save(path, body).catch(() => {});
    return { body };
  } catch (error) {
    const saved = error instanceof Unreachable && (await tablet.storage.answers.get(path));
    if (!saved) throw error;
    return { body: saved.body as Body, savedAt: saved.savedAt };
  }
}

async function save(path: string, body: unknown): Promise<void> {
  const { answers } = tablet.storage;
  await answers.put({ path, body, savedAt: Date.now() });
  await answers.orderBy("savedAt").reverse().offset(savedAnswers).delete();
}
