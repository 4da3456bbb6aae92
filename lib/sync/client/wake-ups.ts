const reconnectMs = 5_000;

/** Calls `wake` whenever syncing at once may help: a change on the server, a network, a wake-up. */
export function listenForWakeUps(wake: () => void, { hasLogin = true } = {}): () => void {
  let events: EventSource | undefined;
  let retry: ReturnType<typeof setTimeout> | undefined;

  function disconnect(): void {
    clearTimeout(retry);
    events?.close();
  }

  // Browsers allow six connections to a host, so hidden tabs give theirs up.
  function connect(): void {
    disconnect();
    if (document.hidden || !hasLogin) return;
    let wasOpen = false;
    events = new EventSource("/api/sync/events");
    events.onmessage = wake;
    events.onopen = () => {
      wasOpen = true;
      wake();
    };
    // A browser stops retrying by itself after an error status, so all retries are made here.
    events.onerror = () => {
      disconnect();
      if (wasOpen) wake();
      retry = setTimeout(connect, reconnectMs * (0.5 + Math.random()));
    };
  }

  function resume(): void {
    connect();
    if (!document.hidden) wake();
  }

  connect();
  window.addEventListener("online", resume);
  window.addEventListener("offline", wake);
  document.addEventListener("visibilitychange", resume);
  return () => {
    disconnect();
    window.removeEventListener("online", resume);
    window.removeEventListener("offline", wake);
    document.removeEventListener("visibilitychange", resume);
  };
}
