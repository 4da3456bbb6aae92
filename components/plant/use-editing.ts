import { useState } from "react";
import type { CommandResult } from "@/lib/kernel/outcome";

/** What a list hands to its dialog, and the dialog to its `RecordForm`. */
export interface Editing<Row> {
  opened: Row | null;
  onLoad(record: Row): void;
  onSaved(result: CommandResult, wantsAnother: boolean): void;
  onCancel(): void;
}

/** The record that a list has open. `key` changes whenever its form should start afresh. */
export function useEditing<Row>(): {
  key: number;
  editing: Editing<Row> | undefined;
  open(record: Row | null): void;
} {
  const [state, setState] = useState<{ key: number; opened?: Row | null }>({ key: 0 });
  const open = (opened?: Row | null): void => setState(({ key }) => ({ key: key + 1, opened }));
  const { key, opened } = state;
  if (opened === undefined) return { key, open, editing: undefined };
  return {
    key,
    open,
    editing: {
      opened,
      onLoad: open,
      onSaved: (_, wantsAnother) => open(wantsAnother ? null : undefined),
      onCancel: () => open(),
    },
  };
}
