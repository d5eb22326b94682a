// The roles that the user gave, laid over a guess.
import { list } from "@rookcut/common";
import type { Column, ColumnRole } from "../layout/layout.ts";
import { columnsOfShape, isAnswerRole, KEY_ROLES, shapeOfColumns } from "../layout/shape.ts";
import { widthOf } from "../sheet/sheet.ts";
import type { Candidate } from "./candidate.ts";
import type { Guess } from "./guess.ts";

/** The guessed roles that only say more exactly what the user's word says. */
const KINDS_OF: Partial<Record<ColumnRole, ColumnRole[]>> = {
  rating: ["activity-rating", "person", "times", "people"],
  ticks: ["times"],
};

/** If the user names any column of answers, those are all that there are. */
export function overruled(
  guess: Guess,
  candidate: Candidate,
  said: ReadonlyMap<number, ColumnRole>,
): Guess {
  const guessed = columnsOfShape(guess);
  const agrees = (c: number, role: ColumnRole) =>
    [role, ...(KINDS_OF[role] ?? [])].some((each) => each === guessed.get(c)?.role);
  const answers = [...said].filter(([, role]) => isAnswerRole(role));
  const isSameKind = answers.every(([c, role]) => agrees(c, role));
  const kept = isSameKind ? guessed : keyColumnsFor(answers[0][1], candidate, guess);

  // Each role that the user gave is taken from the column that was guessed to have it.
  const roles = [...said.values()];
  const taken = new Set(roles.flatMap((role) => KEY_ROLES[role] ?? []));
  if (roles.includes("name")) taken.add("surname");
  const isReplaced = (c: number, { role }: Column) =>
    isSameKind && guess.answers.has(c)
      ? answers.length > 0
      : [...taken].some((key) => key === KEY_ROLES[role]);
  const columns = list(widthOf(candidate.rows), (c): Column => {
    const [role, own] = [said.get(c), kept.get(c)];
    // The user's choices are ranked from left to right, whatever their headings say.
    if (role) return role !== "choice" && agrees(c, role) ? (guessed.get(c) as Column) : { role };
    return own && !isReplaced(c, own) ? own : { role: "ignore" };
  });

  // Two columns of names make one name.
  const names = [...columns.keys()].filter((c) => said.get(c) === "name");
  if (names.length === 2) {
    columns[names[0]] = { role: "first-name" };
    columns[names[1]] = { role: "last-name" };
  }
  const saysRows =
    guess.columns.length === 0 &&
    (["start", "day", "layer"] as const).some((key) => taken.has(key));
  return {
    ...guess,
    ...shapeOfColumns(columns),
    all: columns,
    unsure: guess.unsure && answers.length === 0 && !saysRows,
  };
}

/** The columns that say whose a row is and what it is about, as far as answers of a role need them. */
function keyColumnsFor(role: ColumnRole, candidate: Candidate, guess: Guess): Map<number, Column> {
  const found = Object.entries(guess.roles).filter(([, column]) => column !== undefined);
  const { agent, surname, email, timestamp, ...about } = {
    ...candidate.roles,
    ...Object.fromEntries(found),
  };
  const who = { agent, surname, email, timestamp };
  const { day, start } = guess.row === "person" ? guess.roles : about;
  const needed = {
    person: about,
    people: about,
    rating: { ...who, ...about },
    value: { ...who, ...about },
    times: { ...who, ...about },
  }[role as string];
  return columnsOfShape({
    roles: needed ?? { ...who, ...(guess.row === "person" && { day, start }) },
    answers: new Map(),
  });
}
