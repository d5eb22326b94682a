// Which one rule, if loosened, would remove a plan's envy, and the flags that do that.
import { counted, exactText, flagOf, lengthOf } from "@rookcut/common";
import type { PlanVerdict } from "@rookcut/verify";
import { exact } from "../numbers.ts";
import { isPlan, type Result, type TimeRule } from "../result.ts";
import type { Axis } from "../timetable/axis.ts";
import { allOf } from "./lists.ts";
import type { Remark } from "./remark.ts";
import { lengthRule } from "./rule-clauses.ts";

type Rules = PlanVerdict["rules"];

interface Change {
  /** What follows "there is an envy-free plan". */
  readonly words: string;
  /** What follows "To get it". */
  readonly flags: string;
}

export function loosenedNote({ verdict, loosened }: Result, axis: Axis): Remark | undefined {
  if (loosened === undefined || !isPlan(verdict) || verdict.envy === "0") return undefined;
  if (loosened === null) return "Loosening one rule at a time found no plan without envy.";
  const { rule, verdict: loose, followed = { restated: [] } } = loosened;
  if (!loose.ok || loose.envy !== "0") return undefined;
  const { words, flags } = changeOf(rule, verdict.rules, loose, axis);
  const text = `Loosening one rule removes the envy: there is an envy-free plan ${words}.`;
  if (!followed) return `${text} A new search under that rule may miss it.`;
  const others = followed.restated.map((each) => flagFor(each, loose.rules, axis));
  if (followed.prefer) others.push(`--prefer ${followed.prefer}`);
  const added = others.length > 0 ? `, and add ${others.join(" ")}` : "";
  return { text, advice: `To get it, ${flags}${added}.` };
}

function changeOf(
  rule: NonNullable<Result["loosened"]>["rule"],
  strict: Rules,
  { rules, rota }: PlanVerdict,
  axis: Axis,
): Change {
  const use = (...keys: TimeRule[]) =>
    `use ${keys.map((key) => flagFor(key, rules, axis)).join(" ")}`;
  const duration = (length: string) => axis.duration(exact(length));
  const lengths = `with slots ${lengthRule(rules, axis)}`;
  switch (rule) {
    case "minSlot":
    case "maxSlot":
      return { words: lengths, flags: use(rule) };
    case "length":
      return { words: lengths, flags: `${use("minSlot", "maxSlot")}, with no --length` };
    case "step": {
      const words = rules.step
        ? `with steps of ${duration(rules.step)}`
        : "with changeovers at any time";
      return { words, flags: use(rule) };
    }
    case "break": {
      const words =
        rules.break === "0" ? "with no breaks" : `with breaks of ${duration(rules.break)}`;
      return { words, flags: use(rule) };
    }
    case "fill":
      return { words: "that leaves some time over", flags: use(rule) };
    case "slots":
      return { words: `with ${counted(rules.slots, "slot")}`, flags: use(rule) };
    case "closed":
      return { words: "with less closed time", flags: "leave out --closed, or use --all-time" };
    case "sizes":
      // The sizes may be all that gave the number of groups.
      return rules.sizes
        ? { words: `with groups of ${allOf(rules.sizes)}`, flags: `use --sizes ${rules.sizes}` }
        : {
            words: "with groups of about equal size",
            flags: `leave out --sizes and use --groups ${rota.length}`,
          };
    case "together":
    case "apart": {
      const kept = new Set(rules[rule].map((names) => JSON.stringify(names)));
      const dropped = strict[rule].filter((names) => !kept.has(JSON.stringify(names)));
      const people = dropped.map((names) => allOf(names)).join(", or ");
      const flags = dropped.map((names) => `--${rule} ${listArgument(names)}`);
      return { words: `that does not keep ${people} ${rule}`, flags: `leave out ${allOf(flags)}` };
    }
  }
}

/** No flag can say "no bound", so it gives one that every slot keeps. */
function flagFor(rule: TimeRule, rules: Rules, { span }: Axis): string {
  if (rule === "fill") return rules.fill ? "--fill" : "--no-fill";
  const value = rules[rule] ?? (rule === "maxSlot" ? lengthOf(span) : 0);
  return `${flagOf(rule)} ${exactText(exact(value))}`;
}

/** Names as one argument of a shell command, with a name that has a comma in double quotes. */
function listArgument(names: readonly string[]): string {
  const list = names.map((name) => (/[,"]/.test(name) ? `"${name.replaceAll('"', '""')}"` : name));
  const text = list.join(",");
  return /^[\p{L}\p{N},._-]+$/u.test(text) ? text : `'${text.replaceAll("'", "'\\''")}'`;
}
