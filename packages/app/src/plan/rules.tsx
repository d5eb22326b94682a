import { useState } from "preact/hooks";
import { fieldsIn } from "../jobs/notices.ts";
import {
  FIELDS,
  isSet,
  LABELS,
  NO_RULES,
  RULE_NAMES,
  type RuleName,
  typedFor,
} from "../jobs/rules.ts";
import { Button, Checkbox, Problem } from "../shell/controls.tsx";
import { Controls } from "./controls.tsx";
import { GroupsQuestion } from "./question.tsx";
import type { Planning } from "./use-planning.ts";

/** The headings under More rules. */
const TOPICS: Record<(typeof FIELDS)[RuleName]["topic"], string> = {
  people: "People",
  groups: "Who goes with whom",
  activities: "How much each does",
  time: "Times",
  search: "The search",
};

/** Whether a field could matter for this sheet. One that is filled in always does. */
function applies(name: RuleName, { sheet, rules }: Planning): boolean {
  if (name === "activities") return false;
  if (isSet(rules, name)) return true;
  if (name === "allTime") return sheet?.frame.closed !== undefined;
  if (name === "groupsFrom") return sheet?.people.some(({ attributes }) => attributes) ?? false;
  return true;
}

export function RulesForm(props: { planning: Planning; isReady: boolean; onPlan: () => void }) {
  const { planning } = props;
  const { sheet, rules, setRules, search, plan, draft } = planning;
  const [isOpen, setOpen] = useState(false);
  const inView: RuleName[] =
    !sheet || sheet.columns.length > 0
      ? ["groups", "length", "break", "closed"]
      : ["groups", "slots", "from", "to"];
  const more = RULE_NAMES.filter(
    (name) => !inView.includes(name) && name !== "capacity" && applies(name, planning),
  );
  const set = more.filter((name) => isSet(rules, name)).length;
  const faulty = search.problem ? fieldsIn(search.problem) : [];
  return (
    <>
      <form
        onSubmit={(event) => {
          event.preventDefault();
          props.onPlan();
          void plan();
        }}
      >
        <Controls planning={planning} names={inView} />
        <details
          open={isOpen || faulty.some((name) => more.includes(name))}
          onToggle={({ currentTarget }) => setOpen(currentTarget.open)}
        >
          <summary>More rules{set > 0 && <span class="tag">{set} set</span>}</summary>
          {Object.entries(TOPICS).map(([topic, title]) => (
            <section key={topic} class="topic">
              <h3>{title}</h3>
              <Controls
                planning={planning}
                names={more.filter((name) => FIELDS[name].topic === topic)}
              />
            </section>
          ))}
          <Button
            kind="quiet"
            onClick={() => setRules({ ...NO_RULES, activities: rules.activities })}
          >
            Clear all rules
          </Button>
        </details>
        <Problem notice={search.problem}>
          <Remedy planning={planning} />
        </Problem>
        <div class="row go">
          <button type="submit" class="primary large" disabled={!props.isReady}>
            Plan
          </button>
          {draft && (
            <Checkbox
              label="Start from the timetable below, and move as few people as possible"
              value={planning.keeps}
              onChange={planning.setKeeps}
            />
          )}
        </div>
      </form>
      {planning.isAsking && sheet && <GroupsQuestion planning={planning} sheet={sheet} />}
    </>
  );
}

/** Where a refusal names a value that would do, a button fills it in and plans again. */
function Remedy({ planning }: { planning: Planning }) {
  const { option = "", value } = planning.search.problem?.remedy ?? {};
  const [name] = fieldsIn({ cause: "", options: [option] });
  if (!name || value === undefined || typeof NO_RULES[name] !== "string") return null;
  const text = `${typedFor(name, value)}`;
  return (
    <Button
      onClick={() => {
        planning.setRules({ [name]: text });
        void planning.plan();
      }}
    >
      Try {LABELS[name]}: {text}
    </Button>
  );
}
