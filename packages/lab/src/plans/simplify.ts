// Simpler values, from which each rule builds its own.
import { nearerZero } from "../instances/shrink.ts";

export type Shrinker<T> = (value: T) => T[];

export const withoutOne = <T>(items: T[]) => items.map((_, k) => items.toSpliced(k, 1));

export const withOneSimpler = <T>(items: T[], shrink: Shrinker<T>) =>
  items.flatMap((item, k) => shrink(item).map((other) => items.with(k, other)));

export const positive = (value: number) => nearerZero(value).filter((smaller) => smaller > 0);
