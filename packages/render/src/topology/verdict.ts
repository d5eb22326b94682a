import type { AnyVerdict, TopologyVerdict } from "@rookcut/verify";
import { type FaceTable, tableLines } from "./table.ts";
import { WORDINGS, type Wording } from "./wording.ts";

/** A verdict on a complex in words. They may quote the names of vertices, so escape them. */
export interface TopologyView {
  /** What the file is, such as "A proof of homology". */
  kind: string;
  /** What each rule requires, of those that bear on this claim. */
  rules: Record<string, string>;
  headline: string;
  /** What follows from the proof, if it holds. */
  consequences: string[];
  table?: FaceTable;
  /** What the verifier passed over, if anything. */
  unchecked: string[];
}

/** Any other verdict is on a timetable. */
export const isAboutComplex = (verdict: AnyVerdict): verdict is TopologyVerdict =>
  Object.hasOwn(WORDINGS, verdict.format);

export function topologyView(verdict: TopologyVerdict): TopologyView {
  const wording = WORDINGS[verdict.format] as Wording<TopologyVerdict>;
  const unasked: string[] = wording.unasked?.(verdict) ?? [];
  const { ok, unchecked } = verdict;
  const { board } = verdict.complex;
  const claim = wording.claim(verdict, board ? `Δ_{${board.rows},${board.cols}}` : "the complex");
  const [that, words] = "what" in claim ? ["", claim.what] : ["that ", claim.statement];
  return {
    kind: wording.kind,
    rules: Object.fromEntries(
      Object.entries(wording.rules).filter(([rule]) => !unasked.includes(rule)),
    ),
    headline: ok ? `Verified: ${words}.` : `Rejected: the proof does not show ${that}${words}.`,
    consequences: ok ? wording.consequences(verdict) : [],
    table: wording.table?.(verdict),
    unchecked: unchecked.length > 0 ? [`Not checked: ${unchecked.join(", ")}.`] : [],
  };
}

/**
 * The same as lines for a terminal.
 *
 * @example
 * describeTopology(verify(certifyConnectivity(new Chessboard(5, 3))))[0];
 * // "Verified: Δ_{5,3} is 1-connected."
 */
export function describeTopology(verdict: TopologyVerdict): string[] {
  const { headline, consequences, table, unchecked } = topologyView(verdict);
  const reasons = verdict.failures.map(({ rule, message }) => `  ${rule}: ${message}`);
  const blocks = [verdict.ok && table ? tableLines(table) : [], unchecked];
  return [
    headline,
    ...reasons,
    ...consequences,
    ...blocks.flatMap((block) => (block.length > 0 ? ["", ...block] : [])),
  ];
}
