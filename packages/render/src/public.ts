export { InputError } from "@rookcut/common";
export type { CalendarHistory } from "./calendar/history.ts";
export type { CalendarOptions } from "./calendar/index.ts";
export type { CsvOptions } from "./csv/index.ts";
export type { HandoutOptions } from "./handout/index.ts";
export type { ChessboardOptions } from "./pictures/chessboard.ts";
export {
  calendarHistory,
  describeChanges,
  describeOutcome,
  describePeople,
  renderCalendar,
  renderChessboard,
  renderCsv,
  renderHandout,
  renderReport,
  renderSheet,
  renderSvg,
  renderTimetable,
  renderVerdict,
  type TextOptions,
} from "./render.ts";
export type { Result } from "./result.ts";
export type { Labels } from "./timetable/labels.ts";
export type { Changes } from "./wording/changes.ts";
export type { Outcome, OutcomeOptions } from "./wording/outcome.ts";
export type { Meeting, Person } from "./wording/people.ts";
export type { Listing } from "./wording/remark.ts";
