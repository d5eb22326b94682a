import { generate } from "@rookcut/lab";
import { expect, test } from "vitest";
import { plan, runJob, solve } from "../src/index.ts";
import { clockOf } from "./clock.ts";

/** Threads in all but name: each job and each reply is copied, as on the way to a real one. */
function lent(count) {
  const jobs = [];
  const run = async (job, signal) => {
    jobs.push({ kind: job.request.kind, signal });
    return structuredClone(await runJob(structuredClone(job)));
  };
  return { count, run, jobs };
}

test("solve gives the same certificate with any number of threads", async () => {
  const instance = generate({
    family: "alike",
    agents: 31,
    layers: 2,
    groups: 31,
    cells: 48,
    seed: 2,
  });
  const threads = lent(3);
  expect(await solve(instance, { threads })).toEqual(await solve(instance));
  expect(new Set(threads.jobs.map(({ kind }) => kind))).toEqual(new Set(["anneal", "pivot"]));
});

test("so does a long search for a plan", async () => {
  const instance = generate({
    family: "random",
    agents: 40,
    layers: 8,
    groups: 8,
    cells: 24,
    seed: 1,
  });
  const [options, threads] = [{ effort: 11, step: 1, length: 3 }, lent(4)];
  expect(await plan(instance, { ...options, threads })).toEqual(await plan(instance, options));
  expect(threads.jobs.length).toBeGreaterThan(2);
});

test("a time limit ends the wait for threads, and stops them", async () => {
  const instance = generate({
    family: "random",
    agents: 40,
    layers: 4,
    groups: 4,
    cells: 24,
    seed: 1,
  });
  const signals = [];
  // The clock stands still until a job has started, and is then past the limit.
  const clock = clockOf(0);
  const run = (_, signal) => {
    signals.push(signal);
    clock.now = 1000;
    return new Promise(() => {});
  };
  const threads = { count: 2, run };
  const search = plan(instance, { effort: 1000, timeLimit: 0.5, threads });
  expect((await search).search.stopped).toBe(true);
  expect(signals.map(({ aborted }) => aborted)).toEqual([true]);
});
