/** The largest instance that is read; docs/specification.md lists the same figures. */
export const LIMITS = {
  agents: 100_000,
  groups: 256,
  cells: 100_000,
  values: 8_000_000,
  agentGroupPairs: 2_000_000,
  commonDenominatorDigits: 2_000,
} as const;
