import { useCallback, useEffect, useState } from "react";
import { useUser } from "./session";
import { tablet } from "./tablet";

/** A draft is its author's alone, so that nobody saves another's entries under their own name. */
export function draftKeyOf(author: { id: string }, form: string): string {
  return `${author.id} ${form}`;
}

/**
 * A form's state that survives a reload. Undefined while it loads. The screen keeps its own copy,
 * so what was typed stays in sight even if it cannot be stored.
 */
export function useDraft<Draft>(
  form: string,
  blank: Draft,
): [Draft | undefined, (change: (draft: Draft) => Draft) => void] {
  const key = draftKeyOf(useUser(), form);
  const [state, setState] = useState<{ key: string; draft: Draft; isEdited: boolean }>();
  const [firstBlank] = useState(blank);

  useEffect(() => {
    let isCurrent = true;
    void tablet.storage.drafts
      .get(key)
      .catch(() => undefined)
      .then((saved) => {
        if (isCurrent) setState({ key, draft: (saved as Draft) ?? firstBlank, isEdited: false });
      });
    return () => {
      isCurrent = false;
    };
  }, [key, firstBlank]);

  useEffect(() => {
    if (state?.isEdited) tablet.storage.drafts.put(state.draft, state.key).catch(() => {});
  }, [state]);

  const update = useCallback((change: (draft: Draft) => Draft) => {
    setState((current) => current && { ...current, draft: change(current.draft), isEdited: true });
  }, []);

  return [state?.key === key ? state.draft : undefined, update];
}
