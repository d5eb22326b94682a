import { Rational } from "@rookcut/common";
import { useRef } from "preact/hooks";
import type { Section } from "../jobs/chart.ts";
import type { Rearrange } from "./rearrange.ts";

const KEYS: Record<string, number> = {
  ArrowUp: -1,
  ArrowLeft: -1,
  ArrowDown: 1,
  ArrowRight: 1,
  PageUp: -6,
  PageDown: 6,
  Home: -Infinity,
  End: Infinity,
};

/** A changeover as a slider. */
export function Handle(props: {
  changeover: Section["changeovers"][number];
  onRearrange: Rearrange;
}) {
  const { name, time, ends, step, position, least, most, top, pixelsPerStep } = props.changeover;
  // The picture follows only once the verifier has seen a move, so `position` may lag behind.
  const sent = useRef<number | undefined>(undefined);
  const drag = useRef<{ y: number; from: number; hasMoved: boolean } | undefined>(undefined);

  function moveTo(steps: number, continues: boolean): boolean {
    const target = Math.min(Math.max(steps, least), most);
    if (target === (sent.current ?? position)) return false;
    sent.current = target;
    const moment = Rational.parse(step).times(Rational.of(target));
    props.onRearrange(({ slots }) => {
      const moved = structuredClone(slots);
      for (const { slot, side, after } of ends)
        moved[slot][side] = `${moment.plus(Rational.parse(after))}`;
      return { slots: moved };
    }, continues);
    return true;
  }

  return (
    <div
      class={ends.length > 1 ? "handle" : `handle side-${ends[0].side}`}
      style={{ top: `${top}px` }}
      role="slider"
      tabIndex={0}
      aria-label={name}
      aria-orientation="vertical"
      aria-valuemin={least}
      aria-valuemax={most}
      aria-valuenow={position}
      aria-valuetext={time}
      onKeyDown={(event) => {
        const by = KEYS[event.key];
        if (by === undefined) return;
        event.preventDefault();
        const now = sent.current ?? position;
        moveTo((by > 0 ? Math.floor(now) : Math.ceil(now)) + by, event.repeat);
      }}
      onPointerDown={({ currentTarget, pointerId, clientY }) => {
        currentTarget.setPointerCapture(pointerId);
        sent.current = undefined;
        drag.current = { y: clientY, from: position, hasMoved: false };
      }}
      onPointerMove={({ clientY }) => {
        const now = drag.current;
        if (!now || clientY === now.y) return;
        const steps = Math.round(now.from + (clientY - now.y) / pixelsPerStep);
        if (moveTo(steps, now.hasMoved)) now.hasMoved = true;
      }}
      onLostPointerCapture={() => {
        drag.current = undefined;
      }}
      onBlur={() => {
        sent.current = undefined;
      }}
    >
      <span>{time}</span>
    </div>
  );
}
