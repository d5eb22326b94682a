// The time cells of an instance.
import { contains, type Instance, type Interval, Rational } from "@rookcut/common";

type Times = Pick<Instance<string>, "time" | "clock" | "closed">;

const exact = (time: string) => Rational.parse(time);

/** A table with no times is read as the one cell from 0 to 1. */
export const isUntimed = ({ time, clock }: Times) => !clock && time.join() === "0,1";

export const spanOf = ({ time }: Times): Interval => [exact(time[0]), exact(time[time.length - 1])];

/** Each cell, or undefined if it is closed. */
export function openCells({ time, closed = [] }: Times): (Interval | undefined)[] {
  const holes = closed
    .map(([from, to]): Interval => [exact(from), exact(to)])
    .sort(([a], [b]) => a.compare(b));
  let next = 0;
  return time.slice(1).map((to, t) => {
    const cell: Interval = [exact(time[t]), exact(to)];
    while (next < holes.length && holes[next][1].compare(cell[0]) <= 0) next++;
    return next < holes.length && contains(holes[next], cell) ? undefined : cell;
  });
}

export const offeredCells = (instance: Times) =>
  openCells(instance).filter((cell) => cell !== undefined);
