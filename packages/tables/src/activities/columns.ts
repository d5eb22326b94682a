// The layout of a table of activities.
import { list } from "@rookcut/common";
import { Candidate } from "../guess/candidate.ts";
import { recognise, topRows } from "../guess/recognise.ts";
import { attributeKey } from "../instance/attributes.ts";
import { EMPTY, type SheetLayout } from "../layout/explain.ts";
import { rolesSaid } from "../layout/said.ts";
import type { ActivityRole, TableOptions } from "../options.ts";
import { labelOf, type Row, widthOf } from "../sheet/sheet.ts";
import * as WORDS from "../words/activities.ts";
import { periodIn } from "../words/choices.ts";
import { ACTIVITY, endNamedIn, OTHER_PEOPLE, TOTAL } from "../words/headings.ts";
import type { Lexicon } from "../words/lexicon.ts";
import { headingWords, wordsOf } from "../words/lists.ts";

export type ActivityLayout = SheetLayout<ActivityRole>["layout"];

type Roles = (ActivityRole | undefined)[];

/** The role of a heading that states a rule. `attributes` are the keys of those that the people have. */
function ruleIn(
  candidate: Candidate,
  column: number,
  attributes: ReadonlySet<string>,
): ActivityRole | undefined {
  const { cells, lexicon } = candidate;
  const heading = cells[column];
  const words = headingWords(heading);
  const has = (pattern: RegExp) => pattern.test(words);
  const meaning = lexicon.meaningOf(heading)?.role;
  const isCounts =
    !candidate.below(column).length ||
    candidate.mostly(column, (cell) => /^\D{0,8}\d/.test(cell) && !/\d:\d/.test(cell));
  const isMarks = candidate.below(column).every(lexicon.isRating);
  if (!heading) return undefined;
  if (isMarks && (periodIn(heading) !== undefined || lexicon.labelOf(heading)?.rest === ""))
    return "period";
  if (has(WORDS.RUNS) && isCounts) return "runs";
  if (has(WORDS.CAPACITY) && isCounts) return has(WORDS.LEAST) ? "min" : "max";
  const isShared =
    attributes.has(attributeKey(heading)) &&
    !meaning &&
    !has(OTHER_PEOPLE) &&
    !has(ACTIVITY) &&
    !WORDS.NUMBER.test(words);
  if (has(WORDS.RESTRICTION) || has(WORDS.WHO) || isShared) return "who";
  if (has(WORDS.PERIODS) && isCounts)
    return has(WORDS.LEAST) || endNamedIn(heading) === "start"
      ? "start"
      : has(WORDS.MOST) || endNamedIn(heading)
        ? "end"
        : "periods";
  if (has(WORDS.NEEDED) && isCounts) return "needed";
  if (has(WORDS.REQUIRED))
    return candidate.below(column).some((cell) => /^(?![01]$)\d/.test(cell))
      ? "needed"
      : "required";
  const isTimes = candidate.mostly(column, lexicon.isTimes);
  // "Length (min)" and "Max hours" count time, and not people.
  const countsTime = /\b(length|duration|dauer|duree|duracion|hours|shifts|days)\b/.test(words);
  if (isCounts && !countsTime && !(isTimes && has(WORDS.HOURS))) {
    if (has(WORDS.MOST)) return "max";
    if (has(WORDS.LEAST) && !/\(min\.?\)/i.test(heading)) return "min";
  }
  if (meaning === "day" || meaning === "endDay") return meaning === "day" ? "day" : "end";
  const end = meaning === "start" || meaning === "end" ? meaning : endNamedIn(heading);
  if (end && (isTimes || isCounts) && (end === "end" || !has(WORDS.HOURS) || endNamedIn(heading)))
    return end;
  if (isTimes && /^close[ds]?\b/.test(words)) return "end";
  return has(WORDS.HOURS) || (isTimes && !has(ACTIVITY) && column !== candidate.corner)
    ? isMarks && !has(WORDS.PERIODS)
      ? undefined
      : "hours"
    : undefined;
}

/** The role of each column under a header. Those in `said` are the user's. */
function rolesAt(
  candidate: Candidate,
  said: ReadonlyMap<number, ActivityRole>,
  attributes: ReadonlySet<string>,
): Roles {
  const { cells, lexicon, rows } = candidate;
  const wordsAt = (c: number) => headingWords(cells[c] ?? "");
  const roles: Roles = list(
    widthOf(rows),
    (c) => said.get(c) ?? (cells[c] ? ruleIn(candidate, c, attributes) : undefined),
  );
  const open = [...roles.keys()].filter((c) => !roles[c] && candidate.below(c).length > 0);
  const isCode = (c: number) =>
    (cells[c] || c === candidate.corner) &&
    WORDS.NUMBER.test(wordsAt(c)) &&
    candidate.mostly(c, (cell) => /\d/.test(cell) || cells[c]);
  const texts = open.filter((c) => !isCode(c) && !OTHER_PEOPLE.test(wordsAt(c)));
  const isPlace = (c: number) => /^(room|place|location|venue|raum|salle|sala)$/.test(wordsAt(c));
  const name =
    texts.find((c) => ACTIVITY.test(wordsAt(c)) && !isPlace(c)) ??
    texts.find((c) => /\b(name|title|titel|nom|nombre|nome|naam)\b/.test(wordsAt(c))) ??
    texts.find(
      (c) => !candidate.mostly(c, lexicon.isRating) && (c <= candidate.corner + 1 || isPlace(c)),
    ) ??
    open.find(isCode) ??
    open[0];
  if (!roles.includes("name") && name !== undefined) roles[name] = "name";
  const number = open.find((c) => !roles[c] && isCode(c));
  if (!roles.includes("number") && number !== undefined) roles[number] = "number";
  return roles;
}

const NONE = new Map<never, never>();
const isRule = (role?: ActivityRole) => role !== undefined && role !== "name" && role !== "number";

/** The first row that heads a rule, or that heads the activities. -1 if there is none. */
function headerAmong(rows: readonly Row[], lexicon: Lexicon): number {
  const top = topRows(rows).slice(0, 10);
  const widest = Math.max(...top.map(({ cells }) => new Set(cells.filter(Boolean)).size));
  return top.findIndex(({ cells }, at) => {
    const texts = new Set(cells.filter(Boolean));
    if (2 * texts.size <= widest || cells.some((cell) => /^\d+$/.test(cell) && texts.size < 4))
      return false;
    const isHeading = (cell: string) =>
      !/\d/.test(cell) &&
      (ACTIVITY.test(headingWords(cell)) || lexicon.meaningOf(cell)?.sure) &&
      cell.split(" ").length < 3;
    if (texts.size === 1)
      return cells.some(
        (cell) =>
          (isHeading(cell) && ACTIVITY.exec(headingWords(cell))?.index === 0) ||
          /^name$/i.test(cell),
      );
    return (
      rolesAt(new Candidate(rows, at, lexicon), NONE, new Set()).some(isRule) ||
      !cells.some((cell) => /^\d+$/.test(cell))
    );
  });
}

export function activityLayout(
  rows: readonly Row[],
  lexicon: Lexicon,
  options: TableOptions,
  attributes: readonly string[],
): ActivityLayout {
  const at = headerAmong(rows, lexicon);
  const header = at < 0 ? { number: 0, cells: [] } : rows[at];
  const below = rows.slice(at + 1);
  const headings = list(widthOf(rows), (c) => header.cells[c] ?? "");
  const said = rolesSaid(options.activitiesColumns, headings);
  const first = below[0]?.cells.map(() => "") ?? [];
  const candidate = new Candidate(
    [at < 0 ? { number: 0, cells: first.with(0, "?") } : header, ...below],
    0,
    lexicon,
  );
  const roles = rolesAt(candidate, said, new Set(attributes.map(attributeKey)));
  const columns = roles.map((role, c) => {
    if (role) return { role, ...(role === "ignore" && { reason: "the options say so" }) };
    return {
      role: "ignore" as const,
      reason: below.some(({ cells }) => cells[c]) ? "it states no rule that is known" : EMPTY,
    };
  });
  const skipped = below.filter(
    (row) =>
      TOTAL.test(wordsOf(labelOf(row))) ||
      (!row.cells[roles.indexOf("name")] &&
        !roles.some(
          (role, c) => ["day", "hours", "start", "periods"].includes(`${role}`) && row.cells[c],
        )),
  );
  return {
    header: at < 0 ? null : { from: header.number, to: header.number },
    body: {
      from: below[0]?.number ?? header.number + 1,
      to: below.at(-1)?.number ?? header.number,
    },
    skipped: skipped.map(({ number }) => ({ row: number, reason: "it names no activity" })),
    columns,
  };
}

/** Whether some rows describe activities, and hold nobody's wishes. */
export function isActivityTable(rows: readonly Row[], lexicon: Lexicon): boolean {
  const at = headerAmong(rows, lexicon);
  if (at < 0) return false;
  const candidate = new Candidate(rows, at, lexicon);
  const { cells } = candidate;
  const roles = rolesAt(candidate, NONE, new Set());
  const subject = headingWords(cells[roles.indexOf("name")] ?? "");
  const headsActivities = ACTIVITY.test(subject);
  // "Name,Max,Mon,Tue" is about people, whose most shifts it gives.
  const headsPeople =
    !headsActivities && subject !== "name" && lexicon.meaningOf(subject)?.role === "agent";
  const hasCapacity = roles.some(
    (role, c) =>
      (role === "max" || role === "needed") &&
      (role === "needed" || WORDS.CAPACITY.test(headingWords(cells[c]))),
  );
  const others = [...roles.keys()].filter(
    (c) => !roles[c] && cells[c] && candidate.below(c).length > 0,
  );
  const rated = others.filter(
    (c) => candidate.mostly(c, lexicon.isRating) && !lexicon.meaningOf(cells[c]),
  );
  const hasNames = others.some(
    (c) =>
      lexicon.meaningOf(cells[c])?.role === "agent" && !OTHER_PEOPLE.test(headingWords(cells[c])),
  );
  const guess = recognise(rows, lexicon);
  const kind = guess?.answers.get(guess.columns[0])?.role;
  const isWishes =
    kind === "choice" ||
    kind === "people" ||
    kind === "ticks" ||
    (kind === "person" && rated.length > 1);
  if (headsPeople || isWishes || (hasNames && !hasCapacity)) return false;
  const hasBounds = roles.includes("max") && roles.includes("min");
  const hasTimes = roles.some((role, c) => role === "period" && periodIn(cells[c]) === undefined);
  if (hasCapacity || hasBounds) return headsActivities || (rated.length < 2 && !hasTimes);
  // With no numbers of people, the activities must come first, and the rest must be rules.
  const isFirst = ["name", "number"].includes(`${roles[candidate.corner]}`);
  if (!headsActivities || !isFirst || rated.length > 0) return false;
  return !guess || (roles.some(isRule) && !roles.includes("period"));
}
