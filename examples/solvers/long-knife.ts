// Cut and choose: the first agent stops one knife, across both layers, where she is indifferent.
import type { Answer, Domain, Instance } from "rookcut/lab";

export const domain: Domain = { groups: [2, 2], agents: [2, 2] };

export default function cutAndChoose({ layers, time, agents }: Instance): Answer {
  // Group 0 has the top layer before the knife and the bottom one after it; group 1 has the rest.
  const [top, bottom] = agents[0].values;
  const gains = top.map((value, t) => BigInt(value - (bottom?.[t] ?? 0)));

  // How much she prefers group 0. It ends as minus what it starts as, so it passes through 0.
  let lead = -gains.reduce((a, b) => a + b);
  let t = 0;
  while (lead * (lead + 2n * gains[t]) > 0n) lead += 2n * gains[t++];

  // The knife stands at the fraction part/whole of cell t.
  const [part, whole] = lead === 0n ? [0n, 1n] : [abs(lead), abs(2n * gains[t])];
  const knife = `${BigInt(time[t]) * whole + BigInt(time[t + 1] - time[t]) * part}/${whole}`;
  const [before, after] = [[[time[0], knife]], [[knife, time[time.length - 1]]]];
  return {
    division: [[before, after].slice(0, layers.length), [after, before].slice(0, layers.length)],
  };
}

const abs = (x: bigint) => (x < 0n ? -x : x);
