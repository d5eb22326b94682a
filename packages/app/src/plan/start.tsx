import { useId, useState } from "preact/hooks";
import { Button, Field } from "../shell/controls.tsx";
import { chooseFile } from "../shell/opening.tsx";
import { useStored } from "../shell/storage.ts";
import type { Opener } from "../shell/use-opener.ts";
import { EXAMPLES, type Example } from "./examples.ts";
import type { Planning } from "./use-planning.ts";

const NOTHING_TYPED = {
  pasted: "",
  agents: "",
  layers: "",
  from: "09:00",
  to: "12:00",
  step: "30",
};

/** The ways to get ratings onto the page. */
export function Start({ planning, opener }: { planning: Planning; opener: Opener }) {
  const [typed, update] = useStored("start", NOTHING_TYPED);
  const [way, setWay] = useState(typed.pasted ? "paste" : typed.agents ? "blank" : undefined);
  const id = useId();
  const field = (key: keyof typeof typed) => ({
    value: typed[key],
    onChange: (value: string) => update({ [key]: value }),
  });
  async function startExample({ name, text, rules }: Example): Promise<void> {
    if (await opener.openText(text, name)) planning.setPreset(rules);
  }
  const { pasted, layers, ...blank } = typed;
  return (
    <>
      <div class="dropzone">
        <p class="lead">Drop a spreadsheet here</p>
        <p class="muted">
          It says how much each person likes each activity or time: Excel, CSV, or the export of a
          poll or a form.
        </p>
        <div class="row">
          <Button kind="primary" onClick={chooseFile}>
            Choose a spreadsheet
          </Button>
          <Button onClick={() => setWay("paste")}>Paste cells</Button>
          <Button onClick={() => setWay("blank")}>Type them in</Button>
        </div>
      </div>
      {way === "paste" && (
        <div class="way">
          <div class="field">
            <label for={id}>Cells copied from a spreadsheet, with their headings</label>
            <textarea
              id={id}
              rows={6}
              wrap="off"
              value={pasted}
              placeholder={"Name,9:00-10:00,10:00-11:00\nAda,yes,no\nBo,maybe,yes"}
              onInput={({ currentTarget }) => update({ pasted: currentTarget.value })}
            />
          </div>
          <Button disabled={pasted.trim() === ""} onClick={() => opener.openText(pasted)}>
            Read the cells
          </Button>
        </div>
      )}
      {way === "blank" && (
        <div class="way">
          <div class="fields">
            <Field
              label="People"
              placeholder="Ada, Bo, Cy"
              hint="Their names, or how many"
              {...field("agents")}
            />
            <Field label="Activities" placeholder="Pool, Court" {...field("layers")} />
            <Field label="First time" type="time" {...field("from")} />
            <Field label="Last time" type="time" {...field("to")} />
            <Field label="Minutes in a column" numeric {...field("step")} />
          </div>
          <Button
            disabled={blank.agents.trim() === ""}
            onClick={() => planning.startBlank({ ...blank, layers: layers.trim() || undefined })}
          >
            Make the sheet
          </Button>
        </div>
      )}
      <h3>Or try an example</h3>
      <div class="examples">
        {EXAMPLES.map((example) => (
          <Button key={example.name} onClick={() => startExample(example)}>
            <strong>{example.name}</strong> <span class="muted">{example.about}</span>
          </Button>
        ))}
      </div>
    </>
  );
}
