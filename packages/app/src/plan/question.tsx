import { useEffect, useRef, useState } from "preact/hooks";
import type { Rules } from "../jobs/rules.ts";
import { headingsOf, type Sheet } from "../jobs/sheet.ts";
import { Button, Field, Name } from "../shell/controls.tsx";
import { classesOf } from "./grouping.ts";
import type { Planning } from "./use-planning.ts";

/** Asked in place of planning, where many people would otherwise have a turn each. */
export function GroupsQuestion({ planning, sheet }: { planning: Planning; sheet: Sheet }) {
  const [people, activities] = [sheet.people.length, sheet.frame.layers.length];
  const [typed, setTyped] = useState({ groups: "", capacity: "", slots: planning.rules.slots });
  const heading = useRef<HTMLHeadingElement>(null);
  useEffect(() => heading.current?.focus(), []);
  const field = (name: keyof typeof typed) => ({
    value: typed[name],
    onChange: (value: string) => setTyped({ ...typed, [name]: value }),
  });
  function answer(rules: Partial<Rules>): void {
    planning.setRules(rules);
    void planning.plan();
  }
  const { groups, capacity, slots } = typed;
  return (
    <section class="card question">
      <h3 ref={heading} tabIndex={-1}>
        How many groups should the {people} people be in?
      </h3>
      <div class="aims">
        <div class="aim">
          <h4>Groups that stay together</h4>
          <Field label="How many" numeric {...field("groups")} />
          <div class="row">
            <Button disabled={!groups.trim()} onClick={() => answer({ groups })}>
              Split them up
            </Button>
            {classesOf(sheet, headingsOf(sheet)).map((groupsFrom) => (
              <Button key={groupsFrom} onClick={() => answer({ groupsFrom })}>
                Go by <Name text={groupsFrom} />
              </Button>
            ))}
          </div>
        </div>
        <div class="aim">
          <h4>None: each has a timetable of their own</h4>
          <div class="fields">
            <Field
              label="Most people at once"
              hint={activities > 1 ? "In each activity" : undefined}
              numeric
              {...field("capacity")}
            />
            {sheet.columns.length === 0 && (
              <Field label="Periods" placeholder="1" numeric {...field("slots")} />
            )}
          </div>
          <Button disabled={!capacity.trim()} onClick={() => answer({ capacity, slots })}>
            Share out the places
          </Button>
        </div>
      </div>
      <Button kind="quiet" onClick={() => answer({ groups: `${people}` })}>
        Neither: they take turns, one person at a time
      </Button>
    </section>
  );
}
