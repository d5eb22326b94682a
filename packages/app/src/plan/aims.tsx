import { useMemo } from "preact/hooks";
import type { Summary } from "../jobs/review.ts";
import { Button, Name, Notes, Scroller } from "../shell/controls.tsx";
import { useComputed } from "../shell/use-job.ts";
import type { Planning } from "./use-planning.ts";

/** The plans of the two aims side by side, where they part. */
export function TwoAims({ planning }: { planning: Planning }) {
  const { plan, prefer, alternative } = planning.draft ?? {};
  const both = useMemo(
    () => plan && prefer && alternative && [{ plan, prefer }, alternative],
    [plan, alternative],
  );
  const { output } = useComputed("compare", both);
  if (!output) return null;
  return (
    <section>
      <div class="heading">
        <h3>Two ways to be fair</h3>
        <p class="muted">Here they give different timetables. Choose one.</p>
      </div>
      <div class="aims">
        {output.map((summary) => {
          const isShown = summary.prefer === prefer;
          return (
            <div key={summary.prefer} class={isShown ? "aim chosen" : "aim"}>
              <h4>{summary.title}</h4>
              <Notes items={summary.facts} />
              <Use summary={summary} />
              <Button
                kind={isShown ? "quiet" : undefined}
                pressed={isShown}
                onClick={() => isShown || planning.takeAlternative()}
              >
                {isShown ? "✓ Shown below" : "Use this one"}
              </Button>
            </div>
          );
        })}
      </div>
    </section>
  );
}

/** Of more slots only the totals are shown, and of more activities nothing. */
const [MOST_SLOTS, MOST_ACTIVITIES] = [4, 20];

function Use({ summary: { title, use } }: { summary: Summary }) {
  if (use.rows.length > MOST_ACTIVITIES) return null;
  const isBrief = use.slots.length > MOST_SLOTS;
  // With one activity, as in a poll, the plans differ in their times.
  const isTurned = use.rows.length === 1;
  const heads = isBrief || isTurned ? ["People"] : use.slots;
  const rows = isTurned
    ? use.slots.map((time, k) => ({ name: time, counts: [use.rows[0].people[k]] }))
    : use.rows.map(({ activity, people }) => ({
        name: activity,
        counts: isBrief ? [people.reduce((a, b) => a + b)] : people,
      }));
  return (
    <Scroller label={`People in each activity: ${title}`}>
      <table class="listing counts">
        <thead>
          <tr>
            {[isTurned ? "When" : "Activity", ...heads].map((head, k) => (
              <th key={k} scope="col">
                {head}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.slice(0, MOST_ACTIVITIES).map(({ name, counts }) => (
            <tr key={name}>
              <th scope="row">
                <Name text={name} />
              </th>
              {counts.map((count, k) => (
                <td key={k}>{count || "–"}</td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </Scroller>
  );
}
