import pg from "pg";
import { connectionSettings, type Database } from "./database";

export interface ChangeListener {
  subscribe(listener: () => void): () => void;
  close(): Promise<void>;
}

const reconnectMs = 1_000;

/** One `LISTEN` connection for the whole process, made when the first subscriber comes. */
export function listenForChanges(database: Pick<Database, "directUrl">): ChangeListener {
  const listeners = new Set<() => void>();
  let client: pg.Client | undefined;
  let retry: NodeJS.Timeout | undefined;
  let isClosed = false;

  const notify = (): void => listeners.forEach((listener) => listener());

  function open(): void {
    const opened = new pg.Client({ ...connectionSettings, connectionString: database.directUrl });
    client = opened;
    const reopen = (): void => {
      if (isClosed || client !== opened || retry) return;
      void opened.end();
      retry = setTimeout(() => {
        retry = undefined;
        open();
      }, reconnectMs);
    };
    opened.on("error", reopen).on("end", reopen).on("notification", notify);
    // Whatever committed while nobody listened is announced on connecting.
    opened
      .connect()
      .then(() => opened.query("listen lotline_changed"))
      .then(notify, reopen);
  }

  return {
    subscribe(listener) {
      if (!client && !isClosed) open();
      listeners.add(listener);
      return () => listeners.delete(listener);
    },
    async close() {
      isClosed = true;
      clearTimeout(retry);
      await client?.end();
    },
  };
}
