import { NotFoundError } from "@rookcut/common";
import { expect, test } from "vitest";
import { TimeLimit } from "../src/time-limit.ts";

test("code that never looks at the clock is ended", () => {
  const endless = () => {
    for (;;);
  };
  expect(() => new TimeLimit(0.001).interrupting("it was read", endless)).toThrow(
    new NotFoundError("the time limit of 0.001 s passed while it was read"),
  );
});

test.each([undefined, 60, 1e12])(
  "under a limit of %s, results and errors pass through",
  (seconds) => {
    const limit = new TimeLimit(seconds);
    expect(limit.interrupting("", () => limit)).toBe(limit);
    expect(() => limit.interrupting("", () => BigInt(0.5))).toThrow(RangeError);
  },
);
