import { useEffect, useRef, useState } from "react";
import { useErrorText } from "../data/wording";

export interface Task {
  /** Takes the place of any work that is under way. */
  run(work: (signal: AbortSignal) => Promise<unknown>): void;
  cancel(): void;
  busy: boolean;
  error: string | undefined;
}

/** A long request that changes nothing, and so can be dropped when its screen is left. */
export function useTask(): Task {
  const errorText = useErrorText();
  const current = useRef<AbortController>(undefined);
  const [state, setState] = useState<{ busy: boolean; failure?: unknown }>({ busy: false });
  useEffect(() => () => current.current?.abort(), []);

  return {
    busy: state.busy,
    error: state.failure === undefined ? undefined : errorText(state.failure),
    run(work) {
      current.current?.abort();
      current.current = new AbortController();
      const { signal } = current.current;
      const end = (failure?: unknown): void => {
        if (!signal.aborted) setState({ busy: false, failure });
      };
      setState({ busy: true });
      work(signal).then(() => end(), end);
    },
    cancel() {
      current.current?.abort();
      setState({ busy: false });
    },
  };
}
