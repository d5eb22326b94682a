// The table of activities as it is typed, and the limits that it stands for.
import { type ActivityRules, type Instance, option, quote, refuse } from "@rookcut/common";
import type { TimeSpan } from "@rookcut/solvers";
import { type ActivityRow, entriesIn, type Rules } from "./rules.ts";
import type { Sheet } from "./sheet.ts";
import { spansOf, spanText } from "./spans.ts";

export const blankRow = (name: string): ActivityRow => ({
  name,
  max: "",
  min: "",
  open: "",
  runs: "",
  required: false,
  only: {},
  cancelled: false,
});

/** Those that were rated, and then those that only the table has. */
export const offeredIn = ({ frame }: Sheet, { activities }: Pick<Rules, "activities">) => [
  ...new Set([...frame.layers, ...activities.map(({ name }) => name)]),
];

/** An activity that nobody chose is still offered, and is worth 0 to everyone. */
export function withLayers(instance: Instance<string>, layers: string[]): Instance<string> {
  const added = layers.slice(instance.layers.length).map(() => instance.time.slice(1).fill("0"));
  if (added.length === 0) return instance;
  const agents = instance.agents.map((agent) => ({
    ...agent,
    values: [...(agent.values ?? []), ...added],
  }));
  return { ...instance, layers, agents };
}

export function limitsOf(sheet: Sheet, rules: Rules): Record<string, ActivityRules<TimeSpan>> {
  const entries = rules.activities.map(({ name, required, cancelled, ...typed }) => {
    if (cancelled) return [name, { open: [] }];
    const count = (text: string) => {
      if (/^\s*\d*\s*$/.test(text)) return text.trim() ? Number(text) : null;
      return refuse(
        option("activities"),
        `${quote(name)} has ${quote(text)} where a whole number belongs`,
      );
    };
    const open = entriesIn(typed.open).flatMap((text) => spansOf(text, sheet, rules, "activities"));
    const [max, min, runs] = [typed.max, typed.min, typed.runs].map(count);
    return [name, { max, min, runs, required, open: open.length > 0 ? open : null }];
  });
  return Object.fromEntries(entries);
}

/** The rows that ask for these limits. */
export function rowsOf(
  limits: Record<string, ActivityRules>,
  sheet: Sheet,
  rules: Rules,
): ActivityRow[] {
  return Object.entries(limits).map(([name, { max, min, open, runs, required }]) => ({
    ...blankRow(name),
    max: `${max ?? ""}`,
    min: `${min ?? ""}`,
    open: open?.map((span) => spanText(span, sheet, rules)).join(", ") ?? "",
    runs: `${runs ?? ""}`,
    required: required ?? false,
    cancelled: open?.length === 0,
  }));
}
