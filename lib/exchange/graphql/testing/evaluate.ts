// The filter language as its manual states it, on plain objects. It shares no code with the server.

const wordsOf = (text) => text.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? [];
const readers = { quantity: Number, expires: Date.parse, _createdOn: Date.parse };

export function compare(field, a, b) {
  const read = readers[field];
  return read ? read(a) - read(b) : Buffer.compare(Buffer.from(a), Buffer.from(b));
}

function passes(field, value, test, operand) {
  const side = (other) => compare(field, value, other);
  const has = (word) => wordsOf(value).includes(word);
  return {
    eq: () => side(operand) === 0,
    in: () => operand.some((each) => side(each) === 0),
    lt: () => side(operand) < 0,
    le: () => side(operand) <= 0,
    gt: () => side(operand) > 0,
    ge: () => side(operand) >= 0,
    between: () => side(operand.min) >= 0 && side(operand.max) <= 0,
    anyoftext: () => wordsOf(operand).some(has),
    alloftext: () => wordsOf(operand).length > 0 && wordsOf(operand).every(has),
    regexp: () => new RegExp(...operand.split("/").slice(1)).test(value),
  }[test]();
}

function holds(object, field, wanted) {
  const value = object[field];
  if (field === "and") return [wanted].flat().every((each) => matches(object, each));
  if (field === "not") return !matches(object, wanted);
  if (field === "has") return [wanted].flat().every((each) => object[each] != null);
  if (value == null) return false;
  if (typeof value === "boolean") return value === wanted;
  if (value instanceof Object) return matches(value, wanted);
  return Object.entries(wanted).every(([test, operand]) => passes(field, value, test, operand));
}

export function matches(object, { or, ...siblings }) {
  const entries = Object.entries(siblings);
  const all = entries.every(([field, wanted]) => holds(object, field, wanted));
  if (!or) return all;
  return (entries.length > 0 && all) || [or].flat().some((each) => matches(object, each));
}
