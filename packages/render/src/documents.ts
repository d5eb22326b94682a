// All that plain text does not need. As one module it is one file of a bundle, and finding many
// small files would slow the start of every command.

export { historyOf } from "./calendar/history.ts";
export { calendar } from "./calendar/index.ts";
export { csv } from "./csv/index.ts";
export { handout, handoutParts } from "./handout/index.ts";
export { poster } from "./pictures/poster.ts";
export { report } from "./report/index.ts";
export { changesBetween } from "./wording/changes.ts";
export { outcome } from "./wording/outcome.ts";
export { people } from "./wording/people.ts";
