import { counted } from "@rookcut/common";
import { useEffect, useMemo, useRef } from "preact/hooks";
import type { Offer, Sharing } from "../jobs/questions.ts";
import { Button, Field, groupColour, Name, Problem, Select } from "../shell/controls.tsx";
import { bad, busy, idle, useStatus, verdictStatus } from "../shell/status.tsx";
import { useStored } from "../shell/storage.ts";
import { useComputed } from "../shell/use-job.ts";
import { Cake } from "./figures.tsx";

const START = {
  names: "Ada, Bo, Cy",
  layers: "Music room",
  from: "09:00",
  to: "17:00",
  precision: 30,
  /** Null until they begin. */
  answers: null as number[] | null,
};

type Typed = typeof START;

interface Props {
  typed: Typed;
  update: (change: Partial<Typed>) => void;
}

const itemsIn = (text: string) =>
  text
    .split(",")
    .map((item) => item.trim())
    .filter(Boolean);
const minutesOf = (time: string) => 60 * Number(time.slice(0, 2)) + Number(time.slice(3, 5));

/** Or what is wrong with it. */
function sharingOf({ precision, from, to, ...lists }: Typed): Sharing | string {
  const [names, layers] = [itemsIn(lists.names), itemsIn(lists.layers)];
  if (names.length < 2 || names.length > 4) return "Give two to four names, with commas between.";
  if (layers.length === 0) return "Say what is shared.";
  if (!from || !to || from >= to) return "The end must come after the start.";
  return { names, layers, span: [minutesOf(from), minutesOf(to)], precision };
}

export function Interview() {
  const [typed, update] = useStored("questions", START);
  const { names, layers, from, to, precision, answers } = typed;
  const sharing = useMemo(() => sharingOf(typed), [names, layers, from, to, precision]);
  const estimate = useComputed("estimate", typeof sharing === "string" ? undefined : sharing);
  const shared = { typed, update, estimate: estimate.pending ? undefined : estimate.output };
  return (
    <section class="card">
      <h2>Which piece would you take?</h2>
      {answers && typeof sharing !== "string" ? (
        <Questions {...shared} sharing={sharing} answers={answers} />
      ) : (
        <Setup
          {...shared}
          problem={typeof sharing === "string" ? sharing : estimate.problem?.cause}
        />
      )}
    </section>
  );
}

type Estimated = Props & { estimate: { usual: number; most: number } | undefined };

function Setup({ typed, update, estimate, problem }: Estimated & { problem: string | undefined }) {
  useStatus(idle("Two to four people share one screen, and nobody gives any ratings."));
  const field = (key: "names" | "layers" | "from" | "to") => ({
    value: typed[key],
    onChange: (value: string) => update({ [key]: value }),
  });
  return (
    <>
      <p class="muted intro">
        The search shows divisions of the time, and asks each of you which piece you like best. It
        ends when everyone can have a piece that they chose. The last person named only picks at the
        end.
      </p>
      <div class="fields">
        <Field label="Who shares" hint="Two to four names" {...field("names")} />
        <Field
          label="What is shared"
          hint="One thing or more, such as Piano, Drums"
          {...field("layers")}
        />
        <Field label="From" type="time" {...field("from")} />
        <Field label="Until" type="time" {...field("to")} />
        <Select
          label="Fair to within"
          value={typed.precision}
          options={[60, 30, 15, 5, 1].map((minutes) => [minutes, counted(minutes, "minute")])}
          onChange={(precision) => update({ precision })}
        />
      </div>
      {problem && <p class="notice">{problem}</p>}
      <div class="row">
        <Button kind="primary" disabled={!estimate} onClick={() => update({ answers: [] })}>
          Begin
        </Button>
        <p aria-live="polite">
          {estimate && (
            <>
              <strong>About {counted(estimate.usual, "question")} in all.</strong>{" "}
              <span class="muted">Simulated people needed up to {estimate.most}.</span>
            </>
          )}
        </p>
      </div>
    </>
  );
}

const letterOf = (piece: number) => "ABCD"[piece];

function Questions({
  typed,
  update,
  estimate,
  sharing,
  answers,
}: Estimated & { sharing: Sharing; answers: number[] }) {
  const { names, layers, precision } = sharing;
  const { input, output, pending, problem } = useComputed(
    "interview",
    useMemo(() => ({ sharing, answers }), [sharing, answers]),
  );
  const heading = useRef<HTMLHeadingElement>(null);
  useEffect(() => heading.current?.focus({ preventScroll: true }), [output]);
  const result = output && "owners" in output ? output : undefined;
  // The question on screen is the old one until the next arrives.
  const answered = input?.answers.length ?? 0;
  const within = `to within ${counted(precision, "minute")}`;

  const expected = estimate && answered < estimate.usual ? ` of about ${estimate.usual}` : "";
  let status = output ? idle(`Question ${answered + 1}${expected}.`) : busy("Searching…");
  if (result) {
    const headline = `Verified against your answers: envy-free${result.exact ? "" : ` ${within}`}.`;
    status = verdictStatus({ ok: true, headline, tone: result.exact ? "exact" : "approximate" });
  }
  useStatus(problem ? bad("The search has stopped.") : status);

  const cake = (offer: Offer, nameOf: (piece: number) => string) => (
    <Cake strips={offer.strips} layers={layers} ends={[typed.from, typed.to]} nameOf={nameOf} />
  );
  return (
    <>
      <Problem notice={problem} />
      {output && "person" in output && (
        <>
          <h3 class="turn" ref={heading} tabIndex={-1}>
            <Name text={names[output.person]} />, it is your turn
          </h3>
          {cake(output, letterOf)}
          <div class="pieces">
            {output.pieces.map(({ piece, parts }) => (
              <button
                type="button"
                key={piece}
                style={groupColour(piece)}
                onClick={() => pending || update({ answers: [...answers, piece] })}
              >
                <Piece name={`Take ${letterOf(piece)}`} parts={parts} />
              </button>
            ))}
          </div>
        </>
      )}
      {result && (
        <>
          <h3 class="turn" ref={heading} tabIndex={-1}>
            Done, after {counted(answered, "question")}
          </h3>
          {cake(result, (piece) => names[result.owners[piece]])}
          <div class="pieces">
            {result.owners.map((owner, group) => (
              <div key={owner} style={groupColour(group)}>
                <Piece
                  name={names[owner]}
                  parts={result.pieces.find(({ piece }) => piece === group)?.parts ?? ["Nothing"]}
                />
              </div>
            ))}
          </div>
          <p class="muted">
            {result.exact
              ? "Each of you chose your own piece of this very division."
              : `Each of you chose your own piece, in this division or in one whose changeovers are the same ${within}.`}
          </p>
        </>
      )}
      <div class="row">
        <Button
          disabled={answers.length === 0}
          onClick={() => update({ answers: answers.slice(0, -1) })}
        >
          Take back an answer
        </Button>
        <Button kind="quiet" onClick={() => update({ answers: null })}>
          Start again
        </Button>
      </div>
    </>
  );
}

function Piece({ name, parts }: { name: string; parts: string[] }) {
  return (
    <>
      <strong>
        <Name text={name} />
      </strong>
      {parts.map((part) => (
        <Name key={part} text={part} />
      ))}
    </>
  );
}
