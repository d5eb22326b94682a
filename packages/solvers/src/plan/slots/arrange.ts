// Slots that keep the rules about time. Whether there are any is always decided here.
import { type Interval, list, sum } from "@rookcut/common";
import { least, most, roundDown, type Slot, type Timeline } from "./timeline.ts";

/** Bounds on the length of a slot, in ticks. */
type Lengths = readonly [shortest: bigint, longest: bigint];

/**
 * Slots that keep the rules, with the shortest as long as can be, and then the longest as short.
 * Undefined only if no slots keep them.
 */
export function evenSlots(timeline: Timeline): Slot[] | undefined {
  const { minSlot, maxSlot, mean } = timeline;
  if (!arrange(timeline, [minSlot, maxSlot])) return undefined;
  const shortest = furthest(minSlot, least(maxSlot, mean), (length) =>
    arrange(timeline, [length, maxSlot]),
  );
  const longest = furthest(maxSlot, shortest, (length) => arrange(timeline, [shortest, length]));
  return arrange(timeline, [shortest, longest]);
}

/** Slots that keep the rules and lie near the given ones, if some are easily found. */
export function slotsNear(timeline: Timeline, wanted: readonly Interval[]): Slot[] | undefined {
  const { minSlot, maxSlot, rules, stretches } = timeline;
  const rounded = wanted.map((ends, column): Slot => {
    const [from, to] = ends.map((end) => timeline.ticks(end));
    const stretch = timeline.stretchAt((from + to) / 2n);
    const near = (time: bigint) =>
      nearer(time, timeline.down(time, stretch), timeline.up(time, stretch));
    return { from: near(from), to: near(to), stretch, column };
  });
  if (timeline.allows(rounded)) return rounded;
  if (!rules.fill) return undefined;
  const knives = stretches.map((_, j) =>
    rounded.filter(({ stretch }) => stretch === j).map(({ to }) => to),
  );
  return joined(timeline, (j) => cover(timeline, j, knives[j], [minSlot, maxSlot]));
}

/** Fills each stretch with so many slots, as evenly as the lengths allow. */
export function coverAll(
  timeline: Timeline,
  counts: readonly number[],
  lengths: Lengths,
): Slot[] | undefined {
  return joined(timeline, (j) => coverEvenly(timeline, j, counts[j], lengths));
}

/** The place nearest to `to` that passes, by bisection from `from`, which does. */
function furthest(from: bigint, to: bigint, passes: (place: bigint) => unknown): bigint {
  if (passes(to)) return to;
  for (let middle = (from + to) / 2n; middle !== from && middle !== to; middle = (from + to) / 2n) {
    if (passes(middle)) from = middle;
    else to = middle;
  }
  return from;
}

function arrange(timeline: Timeline, lengths: Lengths): Slot[] | undefined {
  if (lengths[0] > lengths[1]) return undefined;
  if (!timeline.rules.fill) return pack(timeline, lengths);
  const counts = countsByStretch(timeline, lengths);
  return counts && coverAll(timeline, counts, lengths);
}

/** Each slot ends as early as it can, which leaves the most room for the rest. */
function pack(timeline: Timeline, [shortest, longest]: Lengths): Slot[] | undefined {
  const { stretches, rules } = timeline;
  const slots: Slot[] = [];
  let earliest = stretches[0][0];
  for (let stretch = 0; stretch < stretches.length && slots.length < rules.slots; ) {
    const end = stretches[stretch][1];
    const first = timeline.up(earliest, stretch);
    // All multiples of the step are alike, so only the ends of the stretch are worth another try.
    const slot = [first, first + 1n, most(first, end - longest)]
      .map((time) => timeline.up(time, stretch))
      .map((from) => ({ from, to: timeline.up(from + shortest, stretch) }))
      .find(({ from, to }) => from >= earliest && to - from >= shortest && to - from <= longest);
    if (slot) {
      slots.push({ ...slot, stretch, column: slots.length });
      earliest = slot.to + timeline.break;
    } else stretch++;
  }
  return slots.length === rules.slots ? slots : undefined;
}

/** How many slots fill each stretch. The counts that can fill one stretch form an interval. */
function countsByStretch(timeline: Timeline, lengths: Lengths): number[] | undefined {
  const { stretches, rules } = timeline;
  const spare = rules.slots - stretches.length;
  if (spare < 0) return undefined;
  if (stretches.length === 1) return [rules.slots];
  const room = stretches.map(([start, end]) => end - start + timeline.break);
  const [shortest, longest] = lengths.map((length) => length + timeline.break || 1n);

  // Find the least and the most slots that fill each stretch.
  const counts: number[] = [];
  const limits: number[] = [];
  for (const [j, time] of room.entries()) {
    let low = Number(most(time / longest, 1n));
    let high = lengths[0] + timeline.break === 0n ? spare + 1 : Number(time / shortest);
    high = Math.min(high, spare + 1);
    while (low <= high && !coverEvenly(timeline, j, low, lengths)) low++;
    if (low > high) return undefined;
    while (!coverEvenly(timeline, j, high, lengths)) high--;
    counts.push(low);
    limits.push(high);
  }
  if (sum(counts) > rules.slots || sum(limits) < rules.slots) return undefined;

  // Give each further slot to the stretch whose slots are the longest.
  for (let left = rules.slots - sum(counts); left > 0; left--) {
    let widest = -1;
    for (const [j, count] of counts.entries()) {
      if (count === limits[j]) continue;
      if (widest < 0 || room[j] * BigInt(counts[widest]) > room[widest] * BigInt(count)) widest = j;
    }
    counts[widest]++;
  }
  return counts;
}

type UnnumberedSlot = Omit<Slot, "column">;

/** The slots of all stretches in one list, if they keep the rules together. */
function joined(timeline: Timeline, coverOf: (stretch: number) => UnnumberedSlot[] | undefined) {
  const slots: Slot[] = [];
  for (let stretch = 0; stretch < timeline.stretches.length; stretch++) {
    const covering = coverOf(stretch);
    if (!covering) return undefined;
    for (const { from, to } of covering) slots.push({ from, to, stretch, column: slots.length });
  }
  return timeline.allows(slots) ? slots : undefined;
}

function coverEvenly(timeline: Timeline, stretch: number, count: number, lengths: Lengths) {
  const [start, end] = timeline.stretches[stretch];
  const room = end - start + timeline.break;
  const wanted = list(
    count,
    (k) => start + (room * BigInt(k + 1)) / BigInt(count) - timeline.break,
  );
  return cover(timeline, stretch, wanted, lengths);
}

/** Fills one stretch with slots that end near the wanted times. */
function cover(
  timeline: Timeline,
  stretch: number,
  wanted: readonly bigint[],
  [shortest, longest]: Lengths,
): UnnumberedSlot[] | undefined {
  if (wanted.length === 0) return undefined;
  const [start, end] = timeline.stretches[stretch];
  // Forwards, the earliest and the latest start of each slot; then backwards, a choice of them.
  const reach: [bigint, bigint][] = [[start, start]];
  while (reach.length < wanted.length) {
    const [early, late] = reach[reach.length - 1];
    const knives = knivesWithin(timeline, stretch, early + shortest, late + longest, early);
    if (knives.length === 0) return undefined;
    reach.push([knives.reduce(least) + timeline.break, knives.reduce(most) + timeline.break]);
  }
  const covering: UnnumberedSlot[] = [];
  let to = end;
  for (let k = wanted.length - 1; k > 0; k--) {
    const low = most(reach[k][0], to - longest) - timeline.break;
    const high = least(reach[k][1], to - shortest) - timeline.break;
    const knives = knivesWithin(timeline, stretch, low, high, wanted[k - 1]);
    if (knives.length === 0) return undefined;
    const knife = knives.reduce((a, b) => nearer(wanted[k - 1], a, b));
    covering.push({ from: knife + timeline.break, to, stretch });
    to = knife;
  }
  if (to - start < shortest || to - start > longest) return undefined;
  return [...covering, { from: start, to, stretch }].reverse();
}

/**
 * Places from `low` to `high` where a slot may end, and the next start a break later. The list has
 * the first of them, the last, and those on either side of `near`.
 */
function knivesWithin(
  timeline: Timeline,
  stretch: number,
  low: bigint,
  high: bigint,
  near: bigint,
): bigint[] {
  const [start, end] = timeline.stretches[stretch];
  const { step } = timeline;
  const [first, last] = [most(low, start), least(high, end - timeline.break)];
  const below = roundDown(near, step);
  const allowed = (time: bigint) => timeline.up(time, stretch) === time;
  return [first, -roundDown(-first, step), below, below + step, roundDown(last, step), last].filter(
    (time) => first <= time && time <= last && allowed(time) && allowed(time + timeline.break),
  );
}

function nearer(time: bigint, a: bigint, b: bigint): bigint {
  return (a - time) ** 2n <= (b - time) ** 2n ? a : b;
}
