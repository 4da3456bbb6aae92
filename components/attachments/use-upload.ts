import type { RecordKind } from "@/lib/features/attachments/schemas";
import { Problem } from "@/lib/kernel/errors";
import { limits } from "@/lib/kernel/limits";
import { api, ApiError } from "../data/api";
import { withSendingId } from "../data/sending-id";
import { useAction, type Action } from "../data/use-action";
import { useWording } from "../data/wording";
import { href } from "../ui/link";

export function useUpload(kind: RecordKind, record: string): Action<[File, string?], unknown> {
  const wording = useWording();
  return useAction(async (file: File, replaces?: string) => {
    if (file.size > limits.attachmentBytes) {
      const megabytes = limits.attachmentBytes / 2 ** 20;
      throw new ApiError(413, wording.problem(new Problem("attachment.too-large", { megabytes })));
    }
    const { name, size, lastModified } = file;
    await withSendingId([kind, record, replaces, name, size, lastModified], (id) =>
      api(href("/api/attachments", { id, kind, record, name, replaces }), { body: file }),
    );
  });
}
