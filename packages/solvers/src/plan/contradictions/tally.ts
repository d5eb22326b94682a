// Places can be counted in people or in groups. Each count shows contradictions that the other
// hides.
import { counted } from "@rookcut/common";
import { type Facts, headCount, type Kind, slotsFor } from "./facts.ts";
import { people } from "./words.ts";

export interface Tally {
  readonly inGroups: boolean;
  readonly total: number;
  /** Each kind has its count, and the slots in which it must have a meeting. */
  readonly kinds: readonly (Kind & { readonly count: number; readonly busy: readonly number[] })[];
  /** For each layer, the bounds on its load in a slot in which it runs. */
  readonly min: readonly number[];
  readonly max: readonly number[];
  /** `3 people` or `3 groups`. */
  readonly amount: (count: number) => string;
}

/** Gives the count in people, and the count in groups if that differs. */
export function talliesOf(facts: Facts): Tally[] {
  const { rules, groups, members, sizes, least } = facts;
  const [smallest, largest] = [Math.min(...sizes[0]), Math.max(...sizes[1])];
  /** Adds the slots in which the kind must have a meeting. */
  const tallied = (kind: Kind, count: number) => {
    const slots = slotsFor(facts, kind);
    const pinned = (s: number) => kind.blocks[0]?.pins.some(({ slot }) => slot === s);
    return { ...kind, count, busy: slots.length <= least ? slots : slots.filter(pinned) };
  };
  const inPeople = {
    inGroups: false,
    total: facts.people,
    kinds: facts.kinds.map((kind) => tallied(kind, headCount(kind))),
    min: rules.activities.map(({ min }) => Math.max(min ?? 0, smallest)),
    max: rules.activities.map(({ max }) => max ?? largest),
    amount: people,
  };
  if (groups === facts.people) return [inPeople];

  // Count in groups. The most that fit in a run are found by taking the smallest first.
  const totals = sizes[0].toSorted((a, b) => a - b);
  for (let g = 1; g < totals.length; g++) totals[g] += totals[g - 1];
  const fitting = (places: number) => totals.findLastIndex((total) => total <= places) + 1;
  const anyone = Uint8Array.from(
    facts.open,
    (_, k) => +facts.kinds.some(({ allowed }) => allowed[k]),
  );
  const inGroups = {
    inGroups: true,
    total: groups,
    kinds: members
      ? facts.kinds.map((kind) => tallied(kind, kind.blocks.length))
      : [tallied({ blocks: [], allowed: anyone }, groups)],
    min: rules.activities.map(({ min, max }) =>
      max === null ? 1 : Math.ceil((min || 1) / largest),
    ),
    max: rules.activities.map(({ max }) => (max === null ? 1 : fitting(max))),
    amount: (count: number) => counted(count, "group"),
  };
  // The unit in which the rules give places comes first, since it makes the clearer message.
  return rules.activities.some(({ max }) => max !== null)
    ? [inPeople, inGroups]
    : [inGroups, inPeople];
}

/** How many could have this meeting. */
export const ableIn = ({ kinds }: Tally, meeting: number) =>
  kinds.reduce((total, { allowed, count }) => total + count * allowed[meeting], 0);
