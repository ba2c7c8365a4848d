/** What a command prints, and how it ends. */
export interface Result {
  output: string;
  /** A line for standard error, which does not make the command fail. */
  warning?: string;
  exitCode?: number;
  /** The command goes on until it is stopped. */
  staysRunning?: boolean;
}

/** What `--check` answers for a file that differs from what would be written. */
export const stale = (label: string): Result => ({
  output: `${label} is stale. Run this command without --check to update it.\n`,
  exitCode: 1,
});
