import { Rational } from "@rookcut/common";
import type { Branch, Case } from "./cases.ts";
import { MARGIN } from "./envies.ts";
import type { Examiner } from "./examine.ts";
import { MAX } from "./limits.ts";

interface Node {
  /** What its own leaf proves, and the better of that and what all its children prove. Infinite
   * is the envy of the best plan, and a finite bound is right but for rounding. */
  own: number;
  bound: number;
  leaf: string;
  branch: Branch | undefined;
  children: Node[] | undefined;
}

/** Parts of the best plan's envy. A limit loses only the work since the last that was reached. */
const TARGETS = [1, 8, 32, 64, 128, 192, 256, 384, 512, 640, 768, 896, 1024].map((k) => k / 1024);

const unexamined = (): Node => ({
  own: 0,
  bound: 0,
  leaf: "",
  branch: undefined,
  children: undefined,
});

/**
 * A proof that grows. Every node keeps a leaf for what is known of its case, so that the tree proves
 * some bound at every moment, and a higher target builds on the work for a lower one.
 */
export class ProofTree {
  /** Whether it cannot grow any more. */
  full = false;
  /** About what part of the cases has reached the current target, as if siblings were equally hard. */
  progress = 0;
  readonly #examiner: Examiner;
  readonly #root = unexamined();
  readonly #whole: Case;
  #nodes = 1;
  #operations = 0;
  #characters = 0;
  #work = 0;

  constructor(examiner: Examiner) {
    this.#examiner = examiner;
    this.#whole = examiner.cases.whole();
  }

  /** No plan has less envy: that of the examiner's best plan, or else a number of three digits. */
  get proved(): Rational {
    const { epsilon } = this.#examiner.best;
    if (epsilon.sign === 0 || this.#root.bound >= this.#goal) return epsilon;
    const bound = this.#root.bound - MARGIN;
    if (bound < MARGIN) return Rational.ZERO;
    let scale = 1;
    while (bound * scale < 100) scale *= 10;
    return Rational.of(Math.floor(bound * scale), scale);
  }

  get work(): number {
    return this.#work + this.#examiner.work;
  }

  /** Works towards the next target, until `work` reaches the limit or a better plan is found. */
  grow(limit: number): void {
    const targets = TARGETS.map((part) => part * this.#goal);
    const target = targets.find((each) => each > this.#root.bound) as number;
    const { best } = this.#examiner;
    const stop = () => this.full || this.work >= limit || this.#examiner.best !== best;
    const visit = (node: Node, current: Case, depth: number): number => {
      if (!node.branch) this.#examine(node, current, target);
      if (!node.branch) {
        // It is not examined twice in vain.
        this.full ||= node.bound < target && this.#examiner.best === best;
        return 0;
      }
      const cases = this.#examiner.cases.children(current, node.branch);
      this.#work += node.branch[0] === "cut" ? 1000 * current.owners.length : 1000;
      if (!node.children) {
        node.children = cases.map(unexamined);
        this.#nodes += cases.length;
        this.full ||= this.#nodes > MAX.steps || depth >= MAX.depth;
      }
      let [least, done] = [Infinity, 0];
      for (const [k, child] of node.children.entries()) {
        const part = child.bound < target && !stop() ? visit(child, cases[k], depth + 1) : 0;
        done += (child.bound < target ? part : 1) / cases.length;
        least = Math.min(least, child.bound);
      }
      node.bound = Math.max(node.own, least);
      return done;
    };
    this.progress = visit(this.#root, this.#whole, 0);
  }

  /** The fewest of its steps that show what it has `proved`, which must be positive. */
  steps(): string[] {
    const bound = Math.min(this.#root.bound, this.#goal);
    const steps: string[] = [];
    const write = ({ own, leaf, branch, children = [] }: Node) => {
      steps.push(own >= bound ? leaf : (branch as Branch).join(" "));
      if (own < bound) for (const child of children) write(child);
    };
    write(this.#root);
    return steps;
  }

  get #goal(): number {
    return this.#examiner.best.epsilon.toNumber() + MARGIN;
  }

  #examine(node: Node, current: Case, target: number): void {
    const { bound, leaf, operations, branch } = this.#examiner.examine(current, target);
    node.branch = branch;
    this.#operations += operations;
    this.#characters += leaf.length + `${branch}`.length;
    this.full ||= this.#operations > MAX.operations || this.#characters > MAX.characters;
    if (bound > node.own && !this.full) Object.assign(node, { own: bound, bound, leaf });
  }
}
