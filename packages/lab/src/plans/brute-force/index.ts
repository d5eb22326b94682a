// An oracle for planners. It follows the rules of docs/specification.md one by one, and shares no rule's
// code with `plan` or with the verifier, so that a fault in either shows up as a disagreement.
import { checkChoice, InputError, type PlanRules, Rational } from "@rookcut/common";
import type { Instance } from "../../instances/instance.ts";
import { checkKeys } from "../../instances/shape.ts";
import { formatOf } from "../named.ts";
import type { GivenRules, PlanFormat } from "../rules.ts";
import { AIMS, type Cost, type Fare } from "./aims.ts";
import { bestAssignment } from "./assignments.ts";
import { MeetingRules } from "./meetings.ts";
import { LIMITS, type Problem, readProblem } from "./problem.ts";
import { type Rota, rotas } from "./rotas.ts";
import { type Slot, SlotLists } from "./slots.ts";
import { runningShares, runningUnwanted, type Totals } from "./totals.ts";

/** A plan that no other under its rules beats. It is a `rookcut-plan/2` if they have a key of that. */
export interface BestPlan<Format extends PlanFormat = "rookcut-plan/1"> {
  format: Format;
  instance: Instance;
  rules: GivenRules;
  slots: [from: string, to: string][];
  rota: Rota;
  assignment: number[];
  epsilon: string;
}

/** With none of the further keys, a plan is a `rookcut-plan/1`. */
type FirstRules = GivenRules & { [Key in Exclude<keyof GivenRules, keyof PlanRules>]?: undefined };

interface Options {
  aim?: "envy" | "wishes";
}

/**
 * A plan of the least envy, by trying them all in exact arithmetic, or null if the rules have none.
 * The rules need a `step`, and the case must be small. The aim `wishes` asks for the least unwanted
 * time, then the highest least share, then the highest total share, and only then the least envy.
 *
 * @example
 * const instance = generate({ family: "peaks", agents: 4, layers: 2, groups: 3, cells: 6 });
 * const least = bruteForcePlan(instance, { step: 1, minSlot: 1, fill: true })?.epsilon;
 */
export function bruteForcePlan(
  instance: Instance,
  rules: FirstRules,
  options?: Options,
): BestPlan | null;
export function bruteForcePlan(
  instance: Instance,
  rules: GivenRules,
  options?: Options,
): BestPlan<PlanFormat> | null;
export function bruteForcePlan(
  instance: Instance,
  rules: GivenRules,
  options: Options = {},
): BestPlan<PlanFormat> | null {
  checkKeys("options", options, ["aim"]);
  checkChoice("aim", options.aim ?? "envy", Object.keys(AIMS));
  if (countTimetables(instance, rules, LIMITS.timetables) > LIMITS.timetables) {
    throw new InputError(
      `rules: they allow more than the brute force's limit of ${LIMITS.timetables} timetables`,
    );
  }
  const problem = readProblem(instance, rules);
  const aim = AIMS[options.aim ?? "envy"];
  const slotLists = new SlotLists(problem);
  // Some rules leave no assignment, whatever the timetable.
  const anywhere = problem.values.map(() => Array<Cost>(problem.groups).fill([0n]));
  if (slotLists.count() === 0 || !bestAssignment(problem, AIMS.envy, anywhere, () => true))
    return null;

  const moments = slotLists.moments.map(({ at }) => at);
  const totals = {
    shares: runningShares(problem, moments),
    unwanted: runningUnwanted(problem, moments),
  };
  const allRotas = [...rotas(problem)];
  let best: { cost: Cost; envy: bigint; slots: Slot[]; rota: Rota; groups: number[] } | undefined;
  search: for (const slots of slotLists.lists()) {
    const meetingRules = new MeetingRules(
      problem,
      slots.map(([from, to]) => [moments[from], moments[to]]),
    );
    const faresIn = faresOf(problem, totals, slots, meetingRules);
    for (const rota of allRotas) {
      if (!meetingRules.keepsHours(rota)) continue;
      const fares = faresIn(rota);
      const costs = fares.map((row) => row.map((fare) => fare && aim.map((part) => part.of(fare))));
      const hasPlaces = (sizes: readonly number[]) => meetingRules.keepsPlaces(rota, sizes);
      const found = bestAssignment(problem, aim, costs, hasPlaces, best?.cost);
      if (!found) continue;
      const envy = greatest(found.groups.map((g, agent) => (fares[agent][g] as Fare).envy));
      best = { ...found, envy, slots, rota };
      if (found.cost.every((part) => part === 0n)) break search;
    }
  }
  if (!best) return null;
  return {
    format: formatOf(rules),
    instance,
    rules,
    slots: best.slots.map(([from, to]) => [`${moments[from]}`, `${moments[to]}`]),
    rota: best.rota,
    assignment: best.groups,
    epsilon: `${Rational.of(best.envy, totals.shares.unit)}`,
  };
}

/** How many pairs of slots and a rota the brute force tries. It stops counting past `limit`. */
export function countTimetables(instance: Instance, rules: GivenRules, limit: number): number {
  const problem = readProblem(instance, rules);
  const each = new SlotLists(problem).count();
  let count = 0;
  for (const _ of each > 0 ? rotas(problem) : []) {
    count += each;
    if (count > limit) break;
  }
  return count;
}

/** For a rota, how each agent would fare in each group; or null where she may not be. */
function faresOf(
  { values }: Problem,
  totals: Record<"shares" | "unwanted", Totals>,
  slots: readonly Slot[],
  meetingRules: MeetingRules,
): (rota: Rota) => (Fare | null)[][] {
  const [shares, unwanted] = [totals.shares, totals.unwanted].map((running) =>
    running.totals.map((rows) => rows.map((row) => slots.map(([from, to]) => row[to] - row[from]))),
  );
  const valuesSomething = values.map((rows) => rows.flat().some(({ sign }) => sign > 0));
  const sumOver = (row: Rota[number], amounts: bigint[][]) =>
    row.reduce((sum: bigint, layer, s) => (layer === null ? sum : sum + amounts[layer][s]), 0n);

  return (rota) =>
    values.map((_, agent) => {
      const worth = rota.map((row) =>
        meetingRules.suits(agent, row) ? sumOver(row, shares[agent]) : null,
      );
      const most = greatest([-totals.shares.unit, ...worth.filter((share) => share !== null)]);
      return worth.map((share, g) => {
        if (share === null || !meetingRules.keepsPins(agent, g, rota[g])) return null;
        return {
          envy: most - share,
          share,
          unwanted: valuesSomething[agent] ? sumOver(rota[g], unwanted[agent]) : null,
          whole: totals.shares.unit,
        };
      });
    });
}

const greatest = (values: bigint[]) => values.reduce((a, b) => (b > a ? b : a));
