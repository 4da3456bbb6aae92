/** The digit that completes a GTIN, SSCC or GLN, given the digits before it. */
export function checkDigit(digits: string): string {
  let sum = 0;
  for (let fromEnd = 1; fromEnd <= digits.length; fromEnd += 1) {
    const weight = fromEnd % 2 === 1 ? 3 : 1;
    sum += weight * Number(digits[digits.length - fromEnd]);
  }
  return String((10 - (sum % 10)) % 10);
}

export const endsInCheckDigit = (digits: string): boolean =>
  checkDigit(digits.slice(0, -1)) === digits.slice(-1);

export const hasGtinShape = (text: string): boolean => /^(\d{8}|\d{12,14})$/.test(text);

/** A GTIN-8, -12, -13 or -14 in its 14-digit form, or nothing if the text is not one. */
export const toGtin14 = (text: string): string | undefined =>
  hasGtinShape(text) && endsInCheckDigit(text) ? text.padStart(14, "0") : undefined;
