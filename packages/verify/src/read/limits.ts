import { refuse } from "./errors.ts";

/** What the verifier reads at most; docs/specification.md lists the same figures. */
export const LIMITS = {
  characters: 2 ** 27,
  nesting: 32,
  jsonItems: 12_000_000,
  jsonContainers: 3_000_000,
  agents: 100_000,
  groups: 256,
  /** Of a rookcut-plan/2, in which each person may be a group. */
  personalGroups: 10_000,
  cells: 100_000,
  values: 8_000_000,
  agentGroupPairs: 2_000_000,
  intervals: 200_000,
  /** Of a plan, and also its layers. */
  slots: 1_000,
  agentIntervalPairs: 50_000_000,
  rotaEntries: 1_000_000,
  /** Agents × the different timetables and their meetings. */
  comparisons: 2_000_000_000,
  cannotSlotPairs: 20_000_000,
  inputDigits: 400,
  commonDenominatorDigits: 2_000,
  knifeDigits: 20_000,
  /** Of all agents' running totals, where floats do not hold them. */
  totalDigits: 2_000_000_000,
  /** In digits squared; see workload.ts. */
  arithmetic: 3_000_000_000,
  /** More of it for each value, and for each character of a knife. */
  arithmeticPerItem: 100_000,
  /** Edges of the flows that find assignments, over all birthday cases. */
  flowEdges: 2_000_000,
} as const;

export function withinLimit(place: string, count: number, what: string, limit: number): void {
  if (count > limit) refuse(place, `${count} ${what}, but the limit is ${limit}`);
}
