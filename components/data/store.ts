import { useSyncExternalStore } from "react";

/** A value that lives outside React and that components can follow. */
export interface Store<Value> {
  get(): Value;
  set(value: Value): void;
  subscribe(listener: () => void): () => void;
}

export function createStore<Value>(initial: Value): Store<Value> {
  let current = initial;
  const listeners = new Set<() => void>();
  return {
    get: () => current,
    set(value) {
      current = value;
      listeners.forEach((listener) => listener());
    },
    subscribe(listener) {
      listeners.add(listener);
      return () => listeners.delete(listener);
    },
  };
}

/** A small setting that this browser remembers, the same in all its tabs. */
export function createRememberedStore<Value>(key: string): Store<Value | null> {
  if (typeof window === "undefined") return createStore<Value | null>(null);
  const read = (): Value | null => JSON.parse(localStorage.getItem(key) ?? "null") as Value | null;
  const store = createStore(read());
  window.addEventListener("storage", (event) => event.key === key && store.set(read()));
  return {
    ...store,
    set(value) {
      store.set(value);
      localStorage.setItem(key, JSON.stringify(value));
    },
  };
}

export function useStore<Value>(store: Store<Value>): Value {
  return useSyncExternalStore(store.subscribe, store.get, store.get);
}
