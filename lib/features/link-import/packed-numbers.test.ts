import fc from "fast-check";
import { expect, test } from "vitest";
import { packNumbers, unpackNumbers } from "./packed-numbers";

test("repeats and counts are written short", () => {
  expect(packNumbers([7, 7, 7, 2, 3, 4, 5, 0])).toBe("7*3,2-5,0");
});

test("any list comes back as it was", () => {
  const property = fc.property(fc.array(fc.nat(4), { minLength: 1, maxLength: 40 }), (numbers) => {
    expect([...unpackNumbers(packNumbers(numbers))]).toEqual(numbers);
  });
  fc.assert(property, { seed: 500 });
  const long = Array.from({ length: 10_000 }, (_, n) => (n * 7) % 11);
  expect([...unpackNumbers(packNumbers(long))]).toEqual(long);
});

test.each(["", "1,", ",1", "1,,2", "5-3", "1*0", "1.5", "-1", "0*1000001"])(
  "refuses %j",
  (text) => {
    expect(unpackNumbers(text)).toBeUndefined();
  },
);
