// Plausible, and wrong: cut time into equal slots, rotate the groups, and match as well as can be.
import type { Answer, Domain, Instance } from "rookcut/lab";

export const domain: Domain = { groups: [2, 4], signs: "nonnegative" };

export default function equalSlots({ groups: q, layers, time }: Instance): Answer {
  const [start, end] = [time[0], time[time.length - 1]];
  const knife = (s: number) => `${q * start + s * (end - start)}/${q}`;
  const slot = (s: number) => [knife(s), knife(s + 1)];
  // With no assignment in the answer, the verifier looks for an envy-free one itself.
  return {
    division: Array.from({ length: q }, (_, g) => layers.map((_, l) => [slot((g + l) % q)])),
  };
}
