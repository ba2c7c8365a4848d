// The limits that keep reading a file quick and small. The option `allowLargeFiles` lifts them.
import { Problem } from './problem.js';

export interface Limits {
  areLifted: boolean;
  /** Ends the message about a limit. It is empty if the person who reads the message cannot pass the option. */
  advice: string;
}

export const getLimits = (allowLargeFiles: boolean | undefined): Limits => ({
  areLifted: !!allowLargeFiles,
  advice: '. To read it anyway, pass the option allowLargeFiles',
});

/** Rejects a file that is over a limit, unless the limits are lifted. */
export function rejectLargeFile({ areLifted, advice }: Limits, text: string, line?: number): void {
  if (!areLifted) throw new Problem(text + advice, line);
}
