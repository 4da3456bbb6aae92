import { errorText, Problem } from "./errors";
import { limits } from "./limits";

/** Reads JSON as programs and Windows editors save it: UTF-8, or UTF-16 with its mark. */
export function parseJson(bytes: Uint8Array): unknown {
  try {
    const text = new TextDecoder(encodingOf(bytes), { fatal: true }).decode(bytes);
    refuseDeepNesting(text);
    return JSON.parse(text);
  } catch (error) {
    if (error instanceof Problem) throw error;
    // The parser quotes the text around a fault, which may be a password.
    const reason = errorText(error).replace(/, (\.\.\.)?".*/s, "");
    throw new Problem("request.not-json", { reason });
  }
}

function encodingOf([first, second]: Uint8Array): string {
  if (first === 0xff && second === 0xfe) return "utf-16le";
  return first === 0xfe && second === 0xff ? "utf-16be" : "utf-8";
}

/** Checked on the text, since everything that walks the parsed value does so recursively. */
function refuseDeepNesting(text: string): void {
  let depth = 0;
  let isInString = false;
  for (let at = 0; at < text.length; at++) {
    const char = text[at];
    if (isInString) {
      if (char === "\\") at++;
      else if (char === '"') isInString = false;
    } else if (char === '"') isInString = true;
    else if (char === "]" || char === "}") depth--;
    else if ((char === "[" || char === "{") && ++depth > limits.jsonDepth) {
      throw new Problem("request.too-deep", { limit: limits.jsonDepth });
    }
  }
}
