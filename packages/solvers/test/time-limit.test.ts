import { generate } from "@rookcut/lab";
import { verify } from "@rookcut/verify";
import { afterEach, expect, test, vi } from "vitest";
import { Budget } from "../src/core/run/budget.ts";
import { advise, loosen, plan, solve } from "../src/index.ts";
import { mapValues } from "./solved.ts";

afterEach(() => vi.restoreAllMocks());

/** A clock that moves only when it is read, so that no test depends on the machine's speed. */
function clockOf(msEachLook) {
  const clock = { now: 0 };
  vi.spyOn(Date, "now").mockImplementation(() => {
    clock.now += msEachLook;
    return clock.now;
  });
  return clock;
}

const crowd = generate({ family: "random", agents: 400, layers: 2, groups: 4, cells: 6 });

test.each([
  ["reading decimals", mapValues(crowd, (value) => value / 8), {}],
  ["stacking periods", crowd, { equalLength: true }],
  ["merging layers", { ...crowd, groups: 6 }, { fairness: "proportional" }],
  ["building the tables", crowd, {}],
])("a time limit ends %s within a second", async (_, instance, options) => {
  const clock = clockOf(5);
  await expect(solve(instance, { ...options, timeLimit: 1 })).rejects.toThrow(
    /^no division was found within the time limit of 1 s\./,
  );
  expect(clock.now).toBeLessThan(2000);
});

test("a plan is valued and returned however late it is", async () => {
  clockOf(1000);
  const found = await plan(crowd, { timeLimit: 0.5 });
  expect(found.search.stopped).toBe(true);
  expect(verify(found)).toMatchObject({ ok: true, envy: found.epsilon });
});

test("advice that runs out of time does not say that no rule helps", async () => {
  const given = await plan(crowd, { length: "3/2", effort: 0.001 });
  expect(given.epsilon).not.toBe("0");
  clockOf(1000);
  expect(await advise(given, { timeLimit: 0.5 })).toBeUndefined();
  expect(await loosen(given, { timeLimit: 0.5 })).toBeNull();
});

test.each([
  [1000, 500, 6],
  [3000, 0, 3.5],
])(
  "after reading for %i ms and valuing for %i ms, a search has %d s of 10",
  (read, value, left) => {
    const clock = clockOf(0);
    const budget = new Budget({ timeLimit: 10 });
    clock.now = read;
    budget.noteRead();
    budget.reserve(value);
    budget.reserve(value);
    expect([budget.secondsLeft, budget.part(1 / 2).secondsLeft]).toEqual([left, left / 2]);
  },
);
