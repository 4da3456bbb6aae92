/** What a key event says. A `KeyboardEvent` is one. */
export interface Key {
  key: string;
  code: string;
  shiftKey: boolean;
  ctrlKey: boolean;
  altKey: boolean;
  metaKey: boolean;
  getModifierState(name: string): boolean;
}

/**
 * A scanner sends key positions, and the tablet's layout turns them into text. So there are two
 * readings: what the tablet made of them, and what a scanner set to US meant.
 */
export interface Readings {
  typed: string;
  us: string;
}

const usKeys: Record<string, string> = {
  ...Object.fromEntries([...")!@#$%^&*("].map((shifted, n) => [`Digit${n}`, `${n}${shifted}`])),
  ...Object.fromEntries(
    [..."ABCDEFGHIJKLMNOPQRSTUVWXYZ"].map((letter) => [
      `Key${letter}`,
      letter.toLowerCase() + letter,
    ]),
  ),
  Backquote: "`~",
  Minus: "-_",
  Equal: "=+",
  BracketLeft: "[{",
  BracketRight: "]}",
  Backslash: "\\|",
  Semicolon: ";:",
  Quote: "'\"",
  Comma: ",<",
  Period: ".>",
  Slash: "/?",
};

export const alike = (text: string): Readings => ({ typed: text, us: text });

const namedKeys: Record<string, string> = { Enter: "\r", Tab: "\t" };

/** Ctrl with a letter or bracket stands for a control character: Ctrl+] is ASCII 29. */
function controlCharacter({ key, code }: Key): string | undefined {
  const base = [key, usKeys[code]?.[0] ?? ""].find((each) => /^[a-z[\\\]^_]$/i.test(each));
  return base && String.fromCharCode(base.toUpperCase().charCodeAt(0) - 64);
}

/** The digit of a character's number, while Alt is held: Alt+029 is ASCII 29. */
export function altDigit({ altKey, ctrlKey, key, code }: Key): string | undefined {
  if (!altKey || ctrlKey) return undefined;
  return /^Numpad(\d)$/.exec(code)?.[1] ?? (/^\d$/.test(key) ? key : undefined);
}

/** What one key adds to a scan, if anything. */
export function readKey(event: Key): Readings | undefined {
  const { key, code, shiftKey, ctrlKey, altKey, metaKey } = event;
  const named = namedKeys[key];
  if (named) return alike(named);
  if (metaKey || (key.length !== 1 && key !== "Dead")) return undefined;
  // Windows reports AltGr as Ctrl and Alt together.
  if (ctrlKey && !altKey) {
    const control = controlCharacter(event);
    return control ? alike(control) : undefined;
  }

  let typed = key === "Dead" ? "" : key;
  if (event.getModifierState("CapsLock") && /^[a-z]$/i.test(typed)) {
    typed = shiftKey ? typed.toUpperCase() : typed.toLowerCase();
  }
  const [plain, shifted = plain] = usKeys[code] ?? "";
  // Scanners that are built into a device send the character, and no Shift before it.
  if (plain === undefined || typed === shifted) return alike(typed);
  return { typed, us: (shiftKey ? shifted : plain) ?? typed };
}
