// The moves of slots that annealing tries.
import { firstTrue, type Random } from "@rookcut/common";
import { coverAll } from "./arrange.ts";
import { least, most, type Slot, type Timeline } from "./timeline.ts";

/**
 * The kinds of move, by where a random number from 0 to 1 falls: each is drawn below its figure, and
 * above the one before. Shifts get the most, since they disturb a timetable least. Slots that fill
 * the time can only change their count in a stretch, shift their knives, or swap.
 */
const WHEN_FILLING = { recount: 0.1 };
const WITH_GAPS = { relocate: 0.25, resizeAll: 0.3, shiftKnives: 0.45, shiftEnds: 0.65 };
const SWAP_ABOVE = 0.85;
/** The part of the shifts that move one thing. Moving several in a row changes more, and fails more often. */
const SINGLE_SHIFTS = 0.85;
/** The part of the relocations that also change the length, so that a slot may fit another stretch. */
const RESIZING_RELOCATIONS = 0.3;
/** Where there are landmarks, the part of the shifts and relocations that go to one. Few random ones would. */
const TO_LANDMARKS = 0.3;
/** The moves for each slot that lead far enough from where they started. */
const WANDERING_MOVES = 30;
/** A shift this many halvings below the longest makes no difference in floats. */
const MAX_HALVINGS = 30;

/** Random changes to slots that keep the rules. A slot that stays put is the same object. */
export class SlotMoves {
  readonly #timeline: Timeline;
  readonly #random: Random;
  /** A shift is up to 2 to this power strides long, about half a slot. */
  readonly #bits: number;

  readonly #landmarks: readonly bigint[];

  /** `landmarks` are times, in order, at which a slot may do well to start or end. */
  constructor(timeline: Timeline, random: Random, landmarks: readonly bigint[] = []) {
    this.#landmarks = landmarks;
    this.#timeline = timeline;
    this.#random = random;
    this.#bits = (timeline.mean / timeline.stride / 3n).toString(2).length;
  }

  /** Undefined if the move that was drawn breaks a rule. */
  propose(slots: readonly Slot[]): Slot[] | undefined {
    const { rules, stretches } = this.#timeline;
    const draw = this.#random.next();
    if (draw > SWAP_ABOVE) return this.#swap(slots);
    if (rules.fill) {
      return draw < WHEN_FILLING.recount && stretches.length > 1
        ? this.#recount(slots)
        : this.#shiftKnives(slots);
    }
    if (draw < WITH_GAPS.relocate) return this.#relocate(slots);
    if (draw < WITH_GAPS.resizeAll) return this.#resizeAll(slots);
    if (draw < WITH_GAPS.shiftKnives) return this.#shiftKnives(slots);
    if (draw < WITH_GAPS.shiftEnds) return this.#shift(slots, ...this.#range(2 * slots.length));
    const [first, last] = this.#range(slots.length);
    return this.#shift(slots, 2 * first, 2 * last + 1);
  }

  /** Slots some way from the given ones, so that runs start in different places. */
  wander(slots: readonly Slot[]): readonly Slot[] {
    for (let left = WANDERING_MOVES * slots.length; left > 0; left--)
      slots = this.propose(slots) ?? slots;
    return slots;
  }

  /** Mostly one of `count` things, and otherwise several in a row. */
  #range(count: number): [first: number, last: number] {
    const first = this.#random.integer(0, count - 1);
    const last = this.#random.next() < SINGLE_SHIFTS ? first : this.#random.integer(0, count - 1);
    return first < last ? [first, last] : [last, first];
  }

  #distance(): bigint {
    const random = this.#random;
    // Each order of magnitude is as likely.
    const bits = this.#bits - random.integer(0, Math.min(this.#bits, MAX_HALVINGS));
    const strides = ((BigInt(random.integer(0, 1023)) << BigInt(bits)) >> 10n) + 1n;
    return (random.next() < 0.5 ? -strides : strides) * this.#timeline.stride;
  }

  #goesToLandmark(): boolean {
    return this.#landmarks.length > 0 && this.#random.next() < TO_LANDMARKS;
  }

  /** From the first or the last of these ends, to the next landmark before or after it. */
  #distanceToLandmark(slots: readonly Slot[], first: number, last: number): bigint {
    const landmarks = this.#landmarks;
    const end = this.#random.next() < 0.5 ? first : last;
    const time = end % 2 ? slots[end >> 1].to : slots[end >> 1].from;
    const index =
      this.#random.next() < 0.5
        ? firstTrue(landmarks.length, (k) => landmarks[k] > time)
        : firstTrue(landmarks.length + 1, (k) => landmarks[k] >= time) - 1;
    return landmarks[Math.max(index, 0)] - time;
  }

  #shiftKnives(slots: readonly Slot[]): Slot[] | undefined {
    if (slots.length === 1) return undefined;
    const [first, last] = this.#range(slots.length - 1);
    if (this.#timeline.rules.fill && slots[first].stretch !== slots[last + 1].stretch) {
      return undefined;
    }
    return this.#shift(slots, 2 * first + 1, 2 * last + 2);
  }

  /** Moves a range of ends, of which slot s has those numbered 2s and 2s + 1. */
  #shift(slots: readonly Slot[], first: number, last: number): Slot[] | undefined {
    const timeline = this.#timeline;
    const distance = this.#goesToLandmark()
      ? this.#distanceToLandmark(slots, first, last)
      : this.#distance();
    const moved = (end: number, time: bigint, stretch: number) => {
      if (end < first || end > last) return time;
      return distance > 0n
        ? timeline.down(time + distance, stretch)
        : timeline.up(time + distance, stretch);
    };
    const next = slots.slice();
    for (let s = first >> 1; s <= last >> 1; s++) {
      const { from, to, stretch, column } = slots[s];
      const [start, end] = [moved(2 * s, from, stretch), moved(2 * s + 1, to, stretch)];
      next[s] = { from: start, to: end, stretch, column };
    }
    return timeline.allows(next, first >> 1, last >> 1) ? next : undefined;
  }

  /** Two neighbours change places, each with its length and its column. */
  #swap(slots: readonly Slot[]): Slot[] | undefined {
    if (slots.length === 1) return undefined;
    const s = this.#random.integer(0, slots.length - 2);
    const [a, b] = [slots[s], slots[s + 1]];
    const next = slots.slice();
    next[s] = { from: a.from, to: a.from + b.to - b.from, stretch: a.stretch, column: b.column };
    next[s + 1] = { from: b.to - a.to + a.from, to: b.to, stretch: b.stretch, column: a.column };
    return this.#timeline.allows(next, s, s + 1) ? next : undefined;
  }

  /** Keeps the slots as even as they are. */
  #resizeAll(slots: readonly Slot[]): Slot[] | undefined {
    const timeline = this.#timeline;
    const distance = this.#distance();
    let earliest = slots[0].from;
    const next = slots.map(({ from, to, stretch, column }) => {
      const start = timeline.up(most(from, earliest), stretch);
      const end = timeline.up(start + to - from + distance, stretch);
      earliest = end + timeline.break;
      return { from: start, to: end, stretch, column };
    });
    return timeline.allows(next) ? next : undefined;
  }

  /** Takes one slot to any free time, and now and then gives it any length. */
  #relocate(slots: readonly Slot[]): Slot[] | undefined {
    const timeline = this.#timeline;
    const random = this.#random;
    const s = random.integer(0, slots.length - 1);

    // Draw a stretch, a length and a time.
    const stretch = random.integer(0, timeline.stretches.length - 1);
    const [start, end] = timeline.stretches[stretch];
    const { minSlot, maxSlot } = timeline;
    const any = (low: bigint, high: bigint) =>
      low + ((high - low) * BigInt(random.integer(0, 4096)) + 2048n) / 4096n;
    const longest = least(maxSlot, end - start);
    const length =
      random.next() < RESIZING_RELOCATIONS
        ? any(minSlot, longest)
        : least(slots[s].to - slots[s].from, longest);
    const time = this.#goesToLandmark() ? this.#middleBesideLandmark(length) : any(start, end);

    // Put the slot as near to that time as its new neighbours allow.
    const others = slots.toSpliced(s, 1);
    const place = others.findLastIndex(({ from }) => from <= time) + 1;
    const earliest = place > 0 ? others[place - 1].to + timeline.break : start;
    const latest = place < others.length ? others[place].from - timeline.break : end;
    const last = timeline.down(least(latest, end) - length, stretch);
    const from = timeline.up(most(earliest, least(time - length / 2n, last)), stretch);
    const to = timeline.up(from + length, stretch);
    const next = others.toSpliced(place, 0, { from, to, stretch, column: slots[s].column });
    return timeline.allows(next, place, place) ? next : undefined;
  }

  /** The middle of a slot of this length that starts or ends at a random landmark. */
  #middleBesideLandmark(length: bigint): bigint {
    const landmark = this.#landmarks[this.#random.integer(0, this.#landmarks.length - 1)];
    return (this.#random.next() < 0.5 ? landmark : landmark - length) + length / 2n;
  }

  /** Takes one slot from its stretch to another, and fills both afresh. */
  #recount(slots: readonly Slot[]): Slot[] | undefined {
    const timeline = this.#timeline;
    const taken = slots[this.#random.integer(0, slots.length - 1)];
    const stretch = this.#random.integer(0, timeline.stretches.length - 1);
    if (stretch === taken.stretch) return undefined;
    const order = slots
      .map((slot) => (slot === taken ? { ...slot, stretch } : slot))
      .sort((a, b) => a.stretch - b.stretch);
    const counts = timeline.stretches.map(() => 0);
    for (const slot of order) counts[slot.stretch]++;
    return coverAll(timeline, counts, [timeline.minSlot, timeline.maxSlot])?.map((slot, s) =>
      slot.stretch === stretch || slot.stretch === taken.stretch
        ? { from: slot.from, to: slot.to, stretch: slot.stretch, column: order[s].column }
        : order[s],
    );
  }
}
