// Bounds on any text that is read: a file, a paste, or what a link unpacks to.
import { refuse } from "./error.ts";

export const MAX_MEGABYTES = 32;
export const MAX_BYTES = MAX_MEGABYTES * 2 ** 20;
export const MAX_DEPTH = 64;

export function checkSize(size: number, source: string): void {
  if (size > MAX_BYTES) refuse(source, (say) => say.tooLong(MAX_MEGABYTES));
}

/** For refusing a text before it is parsed. `pattern` is global, and matches no empty text. */
export function occursMoreThan(limit: number, pattern: RegExp, text: string): boolean {
  let count = 0;
  while (count <= limit && pattern.test(text)) count++;
  return count > limit;
}

/** The line, counted from 1, that holds the character at `offset`. */
export function lineAt(text: string, offset: number): number {
  let line = 1;
  for (let at = text.indexOf("\n"); at >= 0 && at < offset; at = text.indexOf("\n", at + 1)) line++;
  return line;
}
