import { test } from "vitest";
import { expectOptimal, expectSound } from "./against-brute-force.ts";

test("plans keep the wider rules, and only what has no plan is called impossible", () =>
  expectSound(400));

test("personal timetables in fixed slots are the best by the aims of wishes", () =>
  expectOptimal(400));
