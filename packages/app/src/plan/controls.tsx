// The control for each field of the rules, by its kind.
import { AIMS } from "@rookcut/solvers";
import type { ComponentChildren } from "preact";
import { fieldsIn } from "../jobs/notices.ts";
import {
  FIELDS,
  type Kind,
  LABELS,
  type RuleName,
  type Rules,
  type Switch,
  type TextRule,
} from "../jobs/rules.ts";
import { headingsOf } from "../jobs/sheet.ts";
import { Checkbox, Field, Select } from "../shell/controls.tsx";
import { hintFor } from "./hints.ts";
import { Lists } from "./lists.tsx";
import { CannotRules, PinRules } from "./personal-rules.tsx";
import type { Planning } from "./use-planning.ts";

interface ControlProps<Name = RuleName> {
  planning: Planning;
  name: Name;
}

export function TextControl({ planning, name }: ControlProps<TextRule>) {
  const { sheet, rules, setRules, search } = planning;
  const [placeholder, hint] = hintFor(name, sheet, rules);
  return (
    <Field
      label={LABELS[name]}
      value={rules[name]}
      {...{ placeholder, hint }}
      numeric={FIELDS[name].kind === "count" && name !== "effort"}
      invalid={search.problem && fieldsIn(search.problem).includes(name)}
      onChange={(value) => setRules({ [name]: value })}
    />
  );
}

const AIM_OPTIONS = Object.entries(AIMS).map(
  ([aim, { label }]) => [aim as Rules["prefer"], label] as const,
);

/** The control for each kind of field. */
const CONTROLS: Record<Kind, (props: ControlProps<never>) => ComponentChildren> = {
  count: TextControl,
  counts: TextControl,
  length: TextControl,
  bound: TextControl,
  time: TextControl,
  spans: TextControl,
  range: TextControl,
  words: TextControl,
  cannot: CannotRules,
  pins: PinRules,
  // The table of activities is a step of its own.
  activities: () => null,
  column: ({ planning: { sheet, rules, setRules } }) => (
    <Select
      label={LABELS.groupsFrom}
      hint="Each class, say, is then a group"
      value={rules.groupsFrom}
      options={[
        ["", "Nothing"],
        ...(sheet ? headingsOf(sheet) : []).map((each) => [each, each] as const),
      ]}
      onChange={(groupsFrom) => setRules({ groupsFrom })}
    />
  ),
  names: Lists,
  switch: ({ planning, name }: ControlProps<Switch>) => (
    <Checkbox
      label={LABELS[name]}
      value={planning.rules[name]}
      onChange={(value) => planning.setRules({ [name]: value })}
    />
  ),
  fill: ({ planning }) => (
    <Select<Rules["fill"]>
      label={LABELS.fill}
      value={planning.rules.fill}
      options={[
        ["", "Avoid it"],
        ["all", "Allow none"],
        ["some", "Allow it"],
      ]}
      onChange={(fill) => planning.setRules({ fill })}
    />
  ),
  aim: ({ planning }) => (
    <Select<Rules["prefer"]>
      label={LABELS.prefer}
      value={planning.rules.prefer}
      options={[["", "Choose for me"], ...AIM_OPTIONS]}
      onChange={(prefer) => planning.setRules({ prefer })}
    />
  ),
};

export function Controls({ planning, names }: { planning: Planning; names: RuleName[] }) {
  return (
    <div class="fields">
      {names.map((name) => {
        const Control = CONTROLS[FIELDS[name].kind];
        return <Control key={name} planning={planning} name={name as never} />;
      })}
    </div>
  );
}
