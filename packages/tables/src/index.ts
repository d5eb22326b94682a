export { tableReader } from "./api.ts";
export { COLUMN_ROLES, OPTION_VALUES } from "./options.ts";
export * from "./public.ts";
export { jsonText } from "./sheet/file.ts";
export { decodeText } from "./sheet/text.ts";
