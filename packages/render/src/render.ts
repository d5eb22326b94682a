import type { Division } from "@rookcut/common";
import type { Chessboard, Point } from "@rookcut/complex";
import type { CalendarHistory } from "./calendar/history.ts";
import type { CalendarOptions } from "./calendar/index.ts";
import type { CsvOptions } from "./csv/index.ts";
import type { HandoutOptions, HandoutParts } from "./handout/index.ts";
import type { ChessboardOptions } from "./pictures/chessboard.ts";
import type { Result } from "./result.ts";
import type { Changes } from "./wording/changes.ts";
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
  return renderSheet(result, { layout: "data" });
}

/**
 * CSV with headings in a planner's words: by default one row for each person.
 * @example await renderSheet({ certificate: plan, verdict }, { layout: "meetings" });
 */
export async function renderSheet(result: Result, options: CsvOptions = {}): Promise<string> {
  return [...(await renderCsvParts(result, { layout: "people", ...options }))].join("");
}

/** The same in parts, since the whole may be longer than a string can be. */
export async function renderCsvParts(
  result: Result,
  options: CsvOptions,
): Promise<Iterable<string>> {
  return (await documents()).csv(result, options);
}

/**
 * An iCalendar file (RFC 5545) with everybody's meetings or one person's, for an instance with clock times.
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
 * What to save as a revised plan's `calendar`, so that calendars made from its file, and from later
 * versions, replace the earlier ones.
 * @example const calendar = await calendarHistory({ certificate: plan, verdict, previous });
 */
export async function calendarHistory(result: Result): Promise<CalendarHistory> {
  return (await documents()).historyOf(result);
}

/**
 * One HTML page to print: a plan's whole timetable, a slip for each person, and a register for each
 * activity and slot. It holds no rating, envy, rule about people or e-mail address.
 * @example await renderHandout({ certificate: plan, verdict }, { title: "Camp day" });
 */
export async function renderHandout(result: Result, options: HandoutOptions = {}): Promise<string> {
  return (await documents()).handout(result, options);
}

/** The same, for a page that prints it within itself. */
export async function renderHandoutParts(
  result: Result,
  options: HandoutOptions,
): Promise<HandoutParts> {
  return (await documents()).handoutParts(result, options);
}

/**
 * Who has left or joined since an earlier plan, and who has another timetable.
 * @example const { changed } = await describeChanges(old, { certificate: plan, verdict });
 */
export async function describeChanges(old: Result, result: Result): Promise<Changes> {
  return (await documents()).changesBetween(old, result);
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
