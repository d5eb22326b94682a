import type { AnyPlanOptions } from "@rookcut/solvers";
import type { DeliveryOptions } from "../deliver.ts";
import type { InputOptions } from "../input/index.ts";

/** The flags that hold text, or the name of a file, where the library's options hold data. */
interface Typed {
  together?: string[];
  apart?: string[];
  cannot?: string[];
  pin?: string[];
  closed?: string[];
  activities?: string;
  rules?: string;
  keep?: string;
}

export type Flags = Typed &
  Omit<AnyPlanOptions, keyof Typed | "pins" | "groupNames"> &
  Omit<InputOptions, keyof Typed | "slots" | "from" | "to"> &
  DeliveryOptions;
