// What each step of annealing counts as. The search is bounded by this count and never by the clock,
// so that a seed gives the same plan on every machine. A unit is about one number read, which takes
// about a nanosecond. A figure that is too low makes that step use more than its part of the time.
export const WORK = {
  /** Drawing the kind of a move. */
  draw: 50,
  /** For each member of a group who is looked at as a partner in an exchange. */
  partner: 6,
  /** For each pair of an agent and a group, when cycles are cancelled. */
  arc: 4,
  /** For each meeting of a move, when the members' gain is estimated. */
  meeting: 20,
  /** For each entry of a general rota that a move changes, and may change back. */
  tally: 150,
  /** Trying a move of Jacobson and Matthews, besides copying the square. */
  boxes: 600,
  /** For each agent and meeting, when a move is valued for everyone. */
  share: 2,
  /** Any step that has a fixed cost, such as finding the cells of a slot. */
  call: 100,
  /** For each slot, when the spread of new slots is measured. */
  slot: 30,
  /** For each agent, when the members' gain from a moved slot is estimated. */
  slotEstimate: 4,
  /** For each agent and layer, when a moved slot is valued for everyone. */
  slotShare: 3,
  /** For each agent, when her favourite is found again, besides reading half of the groups. */
  rank: 10,
  /** For each agent, when the groups are repaired after a move. */
  repair: 15,
  /** What pricing an agent takes more under `wishes`, and again under general rules. */
  price: 12,
  /** For each agent, when a state is compared with the best. */
  record: 2,
  /** For each rule that is held against the exact times of a slot that moves. */
  interval: 300,
  /** Summing a value over a group's members, besides reading them. */
  sum: 10,
} as const;
