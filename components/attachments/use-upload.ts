import { useRef } from "react";
import type { RecordKind } from "@/lib/features/attachments/schemas";
import { Problem } from "@/lib/kernel/errors";
import { limits } from "@/lib/kernel/limits";
import { api, ApiError } from "../data/api";
import { useAction, type Action } from "../data/use-action";
import { useWording } from "../data/wording";
import { href } from "../ui/link";

export function useUpload(kind: RecordKind, record: string): Action<[File, string?], unknown> {
  const wording = useWording();
  // If no answer came, sending the same file again reuses its id, so it cannot be added twice.
  const unanswered = useRef<{ content: string; id: string }>(undefined);
  return useAction(async (file: File, replaces?: string) => {
    if (file.size > limits.attachmentBytes) {
      const megabytes = limits.attachmentBytes / 2 ** 20;
      throw new ApiError(413, wording.problem(new Problem("attachment.too-large", { megabytes })));
    }
    const { name, size, lastModified } = file;
    const content = JSON.stringify([kind, record, replaces, name, size, lastModified]);
    if (unanswered.current?.content !== content) {
      unanswered.current = { content, id: crypto.randomUUID() };
    }
    const { id } = unanswered.current;
    try {
      await api(href("/api/attachments", { id, kind, record, name, replaces }), { body: file });
      unanswered.current = undefined;
    } catch (error) {
      if (error instanceof ApiError) unanswered.current = undefined;
      throw error;
    }
  });
}
