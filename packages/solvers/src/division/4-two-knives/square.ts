// Section 4.1 of the paper: the unit square of divisions by two knives, and its labels. The answers
// are checked on the way for the monotonicity that the proofs rely on.
import type { Division } from "@rookcut/common";
import { InputError, notice, Rational, range, sum } from "@rookcut/common";
import type { Answers } from "../2-preferences/answers.ts";
import { isEmpty, type PreferenceOracle, type Setting } from "../2-preferences/oracle.ts";
import { USE_WALK } from "../2-preferences/remedies.ts";

/** The long knife x and the short knife y, in steps of the grid. */
export type Corner = readonly [x: bigint, y: bigint];

/** How many voters colour a vertex with the paper's pieces 1, 2 and 3. It is (n − 1) f̄. */
export type Label = readonly number[];

/** The group of each of the paper's pieces. On one layer they lie in the order 1, 3, 2. */
export function groupsOfPieces({ layers }: Setting): number[] {
  return layers === 1 ? [0, 2, 1] : [0, 1, 2];
}

/** The unit square, cut into `grid`² basic squares, and its labels. */
export class UnitSquare {
  readonly grid: bigint;
  /** The layer that the short knife cuts. */
  readonly top: number;
  readonly #oracle: PreferenceOracle;
  readonly #groups: readonly number[];
  /** The vertices asked so far on each basic line, from the bottom up. */
  readonly #lines = new Map<bigint, { y: bigint; answers: Answers; label: Label }[]>();

  constructor(oracle: PreferenceOracle, grid: bigint, top: number) {
    this.grid = grid;
    this.top = top;
    this.#oracle = oracle;
    this.#groups = groupsOfPieces(oracle.setting);
  }

  /** Figure 5 of the paper. */
  division([x, y]: Corner): Division<Rational> {
    const { layers, span } = this.#oracle.setting;
    const [start, end] = span;
    const [long, short] = [x, y].map((steps) =>
      start.plus(end.minus(start).times(Rational.of(steps, this.grid))),
    );
    const later = x > y ? long : short;
    const between = (from: Rational, to: Rational): [Rational, Rational][] =>
      from.equals(to) ? [] : [[from, to]];
    const pieces = [
      [between(start, short), []],
      [between(later, end), between(start, long)],
      [between(short, later), between(long, end)],
    ];
    return this.#groups.map((piece) =>
      this.top === 0 ? pieces[piece].slice(0, layers) : pieces[piece].toReversed(),
    );
  }

  async label([x, y]: Corner): Promise<Label> {
    const line = this.#lines.get(x) ?? [];
    this.#lines.set(x, line);
    const index = line.findLastIndex((vertex) => vertex.y <= y);
    if (line[index]?.y === y) return line[index].label;

    // Ask, break ties as the paper does, and check that every voter is hungry.
    const division = this.division([x, y]);
    const answers = await this.#oracle.ask(division);
    const priority = (x <= y ? [0, 1, 2] : [0, 2, 1])
      .map((piece) => this.#groups[piece])
      .filter((group) => !isEmpty(division[group]));
    const counts = answers.label(priority);
    if (sum(counts) < this.#oracle.setting.voters) {
      this.#requireNone(
        (voter) => !priority.some((group) => answers.prefers(voter, group)),
        "she prefers an empty piece to all others",
      );
    }
    const label = this.#groups.map((group) => counts[group]);
    line.splice(index + 1, 0, { y, answers, label });

    // Up a line, piece 1 grows and the others shrink, so no voter may give it up.
    for (const k of [index, index + 1]) {
      const [low, high] = [line[k], line[k + 1]];
      if (!low || !high || low.y === 0n) continue;
      this.#requireNone(
        (voter) => low.answers.prefers(voter, 0) && !high.answers.prefers(voter, 0),
        "she gave up a piece when it grew and the others shrank",
      );
    }
    return label;
  }

  /** Most voters take the top layer at (0, 1). If too few do at (x, 1), one has given it up. */
  async whyLemma9Fails(x: bigint): Promise<InputError> {
    const oracle = this.#oracle;
    const whole = await oracle.ask(this.division([0n, this.grid]));
    const cut = await oracle.ask(this.division([x, this.grid]));
    const leavers = range(oracle.setting.voters).filter(
      (voter) => whole.prefers(voter, 0) && !cut.prefers(voter, 0),
    );
    const cause = "she gave up a whole layer when the other was cut in two";
    // A valuation then puts a part of the bottom layer above the whole of it.
    const valuer = leavers.find((voter) => !oracle.onlyChooses(voter));
    if (valuer !== undefined) return notMonotone(oracle.who(valuer), cause);
    const [voter] = leavers;
    const reading = whole.prefers(voter, 2)
      ? "A monotone choice function that ties the two whole layers, as hers does, may do so"
      : "That is not monotone, unless she ties the two whole layers and returned only one";
    return new Lemma9Error(
      notice(
        oracle.who(voter),
        `${cause}. ${reading}; the paper's Lemma 9, which two-knives needs, is false for such ties`,
        USE_WALK,
      ),
    );
  }

  #requireNone(violates: (voter: number) => boolean, cause: string): void {
    for (let voter = 0; voter < this.#oracle.setting.voters; voter++) {
      if (violates(voter)) throw notMonotone(this.#oracle.who(voter), cause);
    }
  }
}

/** Algorithm 1 cannot go on, although the preferences may be all that Theorem 2 asks. */
export class Lemma9Error extends InputError {}

function notMonotone(place: string, cause: string): InputError {
  return new InputError(
    notice(
      place,
      `${cause}, which is not monotone, and two-knives needs monotone preferences`,
      USE_WALK,
    ),
  );
}

/** The layer that at least half of the voters weakly prefer to the other. */
export async function topLayer(oracle: PreferenceOracle): Promise<number> {
  const { layers, voters } = oracle.setting;
  if (layers === 1) return 0;
  const uncut = new UnitSquare(oracle, 1n, 0);
  const [first] = await uncut.label([0n, 1n]);
  return 2 * first >= voters ? 0 : 1;
}
