export { toBracketed } from "./bracketed";
export { checkDigit, toGtin14 } from "./check-digit";
export { gs1Date } from "./dates";
export { toElementString } from "./element-string";
export { fieldFault } from "./fields";
export { parseGs1 } from "./parse";
export { groupSeparator } from "./reading";
export type { Gs1Fault, Gs1Field, Gs1Reading } from "./reading";
