// The rules about one person each: what she cannot have, and what she must.
import { type Cannot, list, type Pin } from "@rookcut/common";
import type { TimeSpan } from "@rookcut/solvers";
import type { ComponentChildren } from "preact";
import { useState } from "preact/hooks";
import { offeredIn } from "../jobs/activities.ts";
import { pinsOf } from "../jobs/arrangement.ts";
import { LABELS } from "../jobs/rules.ts";
import { periodsOf, spanText } from "../jobs/spans.ts";
import { Button, Menu, safe } from "../shell/controls.tsx";
import { NameMenu, useSearch } from "../shell/long-lists.tsx";
import { groupNamesIn } from "./grouping.ts";
import { useNames } from "./lists.tsx";
import type { Planning } from "./use-planning.ts";

interface EntriesProps {
  planning: Planning;
  name: "cannot" | "pins";
  /** Each rule as a sentence. Those past the end of the rule's own list were made by hand. */
  sentences: string[];
  /** The rest of the sentence that starts with a name. */
  children: ComponentChildren;
  /** Undefined until that sentence is whole. */
  entryFor: ((agent: string) => Cannot<TimeSpan> | Pin) | undefined;
}

function Entries({ planning, name, sentences, children, entryFor }: EntriesProps) {
  const [label, entries, names] = [LABELS[name], planning.rules[name], useNames(planning)];
  const [chosen, setChosen] = useState("");
  const agent = names.includes(chosen) ? chosen : "";
  const { shown, controls } = useSearch([...sentences.keys()], "rules", (k) => sentences[k]);
  const set = (next: unknown[]) => planning.setRules({ [name]: next });
  return (
    <fieldset class="lists">
      <legend>{label}</legend>
      {controls}
      <div class="row">
        {shown.map((k) =>
          k < entries.length ? (
            <button
              type="button"
              class="chip"
              key={k}
              aria-label={safe(`Remove: ${sentences[k]}`)}
              onClick={() => set(entries.toSpliced(k, 1))}
            >
              {safe(sentences[k])} ×
            </button>
          ) : (
            <span class="tag" key={k}>
              {safe(sentences[k])} (moved by hand)
            </span>
          ),
        )}
      </div>
      <div class="row">
        <NameMenu
          label={`${label}: who`}
          prompt="Choose someone…"
          names={names}
          value={agent}
          onChange={setChosen}
        />
        {children}
        <Button
          label={`Add to ${label}`}
          disabled={!agent || !entryFor}
          onClick={() => {
            set([...entries, entryFor?.(agent)]);
            setChosen("");
          }}
        >
          Add
        </Button>
      </div>
    </fieldset>
  );
}

export function CannotRules({ planning }: { planning: Planning }) {
  const { sheet, rules } = planning;
  const [layer, setLayer] = useState<string>();
  const [typed, setTyped] = useState("");
  if (!sheet) return null;
  const time = typed.trim() || undefined;
  const hours = sheet.frame.clock || sheet.columns.length === 0 ? "9:00-10:00" : "40-60";
  const sentences = rules.cannot.map(({ agent, layer, time }) => {
    const when = time == null ? "" : ` during ${spanText(time, sheet, rules)}`;
    return `${agent} cannot ${layer == null ? "come" : `have ${layer}`}${when}`;
  });
  return (
    <Entries
      {...{ planning, sentences }}
      name="cannot"
      entryFor={layer || time ? (agent) => ({ agent, layer, time }) : undefined}
    >
      cannot have
      <Menu
        label={`${LABELS.cannot}: what`}
        value={layer}
        options={[
          [undefined, "anything"],
          ...offeredIn(sheet, rules).map((each) => [each, each] as const),
        ]}
        onChange={setLayer}
      />
      during
      <input
        type="text"
        aria-label={`${LABELS.cannot}: when`}
        placeholder={`any time, or ${periodsOf(sheet, rules) ? "period 2" : hours}`}
        autocomplete="off"
        value={typed}
        onInput={({ currentTarget }) => setTyped(currentTarget.value)}
      />
    </Entries>
  );
}

/** Past this many, a menu of slots or of groups would be of no use. */
const MOST_LISTED = 100;

export function PinRules({ planning }: { planning: Planning }) {
  const { sheet, rules, draft } = planning;
  const [chosen, setChosen] = useState(0);
  const [slot, setSlot] = useState<number>();
  if (!sheet) return null;
  const groups = groupNamesIn(sheet, rules).slice(0, MOST_LISTED);
  const places: Omit<Pin, "agent">[] = [
    ...offeredIn(sheet, rules).map((layer) => ({ layer })),
    ...groups.map((_, group) => ({ group })),
  ];
  const place = places[chosen] ?? places[0];
  const slots = Number(rules.slots) || draft?.plan.slots.length || sheet.columns.length || 1;
  const groupName = (group: number) => groups[group] ?? `group ${group + 1}`;
  const slotName = (k: number) => `${sheet.columns.length > 0 ? "slot" : "period"} ${k + 1}`;
  const byHand = draft?.changed ? pinsOf(draft.plan, draft.changed) : [];
  const sentences = [...rules.pins, ...byHand].map(({ agent, layer, slot, group }) =>
    group == null
      ? `${agent} has ${layer}${slot == null ? "" : ` in ${slotName(slot)}`}`
      : `${agent} is in ${groupName(group)}`,
  );
  return (
    <Entries
      {...{ planning, sentences }}
      name="pins"
      entryFor={(agent) => (place.layer == null ? { agent, ...place } : { agent, ...place, slot })}
    >
      must have
      <Menu
        label={`${LABELS.pins}: what`}
        value={places.indexOf(place)}
        options={places.map(({ layer, group }, k) => [
          k,
          layer ?? `a place in ${groupName(group as number)}`,
        ])}
        onChange={setChosen}
      />
      {place.layer != null && (
        <Menu
          label={`${LABELS.pins}: when`}
          value={slot}
          options={[
            [undefined, "at any time"],
            ...list(Math.min(slots, MOST_LISTED), (k) => [k, `in ${slotName(k)}`] as const),
          ]}
          onChange={setSlot}
        />
      )}
    </Entries>
  );
}
