import { plain } from "@rookcut/common";
import { useMemo, useState } from "preact/hooks";
import { LABELS } from "../jobs/rules.ts";
import { Button, Name } from "../shell/controls.tsx";
import { NameMenu } from "../shell/long-lists.tsx";
import type { Planning } from "./use-planning.ts";

/** Everyone's name. The list stays the same one while only ratings are typed, so menus are not redrawn. */
export function useNames({ sheet }: Planning): string[] {
  const names = sheet?.people.map(({ name }) => name) ?? [];
  return useMemo(() => names, [names.join("\n")]);
}

/** Lists of people. One of fewer than two is still being made, and is no rule. */
export function Lists(props: { planning: Planning; name: "together" | "apart" }) {
  const { planning, name: rule } = props;
  const { rules, setRules } = planning;
  const [label, lists, everyone] = [LABELS[rule], rules[rule], useNames(planning)];
  const set = (k: number, names: string[]) =>
    setRules({ [rule]: lists.toSpliced(k, 1, names).filter(({ length }) => length > 0) });
  const isWhole = lists.every(({ length }) => length > 1);
  return (
    <fieldset class="lists">
      <legend>{label}</legend>
      {[...lists, ...(isWhole ? [[]] : [])].map((names: string[], k) => (
        <div class="row" key={k}>
          {names.map((name) => (
            <button
              type="button"
              class="chip"
              key={name}
              aria-label={plain(`Take ${name} off this list`)}
              onClick={() => set(k, names.toSpliced(names.indexOf(name), 1))}
            >
              <Name text={name} /> ×
            </button>
          ))}
          <PersonPicker
            label={`${label}, list ${k + 1}`}
            prompt={names.length > 0 ? "and…" : k > 0 ? "Another list…" : "Choose someone…"}
            names={everyone}
            onPick={(name) => names.includes(name) || set(k, [...names, name])}
          />
        </div>
      ))}
    </fieldset>
  );
}

/** A menu with a button, since the arrow keys change a closed menu at every press. */
function PersonPicker(props: {
  label: string;
  prompt: string;
  names: string[];
  onPick: (name: string) => void;
}) {
  const { onPick, ...menu } = props;
  const [chosen, setChosen] = useState("");
  const name = props.names.includes(chosen) ? chosen : "";
  return (
    <span class="row picker">
      <NameMenu {...menu} value={name} onChange={setChosen} />
      <Button
        label={`Add to ${props.label}`}
        onClick={() => {
          if (name) onPick(name);
          setChosen("");
        }}
      >
        Add
      </Button>
    </span>
  );
}
