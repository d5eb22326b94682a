// The remedies for preferences or sizes that a search cannot take.
import type { Remedy } from "@rookcut/common";

/** `walk` takes any closed preferences. */
export const USE_WALK: Remedy = { option: "method", value: "walk", advice: "use walk" };

/** For a fault that a table of values can have too, which `pivot` then solves exactly. */
export const USE_PIVOT_OR_WALK: Remedy = { ...USE_WALK, advice: "use pivot or walk" };
