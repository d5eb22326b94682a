import { Chessboard } from "rookcut/complex";
import {
  type CalendarOptions,
  type ChessboardOptions,
  describeOutcome,
  describePeople,
  type Listing,
  type Meeting,
  type Outcome,
  type OutcomeOptions,
  type Person,
  type Result,
  renderCalendar,
  renderChessboard,
  renderCsv,
  renderReport,
  renderSvg,
  renderTimetable,
  renderVerdict,
  type TextOptions,
} from "rookcut/render";
import { verify } from "rookcut/verify";
import { advice, certificate, day } from "./solvers.js";
import { planVerdict } from "./verify.js";

const results: Result[] = [
  {
    certificate,
    verdict: verify(certificate),
    baseline: verify(certificate),
    prefer: "even",
    round: "5",
  },
  {
    certificate: day,
    verdict: verify(day),
    loosened: advice && { rule: advice.rule, verdict: verify(advice.plan) },
  },
  { certificate: day, verdict: planVerdict, loosened: { rule: "closed", verdict: planVerdict } },
  { certificate: day, verdict: planVerdict, loosened: { rule: "slots", verdict: planVerdict } },
];
const [result] = results;
const text: TextOptions = { columns: 80 };
const calendar: CalendarOptions = { date: "2026-09-14", onNote: (note) => note.trim() };
const picture: ChessboardOptions = { point: [{ row: 0, column: 0, weight: 1n }], layers: 2 };
export const documents: string[] = await Promise.all([
  renderTimetable(result, text),
  renderVerdict(result, text),
  renderCalendar(result, calendar),
  renderChessboard(new Chessboard(5, 3), picture),
  ...results.map(renderReport),
  ...results.map(renderSvg),
  ...results.map(renderCsv),
]);

const wording: OutcomeOptions = { flags: false };
const outcome: Outcome = await describeOutcome(result, wording);
const listing: Listing = { lead: "", items: [] };
export const ownOutcome: Outcome = {
  summary: outcome.summary,
  headline: "",
  failures: [],
  claim: [],
  warnings: [listing, ...outcome.warnings],
  notes: [],
};
const meeting: Meeting = { group: 1, activity: "Pool", time: "Period 1" };
export const people: Person[] = [
  ...(await describePeople(result)),
  { name: "Ada", groups: [1], meetings: [meeting], unticked: [], reason: "" },
];
