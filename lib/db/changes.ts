import pg from "pg";

export interface ChangeListener {
  subscribe(listener: () => void): () => void;
  close(): Promise<void>;
}

const reconnectMs = 1_000;

/** One `LISTEN` connection for the whole process, made when the first subscriber comes. */
export function listenForChanges(url: string): ChangeListener {
  const listeners = new Set<() => void>();
  let client: pg.Client | undefined;
  let retry: NodeJS.Timeout | undefined;
  let isClosed = false;

  const notify = (): void => listeners.forEach((listener) => listener());

  function open(): void {
    const opened = new pg.Client({ connectionString: url, application_name: "lotline" });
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
