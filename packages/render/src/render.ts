import type { Division } from "@rookcut/common";
import type { Chessboard, Point } from "@rookcut/complex";
import type { CalendarOptions } from "./calendar.ts";
import type { ChessboardOptions } from "./pictures/chessboard.ts";
import type { Result } from "./result.ts";
import type { Outcome, OutcomeOptions } from "./wording/outcome.ts";
import type { Person } from "./wording/people.ts";

// Loaded on first use, so that importing this package costs nothing.
const text = () => import("./text/index.ts");
const documents = () => import("./documents.ts");

export interface TextOptions {
  /** The width to fit, in terminal columns. The default is 100. */
  columns?: number;
}

/**
 * The timetable, its groups and the verdict as plain text, as `solve` and `plan` print them.
 * @example console.log(await renderTimetable({ certificate, verdict: verify(certificate) }));
 */
export async function renderTimetable(result: Result, options: TextOptions = {}): Promise<string> {
  return (await text()).timetableText(result, options.columns ?? 100);
}

/**
 * What `verify` prints: each person's share, the claim, and the verdict or why the claim is false.
 * @example console.log(await renderVerdict({ certificate, verdict }, { columns: 80 }));
 */
export async function renderVerdict(result: Result, options: TextOptions = {}): Promise<string> {
  return (await text()).verdictText(result, options.columns ?? 100);
}

/**
 * One HTML page, with no script and nothing to fetch. For a rejection it has only the reasons.
 * @example iframe.srcdoc = await renderReport({ certificate, verdict });
 */
export async function renderReport(result: Result): Promise<string> {
  return (await documents()).report(result);
}

/**
 * An SVG picture of the timetable, with its groups and the verdict.
 * @example figure.innerHTML = await renderSvg({ certificate, verdict });
 */
export async function renderSvg(result: Result): Promise<string> {
  return (await documents()).poster(result);
}

/**
 * CSV with a row for each person and slot. For Excel, save it after a byte-order mark.
 * @example new Blob(["\ufeff", await renderCsv({ certificate, verdict })], { type: "text/csv" });
 */
export async function renderCsv(result: Result): Promise<string> {
  return [...(await renderCsvParts(result))].join("");
}

/** The same in parts, since the whole may be longer than a string can be. */
export async function renderCsvParts(result: Result): Promise<Iterable<string>> {
  return (await documents()).csv(result);
}

/**
 * An iCalendar file (RFC 5545) with each group's meetings, for an instance with clock times.
 * In a browser it needs a secure context: an `https:`, `file:` or `localhost` page.
 * @example await renderCalendar({ certificate: plan, verdict }, { date: "2026-09-14" });
 */
export async function renderCalendar(
  result: Result,
  options: CalendarOptions = {},
): Promise<string> {
  return (await documents()).calendar(result, options);
}

/**
 * The verdict, the claim and the warnings as sentences, for a page that lays them out itself.
 * @example status.textContent = (await describeOutcome({ certificate, verdict })).headline;
 */
export async function describeOutcome(
  result: Result,
  options: OutcomeOptions = {},
): Promise<Required<Outcome>> {
  return (await documents()).outcome(result, options);
}

/**
 * Each person's group and meetings, and why the timetable is fair to her or whom she envies.
 * @example const [{ name, meetings, reason }] = await describePeople({ certificate, verdict });
 */
export async function describePeople(result: Result): Promise<Person[]> {
  return (await documents()).people(result);
}

/**
 * An SVG picture of a point of Δ_{2q−1,q} as rooks, beside the division that it encodes (Igarashi
 * and Meunier, arXiv:2106.02262, section 3.2).
 * @example await renderChessboard(new Chessboard(5, 3), { layers: 2 });
 */
export async function renderChessboard(
  board: Chessboard,
  options: ChessboardOptions = {},
): Promise<string> {
  return (await import("./pictures/chessboard.ts")).chessboardPicture(board, options);
}

/** The division that a point of Δ_{2q−1,q} encodes, once the verifier has found it feasible. */
export async function checkedDivision(
  point: Point,
  groups: number,
  layers: number,
): Promise<Division> {
  return (await import("./pictures/chessboard.ts")).checkedDivision(point, groups, layers);
}
