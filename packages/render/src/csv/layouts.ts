// Apart from the writers, so that the command can list them without loading those.
export const CSV_LAYOUTS = ["data", "meetings", "people"] as const;
