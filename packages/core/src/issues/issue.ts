/** Where a setting's value came from. */
export interface Origin {
  /** The lookup's label, `preset` or `default`. */
  source: string;
  /** The key that was read. For a preset, `key` and `raw` describe the setting that selected the preset. */
  key?: string;
  /** The value before parsing. Always omitted for a secret. */
  raw?: unknown;
  /** Where the value is defined, such as `file:line`. */
  location?: string;
  /** The value was computed from a secret, so it must be hidden too. */
  secret?: true;
  /** The setting's `when` condition is not met, so the setting currently has no effect. */
  applies?: false;
}

/** A condition that is met when the setting at `path` has one of `values`. */
export interface Condition {
  path: string;
  key: string;
  values: readonly unknown[];
}

/** The cause of an issue. Any `text` comes from the schema's author, a validator or a lookup. */
export type Reason =
  // A value was rejected.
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
  | { kind: 'repeated' | 'raw-hash' | 'raw-ampersand' }
  | { kind: 'no-scheme'; withoutWww?: true }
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

/** The value that is used instead of a rejected value. */
export interface Fallback {
  source: string;
  /** Serialized, if the field or its type has a `serialize`. Always omitted for a secret. */
  value?: unknown;
}

/** An `error` (the value was not used) or a `warning` (it was used, or a key looks misspelt). */
export interface Issue extends Origin {
  severity: 'error' | 'warning';
  /**
   * The built-in codes are `invalid`, `required`, `rule`, `default`, `lookup`, `render`, `deprecated`, `spelling`,
   * `no-effect`, `unknown-key`, `not-allowed`, `swallowed` and `too-many`.
   */
  code: string;
  /** Empty when a whole lookup failed. */
  key: string;
  path?: string;
  /** An English description of what was received, what was expected and what is used instead. */
  message: string;
  /** The cause, as structured data. May be missing in an issue from a custom lookup. */
  reason?: Reason;
  /** The value that is used instead, or `null` if the setting is left unset. */
  fallback?: Fallback | null;
  /** The other settings whose values were ignored because of the same broken rule. */
  others?: readonly { key: string; path: string; fallback?: Fallback | null }[];
}

/** An issue before its message is added. */
export type IssueData = Omit<Issue, 'message'> & { reason: Reason };
