import { type Interval, Rational } from "@rookcut/common";
import { fieldsOf, type Result } from "../result.ts";

/** What a planner calls things. A plan's file may hold them as `labels`, which nothing checks. */
export interface Labels {
  /** Heads the handouts, and names the calendar. */
  title?: string;
  /** Closed times that have a name, such as Lunch. */
  closed?: readonly { name: string; time: readonly [from: string, to: string] }[];
}

/** Those of the file's labels that make sense. */
export function labelsOf(result: Result): Labels {
  const { title, closed } = Object(fieldsOf(result).labels);
  const entries = Array.isArray(closed) ? closed : [];
  return {
    title: typeof title === "string" ? title : undefined,
    closed: entries.filter((entry) => typeof entry?.name === "string" && readTime(entry.time)),
  };
}

/** An interval from a field that the verifier passed over, if it is one. */
export function readTime(value: unknown): Interval | undefined {
  try {
    const [from, to] = (value as unknown[]).map((end) => Rational.parse(end));
    return from.compare(to) < 0 ? [from, to] : undefined;
  } catch {
    return undefined;
  }
}
