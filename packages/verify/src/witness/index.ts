import type { Certificate } from "../certificate.ts";
import { refuse } from "../errors.ts";
import type { Failure } from "../verdict.ts";

export function checkWitness({ witness }: Certificate): Iterable<Failure> {
  return witness === null ? [] : refuse("witness", "of an unknown kind");
}
