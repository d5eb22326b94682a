import { MINUTES_A_DAY, quote, Rational, refuse } from "@rookcut/common";
import { ask, otherwise } from "../errors.ts";
import type { TableOptions } from "../options.ts";
import type { Notify } from "../sheet/sheet.ts";
import type { TimeOfDay } from "./moment.ts";
import type { Slot } from "./slot.ts";

const HALF_A_DAY = Rational.of(720);
/** A longer span that ends before it starts is more likely a slip than a night. */
const LONGEST_NIGHT = Rational.of(16 * 60);

/** The minutes from midnight at which a span starts and ends, if its end names no day. */
export function withinADay(start: TimeOfDay, end: TimeOfDay, slot: Slot): [Rational, Rational] {
  let [from, to] = [start.minutes, end.minutes];
  // In "9-11am" and "9am-5", one end tells the half of the day for both.
  const gap = modulo(to.minus(from), HALF_A_DAY);
  if (gap.sign > 0 && start.half === "open" && end.half === "stated") {
    from = modulo(to.minus(gap), MINUTES_A_DAY);
    return [from, from.plus(gap)];
  }
  if (gap.sign > 0 && start.half === "stated" && end.half === "open") return [from, from.plus(gap)];
  if (to.compare(from) > 0) return [from, to];

  to = to.plus(MINUTES_A_DAY);
  const night =
    start.half !== "open" &&
    from.compare(HALF_A_DAY) >= 0 &&
    to.minus(from).compare(LONGEST_NIGHT) <= 0;
  if ((night || end.minutes.sign === 0) && to.compare(from) > 0) return [from, to];
  return refuseOrder(
    slot,
    "; write the afternoon as 14:00 or 2 pm, and give a long shift its days",
  );
}

export function refuseOrder({ place, text }: Slot, advice = ""): never {
  return refuse(place, `${quote(text)} does not end after it starts${advice}`);
}

function modulo(minutes: Rational, period: Rational): Rational {
  return minutes.minus(period.times(Rational.of(minutes.over(period).floor())));
}

/** How long slots last that give only their starts: the even step between those starts. */
export function stepBetween(
  starts: readonly { slot: Slot; from: Rational }[],
  daily: boolean,
): Rational {
  const sorted = starts
    .toSorted((a, b) => a.from.compare(b.from))
    .filter(({ from }, k, all) => k === 0 || !from.equals(all[k - 1].from));
  const dayOf = (k: number) => (daily ? sorted[k].from.over(MINUTES_A_DAY).floor() : 0n);
  const gaps = sorted.slice(1).map(({ from }, k) => from.minus(sorted[k].from));
  const [step] = gaps.filter((_, k) => dayOf(k) === dayOf(k + 1)).sort((a, b) => a.compare(b));
  // A longer gap is a pause only if the even step resumes on both sides of it.
  const round = MINUTES_A_DAY.plus(sorted[0].from).minus(sorted[gaps.length].from);
  const even = (k: number) => (gaps[k] ?? round).equals(step);
  const odd = step
    ? gaps.findIndex((gap, k) =>
        dayOf(k) === dayOf(k + 1)
          ? !even(k) && !(even(k - 1) && even(k + 1))
          : gap.compare(step) < 0,
      )
    : 0;
  if (odd < 0) return step;
  const { place, text } = sorted[odd].slot;
  const cause = step ? "the starts are not evenly spaced" : "nothing shows how long it lasts";
  const likely = daily ? [15, 30, 45, 60, 90, 120] : [1];
  return ask(place, `${quote(text)} has no end, and ${cause}`, {
    advice: `give the length with --duration, such as --duration ${daily ? 60 : 1}`,
    question: `How long does ${quote(text)} last, and each other time that has no end?`,
    option: "duration",
    choices: likely.map((value) => ({ label: daily ? `${value} minutes` : `${value}`, value })),
  });
}

/** Whether a span of whole days covers the day that it ends on. `tracks` may not overlap. */
export function coversLastDay(
  tracks: readonly (readonly { slot: Slot; first: number; last: number }[])[],
  asked: TableOptions["lastDay"],
  notify: Notify,
): boolean {
  const example = tracks.flat().find(({ first, last }) => first !== last)?.slot;
  if (asked || !example) return asked !== "excluded";
  const oneDay = tracks.some((track) => track.some(({ first, last }) => first === last));
  const touching = tracks.some((track) => {
    const firsts = new Set(track.map(({ first }) => first));
    return track.some(({ last }) => firsts.has(last));
  });
  const covers = oneDay || !touching;
  const reading = covers ? "including" : "excluding";
  notify(
    example.place,
    `read ${quote(example.text)} as ${reading} its last day`,
    otherwise("lastDay", covers ? "excluded" : "included"),
  );
  return covers;
}
