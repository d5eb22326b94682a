import { isolated, type Notice, plain } from "@rookcut/common";
import { colourOf } from "@rookcut/render";
import type { ComponentChildren } from "preact";
import { useEffect, useId, useRef } from "preact/hooks";
import { textOf } from "../jobs/notices.ts";

interface Labelled {
  label: string;
  hint?: string;
}

interface FieldProps extends Labelled {
  value: string;
  onChange: (value: string) => void;
  placeholder?: string;
  invalid?: boolean;
  type?: "time" | "date";
  numeric?: boolean;
}

export function Field({ label, hint, onChange, invalid, numeric, type, ...input }: FieldProps) {
  const id = useId();
  return (
    <div class="field">
      <label for={id}>{safe(label)}</label>
      <input
        {...input}
        id={id}
        type={type as "time"}
        inputMode={numeric ? "numeric" : undefined}
        autocomplete="off"
        aria-invalid={invalid}
        aria-describedby={hint && `${id}-hint`}
        onInput={({ currentTarget }) => onChange(currentTarget.value)}
      />
      {hint && <small id={`${id}-hint`}>{hint}</small>}
    </div>
  );
}

interface ChoiceProps<T> extends Labelled {
  value: T;
  options: readonly (readonly [value: T, text: string])[];
  onChange: (value: T) => void;
}

export function Select<T>({ label, hint, ...menu }: ChoiceProps<T>) {
  const id = useId();
  return (
    <div class="field">
      <label for={id}>{safe(label)}</label>
      <Menu {...menu} id={id} describedBy={hint && `${id}-hint`} />
      {hint && <small id={`${id}-hint`}>{hint}</small>}
    </div>
  );
}

interface MenuProps<T> extends Omit<ChoiceProps<T>, keyof Labelled> {
  /** For a menu whose place makes its meaning plain to those who see it. */
  label?: string;
  id?: string;
  describedBy?: string;
}

export function Menu<T>({ label, id, describedBy, value, options, onChange }: MenuProps<T>) {
  return (
    <select
      id={id}
      value={options.findIndex(([each]) => each === value)}
      aria-label={label && safe(label)}
      aria-describedby={describedBy}
      onChange={({ currentTarget }) => onChange(options[Number(currentTarget.value)][0])}
    >
      {options.map(([, text], k) => (
        <option key={k} value={k}>
          {safe(text)}
        </option>
      ))}
    </select>
  );
}

/** A few choices that are all in view. */
export function Switch<T>({ label, value, options, onChange }: ChoiceProps<T>) {
  const name = useId();
  return (
    <fieldset class="switch">
      <legend class="unseen">{label}</legend>
      {options.map(([each, text], k) => (
        <label key={k}>
          <input
            type="radio"
            name={name}
            checked={each === value}
            onChange={() => onChange(each)}
          />
          <span>{safe(text)}</span>
        </label>
      ))}
    </fieldset>
  );
}

const MOST_IN_VIEW = 6;

/** A switch, or a menu if there are too many choices to have them all in view. */
export const Choice = <T,>(props: ChoiceProps<T>) =>
  props.options.length > MOST_IN_VIEW ? <Select {...props} /> : <Switch {...props} />;

export function Checkbox(props: {
  label: string;
  value: boolean;
  onChange: (value: boolean) => void;
}) {
  return (
    <label class="checkbox">
      <input type="checkbox" checked={props.value} onChange={() => props.onChange(!props.value)} />
      {safe(props.label)}
    </label>
  );
}

interface ButtonProps {
  onClick: () => void;
  children: ComponentChildren;
  kind?: "primary" | "quiet";
  disabled?: boolean;
  label?: string;
  title?: string;
  pressed?: boolean;
}

export function Button({ kind, label, pressed, onClick, ...button }: ButtonProps) {
  return (
    <button
      {...button}
      type="button"
      class={kind}
      aria-label={label}
      aria-pressed={pressed}
      onClick={() => onClick()}
    />
  );
}

/** A name from a file, which can neither hide characters nor turn the text round it. */
export const Name = ({ text }: { text: string }) => <bdi>{plain(text)}</bdi>;

/** The same for a sentence, which may hold several names among times and numbers. */
export const safe = (text: string) => isolated(plain(text));

/** `Z_3`, `Z^14` and `Δ_{5,3}` with their indices lowered and raised. */
export const Formula = ({ text }: { text: string }) => (
  <span>
    {text.split(/([_^](?:\d+|\{[\d,]+\}))/).map((part, k) => {
      const Index = part[0] === "^" ? "sup" : "sub";
      return k % 2 === 0 ? part : <Index key={k}>{part.replace(/[_^{}]/g, "")}</Index>;
    })}
  </span>
);

export const sentence = (text: string) => text.charAt(0).toUpperCase() + text.slice(1);

export const groupColour = (group: number) => ({ "--group": colourOf(group) });

export function Problem(props: { notice: Notice | undefined; children?: ComponentChildren }) {
  const { notice, children } = props;
  const box = useRef<HTMLDivElement>(null);
  const text = notice && textOf(notice);
  useEffect(() => void box.current?.scrollIntoView({ block: "nearest" }), [text]);
  if (!notice || text === undefined) return null;
  // A place starts with the name of a file, which keeps its case.
  return (
    <div class="notice bad" ref={box}>
      <p role="alert">{safe(notice.place ? text : sentence(text))}</p>
      {children}
    </div>
  );
}

export function Notes({ items }: { items: readonly string[] }) {
  if (items.length === 0) return null;
  return (
    <ul class="notes">
      {items.map((item) => (
        <li key={item}>{safe(item)}</li>
      ))}
    </ul>
  );
}

/** A region that scrolls sideways, also by keyboard. */
export function Scroller({ label, children }: { label: string; children: ComponentChildren }) {
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: the arrow keys scroll it once it has the focus
    <section class="scroller" aria-label={label} tabIndex={0}>
      {children}
    </section>
  );
}

export const Rook = () => (
  <svg class="rook" viewBox="0 0 24 24" aria-hidden="true">
    <path d="M5 3h3.2v2.6h2.2V3h3.2v2.6h2.2V3H19v5.4l-2.4 2.2v6l2.9 2V21h-15v-2.4l2.9-2v-6L5 8.4z" />
  </svg>
);
