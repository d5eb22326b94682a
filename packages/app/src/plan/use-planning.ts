import type { AnyPlan } from "@rookcut/common";
import type { BlankGridOptions } from "@rookcut/tables";
import { useState } from "preact/hooks";
import type { Move } from "../jobs/arrangement.ts";
import type { CertificateFile } from "../jobs/open.ts";
import { fieldsFor, LABELS, type RuleName, type Rules } from "../jobs/rules.ts";
import type { Read } from "../jobs/tables.ts";
import { useHistory } from "../shell/history.ts";
import { useStored } from "../shell/storage.ts";
import { useComputed, useTask } from "../shell/use-job.ts";
import { needsGroups } from "./grouping.ts";
import {
  isHandmade,
  isOutdated,
  keepsTimetable,
  NO_WORK,
  restored,
  rulesToPlan,
  type Work,
  withReading,
} from "./work.ts";

export type Planning = ReturnType<typeof usePlanning>;

/** The ratings, the rules and the plan, and all that can be done to them. */
export function usePlanning() {
  const [work, , store] = useStored("timetable", NO_WORK, restored);
  const history = useHistory(work, store);
  const { act, update, current } = history;
  const [search, advice, loading] = [useTask(), useTask(), useTask()];
  const [isAsked, setAsked] = useState(false);
  const { sheet, rules, draft } = work;
  const review = useComputed("review", draft);
  // A new name or a change by hand leaves the plan's rota alone, and the last view stays meanwhile.
  const view = review.input?.plan.rota === draft?.plan.rota ? review.output : undefined;
  const outdated = isOutdated(work);

  function stopAll(): void {
    for (const task of [search, advice, loading]) task.cancel();
    setAsked(false);
  }

  /** Puts other work in the place of this. */
  function replace(next: (old: Work) => Work): void {
    stopAll();
    const blank = {
      draft: undefined,
      preset: undefined,
      issued: undefined,
      keeps: undefined,
      hasNewPeople: false,
    };
    const [old, now] = [current(), next(current())];
    const lost = old.sheet?.title === now.sheet?.title ? undefined : old.sheet?.title;
    act({ what: "opening a file", lost }, () => ({ ...blank, ...now }));
  }

  async function plan(keeps = keepsTimetable(current())): Promise<void> {
    const asked = current();
    if (!asked.sheet) return;
    stopAll();
    if (needsGroups(asked.sheet, asked.rules)) return setAsked(true);
    const typed = rulesToPlan(asked);
    const kept = keeps ? asked.draft : undefined;
    const found = await search.run("plan", { sheet: asked.sheet, rules: typed, kept });
    if (!found) return;
    act({ what: "planning" }, (now) => ({
      notes: found.notes,
      draft: { ...found.draft, before: kept && (asked.issued ?? kept.before ?? kept.plan) },
      rules: {
        ...now.rules,
        pins: now.rules.pins === asked.rules.pins ? typed.pins : now.rules.pins,
      },
      isEdited: now.sheet !== asked.sheet,
      issued: keeps ? now.issued : undefined,
      hasNewPeople: false,
    }));
    if (keeps) return;
    const loosened = await advice.run("advise", found.draft);
    update(({ draft }) =>
      draft?.plan === found.draft.plan ? { draft: { ...draft, advice: loosened } } : {},
    );
  }

  return {
    ...work,
    search,
    loading,
    review,
    view,
    isOutdated: outdated,
    /** An outdated timetable is not handed out by mistake, unless that would strand work. */
    canSave: draft !== undefined && !search.busy && (!outdated || isHandmade(draft)),
    keeps: keepsTimetable(work),
    isAsking: isAsked && sheet !== undefined && needsGroups(sheet, rules),
    isAdvising: advice.busy === true,
    done: history.done,
    undone: history.undone,
    act,
    plan,
    undo() {
      stopAll();
      history.undo();
    },
    redo() {
      stopAll();
      history.redo();
    },
    start: (read: Read) => replace((old) => withReading(old, read)),
    setPreset: (preset: Rules) =>
      update(() => ({ rules: preset, preset, draft: undefined, issued: undefined })),
    setKeeps: (keeps: boolean) => update(() => ({ keeps })),
    issue: (issued: AnyPlan) => update(() => ({ issued })),
    async startBlank(options: BlankGridOptions) {
      const made = await loading.run("blank", options);
      if (made) replace((old) => withReading(old, { sheet: made }));
    },
    async resume(file: CertificateFile) {
      const resumed = await loading.run("resume", file);
      if (resumed)
        replace(() => ({
          ...NO_WORK,
          ...resumed,
          preset: resumed.rules,
          issued: resumed.draft?.plan,
        }));
    },
    /** Typing in one field is undone as one. */
    setRules(change: Partial<Rules>, typedIn?: string) {
      const [name, ...others] = Object.keys(change) as RuleName[];
      const what = typedIn ?? (others.length > 0 ? "the rules" : LABELS[name]);
      const continues = typedIn !== undefined || typeof change[name] === "string";
      act({ what, continues }, (old) => ({ rules: { ...old.rules, ...change } }));
    },
    rearrange(move: Move, continues = false) {
      if (search.problem) search.cancel();
      act({ what: "the change by hand", continues }, ({ draft, issued }) => {
        if (!draft) return {};
        const { slots, rota, assignment } = draft.changed ?? draft.plan;
        const now = { slots, rota, assignment };
        return {
          draft: { ...draft, before: issued ?? draft.before, changed: { ...now, ...move(now) } },
        };
      });
    },
    dropChanges() {
      act({ what: "dropping the changes by hand" }, ({ draft }) => ({
        draft: draft && { ...draft, changed: undefined },
      }));
    },
    takeAlternative() {
      if (!draft?.alternative || !draft.prefer) return;
      const { plan, prefer } = draft.alternative;
      const alternative = { plan: draft.plan, prefer: draft.prefer };
      const typed = { ...rules, prefer };
      act({ what: "the choice of timetable" }, () => ({
        rules: typed,
        draft: { plan, prefer, typed, alternative },
      }));
    },
    takeAdvice() {
      if (!draft?.advice) return;
      const { rule, plan } = draft.advice;
      const fields = fieldsFor(plan.rules);
      const { minSlot, maxSlot } = fields;
      const loosened =
        rule === "length" ? { length: "", minSlot, maxSlot } : { [rule]: fields[rule] };
      const typed = { ...rules, ...loosened } as Rules;
      act({ what: "loosening a rule" }, () => ({
        rules: typed,
        draft: { plan, typed },
        notes: [],
      }));
    },
  };
}
