// Draws the rules that only a rookcut-plan/2 has.
import { list, type Random } from "@rookcut/common";
import { pick } from "../instances/draw.ts";
import type { BareInstance } from "../instances/instance.ts";
import type { Activity, IndexedRules } from "./rules.ts";

/** Adds them to rules of the first format, and loosens those so that many cases keep a plan. */
export function drawWiderRules(
  { groups, layers, time, values }: BareInstance,
  first: IndexedRules,
  random: Random,
): IndexedRules {
  const chance = (p: number) => random.next() < p;
  const some = <T>(p: number, item: () => T) =>
    list(chance(p) ? pick(random, [1, 1, 2, 3]) : 0, item);
  const [start, end] = [time[0], time[time.length - 1]];
  const n = values.length;
  const agent = () => random.integer(0, n - 1);
  const layer = () => random.integer(0, layers - 1);
  // Like closed times, these may overlap, touch, or reach past the ends of time.
  const period = (least: number): [number, number] => {
    const from = random.integer(start - 1, end - least);
    return [from, random.integer(from + least, end + 1)];
  };

  const slots = chance(0.15) ? first.slots + 1 : random.integer(1, first.slots);
  const repeats = chance(slots > layers ? 0.7 : 0.15) ? random.integer(2, 3) : 1;
  const hasPlaces = chance(groups === n ? 0.75 : 0.35);
  const largest = Math.ceil(n / groups);
  const activities = list(
    layers,
    (): Activity<number> => ({
      ...(hasPlaces && chance(0.85) && { max: random.integer(chance(0.05) ? 0 : largest, n) }),
      ...(chance(hasPlaces ? 0.25 : 0.08) && { min: random.integer(1, Math.min(n, largest + 1)) }),
      ...(chance(0.15) && {
        open: list(pick(random, [1, 1, 2]), () => period(Math.ceil((end - start) / slots))),
      }),
      ...(chance(0.12) && { runs: random.integer(chance(0.1) ? 0 : 1, slots) }),
      ...(chance(0.1) && { required: true }),
    }),
  );

  // With no places, the layers can take only so many groups.
  const room = hasPlaces ? slots : Math.ceil((slots * layers) / groups);
  const most = random.integer(1, Math.min(slots, room, layers * repeats));
  const isFixed = chance(0.4);
  const length = Math.max(1, Math.floor((end - start) / slots));
  return {
    ...first,
    slots,
    ...(isFixed
      ? {
          minSlot: length,
          maxSlot: length,
          break: 0,
          closed: [],
          fill: length * slots === end - start,
        }
      : { maxSlot: slots < first.slots ? null : first.maxSlot }),
    activities,
    meetings: chance(hasPlaces ? 0.9 : 0.55)
      ? [chance(0.5) ? most : random.integer(0, most), most]
      : null,
    repeats,
    cannot: some(0.35, () => {
      const [hasLayer, hasTime] = pick(random, [
        [true, false],
        [true, false],
        [true, true],
        [false, true],
      ]);
      return {
        agent: agent(),
        ...(hasLayer && { layer: layer() }),
        ...(hasTime && { time: period(1) }),
      };
    }),
    pins: some(0.25, () =>
      chance(groups < n ? 0.4 : 0.1)
        ? { agent: agent(), group: random.integer(0, groups - 1) }
        : {
            agent: agent(),
            layer: layer(),
            ...(chance(0.5) && { slot: random.integer(0, slots - 1) }),
          },
    ),
  };
}
