/** For each layer its intervals, as the solvers hand them to a preference function. */
export type Piece = readonly (readonly {
  readonly from: number;
  readonly to: number;
  readonly exact: readonly [from: string, to: string];
}[])[];

/** The same agents as `solvePreferences` takes. */
export interface Agent {
  readonly name: string;
  choose?(pieces: readonly Piece[]): unknown;
  value?(piece: Piece): unknown;
  readonly scale?: number | bigint | string;
}

/** The same problem as `solvePreferences` takes. */
export interface Problem {
  readonly groups?: number;
  readonly layers: readonly string[];
  readonly time?: readonly (number | bigint | string)[];
  readonly agents: readonly Agent[];
}
