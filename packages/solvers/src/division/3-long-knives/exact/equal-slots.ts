// Equal slots: the baseline, and the first thing to try, since no division is simpler.
import { list, Rational, range } from "@rookcut/common";
import { cyclicGroup, groupOfOrder } from "@rookcut/complex";
import { slotsBetween } from "../../../core/cake/division.ts";
import type { Steps } from "../../../core/run/budget.ts";
import type { Task } from "../../../core/run/task.ts";
import { ownersOf, type Rotation } from "../encoding.ts";
import { FloatAppraiser } from "./float-appraiser.ts";
import { fairDivision, type LongKnifeDivision } from "./long-knife-division.ts";

/** With more agents, another order of equal slots is too unlikely to be fair to be worth a look. */
const MOST_AGENTS = 10_000;
/** Up to this many groups, all (q − 1)! orders are tried. */
const MOST_GROUPS = 5;

export function equalCuts({ cake: { time }, groups }: Task): Rational[] {
  const step = time[time.length - 1].minus(time[0]).over(Rational.of(groups));
  return list(groups + 1, (k) => time[0].plus(step.times(Rational.of(k))));
}

/** What a planner would do by hand: in each slot, every layer passes to the next group. */
export function plainRotation({ cake, groups }: Task): Rotation {
  return { group: cyclicGroup(groups), offsets: range(cake.layers), order: range(groups) };
}

/** Equal slots, if they are envy-free in the plain rotation or, in small cases, in any order. */
export function* fairEqualSlots(task: Task): Steps<LongKnifeDivision | undefined> {
  const cuts = equalCuts(task);
  const appraiser = new FloatAppraiser(task, cuts);
  const slots = slotsBetween(cuts);
  for (const rotation of rotations(task)) {
    yield;
    const owners = ownersOf(rotation);
    const fair = appraiser.mayBeFair(owners) && (yield* fairDivision(task, { slots, owners }));
    if (fair) return fair;
  }
  return undefined;
}

function* rotations(task: Task): Iterable<Rotation> {
  const plain = plainRotation(task);
  yield plain;
  if (task.cake.layers === 1) return;
  const group = groupOfOrder(task.groups);
  const rest = plain.order.slice(1);
  const orders =
    task.groups <= MOST_GROUPS && task.cake.measures.length <= MOST_AGENTS
      ? permutations(rest)
      : [rest];
  // If the paper's group is cyclic, its first order is the plain rotation again.
  for (const order of orders.slice(group.name === plain.group.name ? 1 : 0)) {
    yield { group, offsets: plain.offsets, order: [0, ...order] };
  }
}

function permutations(items: readonly number[]): number[][] {
  if (items.length === 0) return [[]];
  return items.flatMap((first, k) =>
    permutations(items.toSpliced(k, 1)).map((rest) => [first, ...rest]),
  );
}
