// The fairest assignments for a given division. This is a bottleneck problem: the least epsilon at
// which Lemma 4's flow exists, if each agent accepts the groups where her envy is within epsilon.
import type { Claim, Division } from "@rookcut/common";
import { list, Rational } from "@rookcut/common";
import { type Envies, enviesIn } from "../cake/envy.ts";
import type { Found, Task } from "../run/task.ts";
import { type Assignments, assignAll, type Choices } from "./flow.ts";

/** Assignments under which no agent's envy is above `epsilon`. */
export interface FairAssignments {
  readonly epsilon: Rational;
  readonly assignments: Assignments;
}

/** Bounds that are tried first. The answer is often small, and at a small bound flows are quick. */
const FIRST_BOUNDS = [Rational.of(1, 256), Rational.of(1, 16)];

/** A division with the least epsilon at which it has fair assignments, and with those. */
export function leastEpsilon(
  task: Task,
  division: Division<Rational>,
  fairness: Claim["fairness"] = "envy-free",
): Found {
  const envies = enviesIn(task.cake, division, fairness);
  for (const atMost of FIRST_BOUNDS) {
    const fair = leastEnvy(envies, task, atMost);
    if (fair) return { division, ...fair };
  }
  return { division, ...(leastEnvy(envies, task) as FairAssignments) };
}

interface Selection {
  /** In place of Lemma 4's flow. */
  readonly assign?: (choices: Choices) => Assignments | undefined;
  /** Asked before each try. If true, the least epsilon so far is taken. */
  readonly stopped?: () => boolean;
}

/** The least epsilon at which Lemma 4's assignments exist, unless that is more than `atMost`. */
export function leastEnvy(
  envies: Envies,
  { groups, sizes }: Pick<Task, "groups" | "sizes">,
  atMost?: Rational,
  { assign = (choices) => assignAll(choices, groups, sizes), stopped }: Selection = {},
): FairAssignments | undefined {
  const choicesWithin = chooser(envies);
  const tryEpsilon = (epsilon: Rational) => {
    const assignments = assign(choicesWithin(epsilon));
    return assignments && { epsilon, assignments };
  };

  // List the candidates: 0, written −1 here, and each agent–group pair with positive envy.
  const { rough } = envies;
  const candidates = new Int32Array(rough.length + 1).fill(-1);
  let count = 1;
  for (let pair = 0; pair < rough.length; pair++) {
    if (rough[pair] > 0 && rough[pair] < Infinity) candidates[count++] = pair;
  }

  // As in quickselect, try one candidate, and keep only those on the side where the answer lies.
  let best: FairAssignments | undefined;
  for (let epsilon = atMost; count > 0 && !stopped?.(); epsilon = undefined) {
    const middle = candidates[count >> 1];
    epsilon ??= middle < 0 ? Rational.ZERO : envies.at(middle);
    const fair = tryEpsilon(epsilon);
    if (!fair && epsilon === atMost) return undefined;
    best = fair ?? best;
    const [excess, side] = [envies.against(epsilon), fair ? -1 : 1];
    let kept = 0;
    for (let k = 0; k < count; k++) {
      if (side * (candidates[k] < 0 ? -epsilon.sign : excess(candidates[k])) > 0)
        candidates[kept++] = candidates[k];
    }
    count = kept;
  }
  return best;
}

/** The groups that each agent accepts at an epsilon. Few lists change from one call to the next. */
function chooser(envies: Envies): (epsilon: Rational) => Choices {
  const { agents, groups: q, birthday, rough } = envies;
  const choices = list<number[] | undefined>(agents, () => undefined);
  const accepted: number[] = [];
  return (epsilon) => {
    const excess = envies.against(epsilon);
    for (let agent = 0, first = 0; agent < agents; agent++, first += q) {
      let count = 0;
      for (let g = 0; g < q; g++) if (excess(first + g) <= 0) accepted[count++] = g;
      if (agent === birthday || count === choices[agent]?.length) continue;
      // The agent's better groups come first, and so are tried first.
      const groups = accepted.slice(0, count);
      choices[agent] =
        count > 1 ? groups.sort((g, h) => rough[first + g] - rough[first + h]) : groups;
    }
    return choices;
  };
}
