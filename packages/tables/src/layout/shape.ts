// A layout's columns, indexed for those who read it.
import type { Row } from "../sheet/sheet.ts";
import type { Role } from "../words/headings.ts";
import type { Column, ColumnRole } from "./layout.ts";

/** The column that plays each role that only one column can have. */
export type Roles = Partial<Record<Role, number>>;

/** The columns that hold answers, in order. */
export type Answers = ReadonlyMap<number, Column>;

export interface Shape {
  readonly roles: Roles;
  readonly answers: Answers;
  /** The keys of `answers`. */
  readonly columns: readonly number[];
  /** Whether a row holds all of a person's answers, one of them, or everybody's about one thing. */
  readonly row: "person" | "answer" | "option";
  /** Whether the times of each day are listed in order. */
  readonly inOrder: boolean;
}

/** The roles that say whose a row is, or what it is about. */
export const KEY_ROLES: Partial<Record<ColumnRole, Role>> = {
  name: "agent",
  "first-name": "agent",
  "last-name": "surname",
  email: "email",
  timestamp: "timestamp",
  activity: "layer",
  day: "day",
  start: "start",
  "end-day": "endDay",
  end: "end",
};

export const isLeftOut = (role: ColumnRole) => role === "ignore" || role === "attribute";

export const isAnswerRole = (role: ColumnRole) => !KEY_ROLES[role] && !isLeftOut(role);

/** A start or an end is an answer where each day has its own pair of columns. */
export const holdsAnswers = ({ role, when }: Column) => isAnswerRole(role) || when !== undefined;

/** These columns, all in one role. */
export const inRole = (role: ColumnRole, columns: readonly number[]): Answers =>
  new Map(columns.map((column) => [column, { role }]));

export function shapeOf(roles: Roles, answers: Answers): Shape {
  const all = [...answers.values()];
  const has = (role: ColumnRole) => all.some((column) => column.role === role);
  const isAboutRow = ({ role, when }: Column) => (role === "rating" || role === "value") && !when;
  const hasSubject = (roles.start ?? roles.day ?? roles.layer) !== undefined;
  const isOption = has("person") || has("people");
  return {
    roles,
    answers,
    columns: [...answers.keys()],
    row: isOption ? "option" : hasSubject && all.every(isAboutRow) ? "answer" : "person",
    inOrder: has("people")
      ? all.every(({ when }) => !when)
      : has("person") || all.some(({ role, when }) => role === "rating" && when),
  };
}

/** Where several columns have a role that only one can have, the first takes it. */
export function shapeOfColumns(columns: readonly Column[]): Shape {
  const roles: Roles = {};
  const answers = new Map<number, Column>();
  for (const [c, column] of columns.entries()) {
    const key = KEY_ROLES[column.role];
    if (holdsAnswers(column)) answers.set(c, column);
    else if (key) roles[key] ??= c;
    if (column.role === "value") roles.value = c;
  }
  return shapeOf(roles, answers);
}

/** The inverse of `shapeOfColumns`. A column with no part in the shape is missing. */
export function columnsOfShape({ roles, answers }: Pick<Shape, "roles" | "answers">) {
  const columns = new Map<number, Column>();
  const unused = roles.surname === undefined ? "first-name" : "name";
  for (const [role, key] of Object.entries(KEY_ROLES) as [ColumnRole, Role][]) {
    if (roles[key] !== undefined && role !== unused) columns.set(roles[key], { role });
  }
  return new Map([...columns, ...answers]);
}

/** A cell's text; undefined if the table has no such column. */
export const cellOf = ({ cells }: Row, column?: number) =>
  column === undefined ? undefined : (cells[column] ?? "");

export function nameIn(row: Row, { agent, surname }: Roles): string {
  return [cellOf(row, agent), cellOf(row, surname)].filter(Boolean).join(" ");
}
