// Agents with the same choices of groups are of one kind, and share a node in the flow.

/** The birthday cases ask for the same lists again and again. */
const KINDS = new WeakMap<readonly number[], string>();

export function kindOf(choices: readonly number[]): string {
  if (!KINDS.has(choices)) KINDS.set(choices, `accepts ${choices}`);
  return KINDS.get(choices) as string;
}

/** How many edges from agents to groups the flow has. */
export function countEdges(choices: readonly (readonly number[])[]): number {
  const kinds = new Map(choices.map((own) => [kindOf(own), own.length]));
  return [...kinds.values()].reduce((sum, edges) => sum + edges, 0);
}
