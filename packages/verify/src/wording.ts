import type { Fraction } from "mathjs";
import { show } from "./read/errors.ts";
import { type Clock, WEEKDAYS } from "./read/instance.ts";
import { distance, exact, rounded } from "./read/numbers.ts";

const DAY = 24 * 60 * 60;

/** A number with a longer numerator or denominator is rounded in messages. */
const UNREADABLY_LONG = 10n ** 100n;

/** How messages write groups, moments and lengths of time. */
export class Wording {
  readonly #clock: Clock | undefined;
  readonly #firstGroup: number;
  readonly #groupNames: readonly string[] | null;

  /** A certificate's groups are numbered from 0, and a plan's from 1. */
  constructor(
    clock: Clock | undefined,
    firstGroup: 0 | 1,
    groupNames: readonly string[] | null = null,
  ) {
    this.#groupNames = groupNames;
    this.#clock = clock;
    this.#firstGroup = firstGroup;
  }

  group(index: number): string {
    return `group ${this.#groupNames ? show(this.#groupNames[index]) : index + this.#firstGroup}`;
  }

  /** Exact, unless it says "about": a clock time is cut off at the second. */
  moment(time: Fraction): string {
    if (!this.#clock || time.n > time.d * UNREADABLY_LONG) return shortly(time);
    const seconds = floorOf(60n * time.s * time.n, time.d);
    const day = floorOf(seconds, BigInt(DAY));
    const rest = Number(seconds - day * BigInt(DAY));
    const parts = [Math.floor(rest / 3600), Math.floor(rest / 60) % 60, rest % 60];
    const digits = parts.slice(0, parts[2] === 0 ? 2 : 3).map((part) => `${part}`.padStart(2, "0"));
    const words = [this.#isRounded(time) && "about", dayName(this.#clock, day), digits.join(":")];
    return words.filter(Boolean).join(" ");
  }

  /** Rounded ends may look the same, so then the length is given too. */
  during(from: Fraction, to: Fraction): string {
    const ends = `from ${this.moment(from)} to ${this.moment(to)}`;
    if (!this.#isRounded(from) && !this.#isRounded(to)) return ends;
    return `${ends} (${rounded(distance(from, to))}${this.#clock ? " min" : " long"})`;
  }

  duration(length: Fraction): string {
    return this.#clock ? `${shortly(length)} min` : shortly(length);
  }

  #isRounded(time: Fraction): boolean {
    return this.#clock ? 60n % time.d !== 0n : isLong(time);
  }
}

const isLong = ({ n, d }: Fraction) => n > UNREADABLY_LONG || d > UNREADABLY_LONG;

const shortly = (value: Fraction) => (isLong(value) ? `about ${rounded(value)}` : exact(value));

const floorOf = (top: bigint, bottom: bigint) => top / bottom - (top % bottom < 0n ? 1n : 0n);

function dayName({ firstDay }: Clock, day: bigint): string {
  if (firstDay === null) return day === 0n ? "" : `day ${day + 1n}`;
  const weekday = WEEKDAYS.indexOf(firstDay);
  if (weekday < 0) {
    // UTC has no clock changes, so its arithmetic is that of the wall clock.
    const date = new Date(Date.parse(`${firstDay}T00:00Z`) + Number(day) * DAY * 1000);
    return date.toJSON()?.split("T")[0] ?? `day ${day + 1n}`;
  }
  const intoWeek = ((day % 7n) + 7n) % 7n;
  const name = WEEKDAYS[(weekday + Number(intoWeek)) % 7].slice(0, 3);
  return day === intoWeek ? name : `week ${(day - intoWeek) / 7n + 1n} ${name}`;
}
