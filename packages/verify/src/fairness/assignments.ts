import { show, showNames } from "../read/errors.ts";
import { LIMITS, withinLimit } from "../read/limits.ts";
import type { Claim, Failure, Verdict } from "../verdict.ts";
import type { Wording } from "../wording.ts";
import { countEdges } from "./choices.ts";
import { type Bounds, findAssignment, type Obstruction } from "./hall.ts";

/** Which groups an agent accepts, and what is wrong if she is in another. */
export interface Preference {
  accepts(group: number): boolean;
  failureIn(group: number, say: Wording): Failure;
}

export interface Population {
  readonly names: readonly string[];
  /** Undefined for the birthday agent, who is content wherever she chooses to be. */
  readonly preferenceOf: (agent: number) => Preference | undefined;
  readonly groups: number;
  readonly sizes: Claim["sizes"];
}

/** Null is an assignment, or a birthday case, that is left out. */
export type Assignments = Pick<Verdict, "assignment" | "birthdayAssignments">;

/** Checks the assignments that are given, and finds the ones that are left out. */
export function settleAssignments(
  population: Population,
  given: Assignments,
  say: Wording,
): Assignments & { failures: Failure[] } {
  const { names, preferenceOf, groups, sizes } = population;
  const birthday = names.findIndex((_, i) => !preferenceOf(i));
  const failures: Failure[] = [];
  const bounds = sizeBounds(names.length, groups, sizes);
  const wrongSum = sumOfSizesFailure(sizes, names.length);
  if (wrongSum) {
    const { assignment, birthdayAssignments } = given;
    return { assignment, birthdayAssignments, failures: [wrongSum] };
  }

  const everyGroup = Array.from({ length: groups }, (_, g) => g);
  let choices: (number[] | undefined)[] | undefined;
  const listChoices = () => {
    const lists = names.map((_, i) => {
      const preference = preferenceOf(i);
      return preference && everyGroup.filter((g) => preference.accepts(g));
    });
    if (birthday >= 0) {
      const edges = groups * countEdges(lists.filter((own) => own !== undefined));
      withinLimit(
        "birthdayAssignments",
        edges,
        "choices to search, since they are left out",
        LIMITS.flowEdges,
      );
    }
    return lists;
  };
  const settle = (assignment: number[] | null, pick = -1) => {
    const when = pick < 0 ? "" : `if ${show(names[birthday])} picks group ${pick}, `;
    const fail = (failure: Failure) =>
      failures.push({ ...failure, message: when + failure.message });
    if (assignment) {
      if (pick >= 0 && assignment[birthday] !== pick) {
        fail({ rule: "birthday", message: `she is put in group ${assignment[birthday]}` });
      }
      for (const failure of checkAssignment(assignment, preferenceOf, bounds, say)) fail(failure);
      return assignment;
    }
    choices ??= listChoices();
    const found = findAssignment(
      choices.map((own) => own ?? [pick]),
      bounds,
    );
    if (Array.isArray(found)) return found;
    fail(hallFailure(found, names));
    return null;
  };

  const assignment = birthday < 0 || given.assignment ? settle(given.assignment) : null;
  if (birthday < 0) return { assignment, birthdayAssignments: null, failures };
  const birthdayAssignments = everyGroup.map((pick) => {
    const listed = given.birthdayAssignments?.[pick] ?? null;
    if (listed || !given.birthdayAssignments) return settle(listed, pick);
    const message = `the case in which ${show(names[birthday])} picks group ${pick} is missing`;
    failures.push({ rule: "birthday", message, groups: [pick] });
    return null;
  });
  return { assignment, birthdayAssignments, failures };
}

export function sizeBounds(agents: number, groups: number, sizes: Claim["sizes"]): Bounds {
  const even = (round: (x: number) => number) => new Array(groups).fill(round(agents / groups));
  return { least: sizes ?? even(Math.floor), most: sizes ?? even(Math.ceil) };
}

export function sumOfSizesFailure(sizes: Claim["sizes"], agents: number): Failure | undefined {
  const seats = sizes?.reduce((a, b) => a + b) ?? agents;
  if (seats === agents) return undefined;
  return {
    rule: "sizes",
    message: `the claimed sizes sum to ${seats}, but there are ${agents} agents`,
  };
}

export function* checkSizes(
  assignment: readonly number[],
  { least, most }: Bounds,
  say: Wording,
): Iterable<Failure> {
  const sizes = least.map(() => 0);
  for (const group of assignment) sizes[group]++;
  for (const [g, size] of sizes.entries()) {
    if (size >= least[g] && size <= most[g]) continue;
    const due = least[g] === most[g] ? least[g] : `${least[g]} or ${most[g]}`;
    yield { rule: "sizes", message: `${say.group(g)} has size ${size}, not ${due}`, groups: [g] };
  }
}

function* checkAssignment(
  assignment: number[],
  preferenceOf: Population["preferenceOf"],
  bounds: Bounds,
  say: Wording,
): Iterable<Failure> {
  yield* checkSizes(assignment, bounds, say);
  for (let i = 0; i < assignment.length; i++) {
    const preference = preferenceOf(i);
    if (preference && !preference.accepts(assignment[i]))
      yield preference.failureIn(assignment[i], say);
  }
}

function hallFailure(
  { kind, agents, groups, seats }: Obstruction,
  names: readonly string[],
): Failure {
  const people = agents.map((i) => names[i]);
  const who = `{${showNames(people)}}`;
  const where = `groups {${groups.join(", ")}}`;
  const cause =
    kind === "crowded"
      ? `agents ${who} accept only ${where}, which hold at most ${seats}`
      : `${where} must hold at least ${seats}, but only agents ${who} accept any of them`;
  return { rule: "hall", message: `no fair assignment exists: ${cause}`, agents: people, groups };
}
