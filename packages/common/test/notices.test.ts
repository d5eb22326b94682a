import { expect, test, vi } from "vitest";
import {
  checkWhole,
  flagOf,
  InputError,
  inFile,
  notice,
  noticeOf,
  option,
  Rational,
  sentenceOf,
  tell,
} from "../src/index.ts";

function thrownBy(run) {
  try {
    run();
  } catch (error) {
    return error;
  }
}

test("an error made from a sentence keeps it, and the error behind it", () => {
  const cause = new Error("inner");
  const error = new InputError("a.csv: empty", { cause });
  expect(error).toMatchObject({
    message: "a.csv: empty",
    cause,
    notice: { cause: "a.csv: empty" },
  });
  expect(new InputError().message).toBe("");
});

test("options have the library's names in a message, and flags for the command", () => {
  const error = new InputError(notice(option("minSlot", "step"), "no slot fits"));
  expect(error.message).toBe("minSlot, step: no slot fits");
  expect(sentenceOf(error.notice, flagOf)).toBe("--min-slot, --step: no slot fits");
});

test("a place heads the sentence, and the remedy ends it", () => {
  const remedy = { option: "best", value: "lowest", advice: "otherwise add --best lowest" };
  const note = notice("line 2", "read higher numbers as better", remedy);
  expect(sentenceOf(inFile("a.csv", note))).toBe(
    "a.csv: line 2: read higher numbers as better; otherwise add --best lowest",
  );
});

test("the checks say what they are about", () => {
  expect(noticeOf(thrownBy(() => checkWhole(option("slots"), 0)))).toEqual({
    options: ["slots"],
    cause: "expected a whole number, at least 1, but found 0",
  });
  expect(noticeOf(thrownBy(() => Rational.parse("1/0", "time[1]")))).toEqual({
    place: "time[1]",
    cause: '"1/0" has a zero denominator',
  });
  expect(noticeOf(new TypeError("a bug"))).toBeUndefined();
});

test("onNote is given the sentence alone, so that console.warn can listen", () => {
  const listeners = { onNote: vi.fn(), onNotice: vi.fn() };
  const note = notice(option("closed"), "it is outside the instance's time");
  tell(listeners, note);
  expect(listeners.onNote.mock.calls).toEqual([["closed: it is outside the instance's time"]]);
  expect(listeners.onNotice.mock.calls).toEqual([[note]]);
});
