import { fileInput } from "@/lib/features/attachments/files";
import { pictureType } from "@/lib/features/instructions/pictures";
import { Problem } from "@/lib/kernel/errors";
import { limits } from "@/lib/kernel/limits";

/** The command trusts its sender, so this makes the checks of an upload. */
export function pictureInput({
  sha256,
  content,
}: Record<string, unknown>): Record<string, unknown> {
  const bytes = Buffer.from(typeof content === "string" ? content : "", "base64");
  const limit = limits.pictureBytes;
  if (bytes.length > limit) {
    throw new Problem("attachment.too-large", { limit, megabytes: limit / 2 ** 20 });
  }
  const type = pictureType(bytes);
  if (!type) throw new Problem("picture.wrong-type");
  const file = fileInput(bytes);
  if (file.sha256 !== sha256) throw new Problem("definitions.damaged-picture");
  return { type, ...file };
}
