import { generate } from "@rookcut/lab";
import { verify } from "@rookcut/verify";
import { expect, test } from "vitest";
import { Budget } from "../src/core/run/budget.ts";
import { advise, loosen, plan } from "../src/index.ts";
import { clockOf } from "./clock.ts";

const crowd = generate({ family: "random", agents: 400, layers: 2, groups: 4, cells: 6 });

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
  expect(await advise(given, { timeLimit: 0.5 })).toEqual({ status: "timed-out" });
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
