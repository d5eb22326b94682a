import { expect, test } from "vitest";
import { parseClockTime, parseDayName, parseDuration, parseHourOrClockTime } from "../src/index.ts";

test.each([
  ["90", [90, 90n, "90", " 90 ", "9e1", "1:30", "1.5h", "1H30", "1 h 30 min", "90m", "1.5 hours"]],
  ["60", ["1h", "1:", "1 hr", "60 minutes"]],
  ["7/3", ["7/3"]],
  ["2160", ["1d12h", "1.5 days", "36:00"]],
  ["40320", ["4w", "4 weeks", "3 weeks 7 days"]],
])("%s minutes may be typed in several ways", (minutes, texts) => {
  for (const text of texts) expect(`${parseDuration(text, "x", { clock: true })}`).toBe(minutes);
});

test.each([
  ["1h", false, 'x: "1h" needs clock times'],
  ["soon", true, "write it like 45, 1h30, 2d or 4w"],
  ["soon", false, "is not a number"],
  ["30m1h", true, "is not a length"],
  ["1d12", true, "lacks its last unit"],
  ["0h", true, "x: must be positive, but is 0"],
  ["-5", true, "must be positive"],
  ["", true, "is not a number"],
])("the length %j is refused", (text, clock, message) => {
  expect(() => parseDuration(text, "x", { clock })).toThrow(message);
});

test("a length may be 0 where that is allowed", () => {
  expect(parseDuration("0min", "x", { clock: true, zero: true }).sign).toBe(0);
});

test.each([
  ["570", ["09:30", "9.30", "9h30", "9:30 AM", "9.30 a.m.", "9:30:00", "9u30", "9:30 Uhr"]],
  ["840", ["2pm", "2 PM", "14h", "2p", "2h pm"]],
  ["720", ["noon", "12 noon", "12pm"]],
  ["0", ["midnight", "12am", "0:00"]],
  ["1440", ["24:00"]],
  ["undefined", ["9", "24:01", "9:60", "13pm", "9.5", "9 x", "", undefined]],
])("the clock time %s may be typed in several ways", (minutes, texts) => {
  for (const text of texts) expect(`${parseClockTime(text)}`, text).toBe(minutes);
});

test("a bare number may be an hour", () => {
  expect(["9", 24, "25"].map((text) => `${parseHourOrClockTime(text)}`)).toEqual([
    "540",
    "1440",
    "undefined",
  ]);
});

test("weekdays need three letters", () => {
  expect(["mon", "Thurs", "SUNDAY", "t", "Month"].map(parseDayName)).toEqual([
    0,
    3,
    6,
    undefined,
    undefined,
  ]);
});
