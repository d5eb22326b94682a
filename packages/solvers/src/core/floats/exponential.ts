import type { Random } from "@rookcut/common";

/** Nearly −ln u for a uniform u, from operations that round alike on every machine. */
export function exponential(random: Random): number {
  const root = Math.sqrt(Math.sqrt(1 - random.next()));
  return 2 * (1 / root - root);
}
