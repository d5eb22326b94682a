export const EXIT = { done: 0, claimFalse: 1, badInput: 2, notFound: 3, bug: 70 } as const;
