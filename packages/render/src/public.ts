export { InputError } from "@rookcut/common";
export type { CalendarOptions } from "./calendar.ts";
export type { ChessboardOptions } from "./pictures/chessboard.ts";
export {
  describeOutcome,
  describePeople,
  renderCalendar,
  renderChessboard,
  renderCsv,
  renderReport,
  renderSvg,
  renderTimetable,
  renderVerdict,
  type TextOptions,
} from "./render.ts";
export type { Result } from "./result.ts";
export type { Outcome, OutcomeOptions } from "./wording/outcome.ts";
export type { Meeting, Person } from "./wording/people.ts";
export type { Listing } from "./wording/remark.ts";
