/**
 * The rules by which tables are read. A saved file must keep matching the table that it was made
 * from, so a rule that changes an earlier reading applies only from its own edition on.
 */
export const EDITION = { first: 1, second: 2, current: 3 } as const;

export type Edition = (typeof EDITION)[keyof typeof EDITION];
