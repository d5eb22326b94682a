import { Chessboard, certifyConnectivity, certifyHomology } from "rookcut/complex";
import type { PlanRules } from "rookcut/solvers";
import {
  type AgentReport,
  type BoundReason,
  type Claim,
  type Comparison,
  type ConnectivityVerdict,
  type Containment,
  checkLemma8,
  type Failure,
  type HomologyVerdict,
  type Lemma8,
  type PlanVerdict,
  type PreferenceVerdict,
  parseJson,
  type Rule,
  UnreadableError,
  type Verdict,
  type VerifyOptions,
  verify,
  verifyPreferences,
} from "rookcut/verify";
import { certificate, day, instance, outcome, problem } from "./solvers.js";

const options: VerifyOptions = { instance };
export const verdicts: Verdict[] = [
  verify(certificate, options),
  verify(parseJson("{}")),
  verify("{}"),
  verify(day),
];
const [verdict] = verdicts;
export const read: {
  ok: boolean;
  unchecked: string[];
  compared: Comparison | null;
  claim: Claim;
  division: [string, string][][][];
  assignment: number[] | null;
  birthdayAssignments: (number[] | null)[] | null;
  envy: string | null;
  totalShare: number | null;
} = verdict;
export const agents: {
  name: string;
  groups: number[];
  share: string | null;
  margin: string | null;
  shares: number[] | null;
}[] = verdict.agents satisfies AgentReport[];
const rule: Rule = "lower-bound";
export const failures: Failure[] = [
  ...verdict.failures,
  { rule, message: "", agents: ["Ada"], groups: [0], layers: [0], during: ["0", "1"], amount: "1" },
];
export const comparison: Comparison = { fields: ["layers", "clock", "closed"], notes: [] };

export const planVerdict: PlanVerdict = verify(day, options);
export const readPlan: {
  format: "rookcut-plan/1";
  rules: PlanRules;
  slots: [string, string][];
  rota: (number | null)[][];
  assignment: number[];
  lowerBound: string | null;
  boundReason: BoundReason | null;
} = planVerdict;
export const reason: BoundReason = {
  agents: [],
  crowd: { groups: 1, seats: 1 },
  valued: { layer: "Pool", from: "0", to: "1" },
};
export const isPlan = (any: Verdict): any is PlanVerdict => any.format === "rookcut-plan/1";

const board = new Chessboard(3, 2);
const homology: HomologyVerdict = verify(certifyHomology(board));
export const groups: { dimension: number; rank: number; torsion: string[] }[] = homology.homology;
export const checked: { board: { rows: number; cols: number } | null; fVector: number[] } =
  homology.complex;
const connectivity: ConnectivityVerdict = verify(certifyConnectivity(board));
export const connected: { ok: boolean; connectivity: number; critical: number[] | null } =
  connectivity;

const preferences: PreferenceVerdict = await verifyPreferences(outcome, problem);
export const sentences: string[] = [...preferences.proves, ...preferences.doesNotProve];
const lemma: Lemma8 = checkLemma8([[0], [1]], [1, 1]);
export const containments: Containment[] = [lemma.omega, lemma.omegaDelta];
export const code: "ROOKCUT_INPUT" = new UnreadableError("bad", { cause: 1 }).code;
