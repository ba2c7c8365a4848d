/** Where a setting's value came from. */
export interface Origin {
  /** The lookup's label, `preset` or `default`. */
  source: string;
  /** For a preset, this and `raw` are the choice that picked it. */
  key?: string;
  /** The value before parsing. Never given for a secret. */
  raw?: unknown;
  /** A place such as `file:line`. */
  location?: string;
  /** The value was worked out from a secret, and must not be shown either. */
  secret?: true;
  /** The setting's `when` does not hold, so it has no effect at present. */
  applies?: false;
}

/** One setting must have one of these values. */
export interface Condition {
  path: string;
  key: string;
  values: readonly unknown[];
}

/** Why there is an issue. A `text` is in the words of an author, a validator or a lookup. */
export type Reason =
  // A value was refused.
  | { kind: 'type'; type: string; expected?: string; unit?: string }
  | { kind: 'choices'; choices: readonly unknown[] }
  | { kind: 'min' | 'max' | 'min-items' | 'max-items' | 'depth'; limit: number }
  | { kind: 'integer' | 'json' | 'blank' | 'comma' | 'list-comma' | 'secret' }
  | { kind: 'ambiguous'; type: string; readings: readonly string[] }
  | { kind: 'item'; position: number; reason: Reason }
  | { kind: 'any'; reasons: readonly Reason[] }
  | { kind: 'parser' | 'unreadable'; text: string }
  | { kind: 'validate'; problems: readonly { path: string; text: string }[] }
  | { kind: 'gap'; next: number }
  | { kind: 'rule'; paths: readonly string[]; text?: string }
  // A value is missing.
  | { kind: 'required' }
  | { kind: 'cycle'; paths: readonly string[] }
  | { kind: 'not-worked-out'; reason: Reason }
  // A value was used, with a warning.
  | { kind: 'repeated' | 'raw-hash' | 'raw-ampersand' | 'no-scheme' }
  | { kind: 'cut' | 'html-ampersand'; mark: string }
  | { kind: 'remark'; text: string }
  | { kind: 'deprecated'; text?: string }
  | { kind: 'condition'; conditions: readonly Condition[] }
  // A key was ignored.
  | { kind: 'unknown-key'; suggestions: readonly string[] }
  | { kind: 'not-allowed' }
  | { kind: 'swallowed'; mark: string }
  | { kind: 'respelt'; used: string }
  | { kind: 'too-many'; limit: number }
  // A whole lookup, or a file, has a problem.
  | { kind: 'lookup'; text?: string }
  | { kind: 'file'; text: string };

/** The value that is used in place of one that was passed over. */
export interface Fallback {
  source: string;
  /** As text where the field or its type has a `serialize`. Never given for a secret. */
  value?: unknown;
}

/** An `error` (the value was not used) or a `warning` (it was used, or a key looks misspelt). */
export interface Issue extends Origin {
  severity: 'error' | 'warning';
  /**
   * Ours are `invalid`, `required`, `rule`, `default`, `lookup`, `deprecated`, `spelling`, `no-effect`, `unknown-key`,
   * `not-allowed`, `swallowed` and `too-many`.
   */
  code: string;
  /** Empty when a whole lookup failed. */
  key: string;
  path?: string;
  /** In plain words: what came, what is expected and what was used instead. */
  message: string;
  /** What `message` says, as data. An issue from a lookup of your own may have none. */
  reason?: Reason;
  /** What is used instead. `null` where the setting is left unset. */
  fallback?: Fallback | null;
  /** The further settings that a broken rule passed over. */
  others?: readonly { key: string; path: string; fallback?: Fallback | null }[];
}

/** An issue that is not put into words yet. */
export type IssueData = Omit<Issue, 'message'> & { reason: Reason };
