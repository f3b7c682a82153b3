import { charactersOf } from "../../cells/characters";
import { withCommas } from "../../cells/diagnosis";
import { SiftError } from "../../cells/errors";
import { LIMITS } from "../../cells/limits";
import type { Result } from "../../reading/table/table";

const LONGEST_CHARACTER = 64;

/** Collects JSON text as one cell, or as many if `inParts`. */
export class JsonWriter {
  private readonly parts: string[] = [];
  private pieces: string[] = [];
  private length = 0;

  constructor(private readonly inParts = false) {}

  write(piece: string): void {
    this.pieces.push(piece);
    this.length += piece.length;
    while (this.length > LIMITS.textLength) this.cutPart();
  }

  finish(): Result {
    return { rows: [...this.parts, this.pieces.join("")].map((part) => [part]), keepsSpaces: true };
  }

  private cutPart(): void {
    if (!this.inParts) {
      throw new SiftError({
        cause: `The JSON would be over the limit of ${withCommas(LIMITS.textLength)} characters in a cell`,
        remedy: "add the option parts to split it over several rows",
      });
    }
    const text = this.pieces.join("");
    // The character that holds the first unit past the limit goes whole into the next part.
    const tail = charactersOf(text.slice(LIMITS.textLength - LONGEST_CHARACTER, LIMITS.textLength + 2));
    let cut = Math.min(text.length, LIMITS.textLength + 2);
    while (cut > LIMITS.textLength) cut -= tail.pop()?.length ?? 1;
    this.parts.push(text.slice(0, cut));
    this.pieces = [text.slice(cut)];
    this.length = text.length - cut;
  }
}
