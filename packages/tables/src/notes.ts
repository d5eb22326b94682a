import { type Notice, sentenceOf } from "@rookcut/common";
import type { Notify } from "./sheet/sheet.ts";

/** Collects the notes of one reading, each only once. */
export class NoteLog {
  private readonly bySentence = new Map<string, Notice>();

  readonly notify: Notify = (place, cause, remedy) => {
    const notice = { ...(place && { place }), cause, ...(remedy && { remedy }) };
    this.bySentence.set(sentenceOf(notice), notice);
  };

  get notes(): string[] {
    return [...this.bySentence.keys()];
  }

  get notices(): Notice[] {
    return [...this.bySentence.values()];
  }
}
