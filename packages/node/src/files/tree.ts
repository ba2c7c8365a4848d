import { MAX_DEPTH } from '@unmarshal/core/internal';
import { Problem, type Report, repeatedKey } from './problem.js';

/** A value in a JSON, YAML or JavaScript file. */
export interface Tree {
  /** An `Error` stands for a value that cannot be read. */
  value: Entries | Tree[] | Error | string | number | boolean | null | { opaque: unknown };
  /** How a number or boolean is written: `2.10`. */
  text?: string;
  /** YAML took a `#` in it for the start of a comment, where a colour may have been meant. */
  hasLostColor?: boolean;
  line?: number | undefined;
}

export type Entries = Map<string, Tree>;

export const tooDeep = (line?: number): Problem => new Problem(`is nested more than ${MAX_DEPTH} deep`, line);

/** The later of a repeated key wins. */
export function addEntry(entries: Entries, key: string, tree: Tree, report: Report): void {
  const earlier = entries.get(key);
  if (earlier) report(repeatedKey(earlier.line, tree.line));
  entries.set(key, tree);
}
