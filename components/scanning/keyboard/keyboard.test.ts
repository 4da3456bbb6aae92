import { describe, expect, test } from "vitest";
import { defaultSettings } from "@/lib/features/barcodes/schemas";
import { textsOf, withKey } from "./burst";
import { readKey } from "./keys";

/** Each key is "character position", with "shift" or "ctrl" after it if that is held. */
function read(keys, { settings = {}, capsLock = false, gapMs = 5, isInField = false } = {}) {
  const burst = keys.reduce((soFar, description, at) => {
    const [key, code = "", held] = description.split(" ");
    const event = { key, code, shiftKey: held === "shift", ctrlKey: held === "ctrl" };
    const getModifierState = (name) => name === "CapsLock" && capsLock;
    return withKey(soFar, readKey({ ...event, getModifierState }), at * gapMs);
  }, undefined);
  return textsOf(burst, { ...defaultSettings, ...settings }, isInField);
}

describe("a US scanner that sends 00AQ7 to a French tablet", () => {
  const plain = ["à Digit0", "à Digit0", "Q KeyA shift", "A KeyQ shift", "è Digit7", "Enter"];
  const locked = ["0 Digit0", "0 Digit0", "q KeyA shift", "a KeyQ shift", "7 Digit7", "Enter"];

  test("leads to a question, with Caps Lock on or off", () => {
    expect(read(plain)).toEqual(["00AQ7", "ààQAè"]);
    expect(read(locked, { capsLock: true })).toEqual(["00AQ7", "00QA7"]);
  });

  test("is read right once the plant says that its scanners are US", () => {
    const settings = { keyboard: "us" };
    expect(read(plain, { settings })).toEqual(["00AQ7"]);
    expect(read(locked, { settings, capsLock: true })).toEqual(["00AQ7"]);
  });
});

test("a French scanner on a French tablet is read as typed, once the plant says so", () => {
  const keys = ["0 Digit0 shift", "A KeyQ shift", "Enter"];
  expect(read(keys, { settings: { keyboard: "tablet" } })).toEqual(["0A"]);
});

test("Caps Lock alone changes nothing, and asks nothing", () => {
  const keys = ["a KeyA shift", "B KeyB", "1 Digit1", "Enter"];
  expect(read(keys, { capsLock: true })).toEqual(["Ab1"]);
});

test.each(["] BracketRight ctrl", "$ BracketRight ctrl"])("%s is the separator", (key) => {
  expect(read(["A", key, "B", "Enter"])).toEqual(["A\u001dB"]);
});

test("a prefix starts a scan, and both marks are stripped once", () => {
  const settings = { prefix: "\u0002", suffix: "\u0003", separator: "~" };
  const [start, end] = ["b KeyB ctrl", "c KeyC ctrl"];
  expect(read(["x", start, "A", "~", "B", end], { settings })).toEqual(["A\u001dB"]);
  expect(read(["A", "B", "C", end], { settings })).toEqual([]);
  expect(read(["L", "L", "1", "Enter"], { settings: { prefix: "L" } })).toEqual(["L1"]);
});

test("typing in a field is not taken for a scan", () => {
  const options = { settings: { suffix: "" }, isInField: true };
  expect(read([..."LOT7"], options)).toEqual(["LOT7"]);
  expect(read([..."LOT7"], { ...options, gapMs: 70 })).toEqual([]);
  expect(read(["1", "2", "Enter"], { isInField: true })).toEqual([]);
});
