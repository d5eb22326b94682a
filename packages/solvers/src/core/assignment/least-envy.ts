import type { Claim, Division } from "@rookcut/common";
import { list, Rational } from "@rookcut/common";
import { type Envies, enviesIn } from "../cake/envy.ts";
import type { Found, Task } from "../run/task.ts";
import { type Assignments, assignAll, type Choices } from "./flow.ts";

export interface Settlement {
  readonly epsilon: Rational;
  readonly assignments: Assignments;
}

/** A division with the least epsilon at which it has fair assignments, and with those. */
export function leastEpsilon(
  task: Task,
  division: Division<Rational>,
  fairness: Claim["fairness"] = "envy-free",
): Found {
  const envies = enviesIn(task.cake, division, fairness);
  // With many agents the answer is usually small, and at small epsilons the flows are quick.
  const settled =
    leastEnvy(envies, task, Rational.of(1, 256)) ??
    leastEnvy(envies, task, Rational.of(1, 16)) ??
    leastEnvy(envies, task);
  return { division, ...(settled as Settlement) };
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
): Settlement | undefined {
  const choicesWithin = chooser(envies);
  const settle = (epsilon: Rational) => {
    const assignments = assign(choicesWithin(epsilon));
    return assignments && { epsilon, assignments };
  };

  // The answer is 0, written −1 here, or some pair's envy. Selection finds it with no sorting.
  const { rough } = envies;
  const open = new Int32Array(rough.length + 1).fill(-1);
  let count = 1;
  for (let pair = 0; pair < rough.length; pair++) {
    if (rough[pair] > 0 && rough[pair] < Infinity) open[count++] = pair;
  }
  let best: Settlement | undefined;
  for (let epsilon = atMost; count > 0 && !stopped?.(); epsilon = undefined) {
    const middle = open[count >> 1];
    epsilon ??= middle < 0 ? Rational.ZERO : envies.at(middle);
    const settled = settle(epsilon);
    if (!settled && epsilon === atMost) return undefined;
    best = settled ?? best;
    const [excess, side] = [envies.against(epsilon), settled ? -1 : 1];
    let kept = 0;
    for (let k = 0; k < count; k++) {
      if (side * (open[k] < 0 ? -epsilon.sign : excess(open[k])) > 0) open[kept++] = open[k];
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
      // Her better groups come first, and so are tried first.
      const own = accepted.slice(0, count);
      choices[agent] = count > 1 ? own.sort((g, h) => rough[first + g] - rough[first + h]) : own;
    }
    return choices;
  };
}
