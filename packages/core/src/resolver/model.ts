// What the resolver works with. `records` and `defineSchema` bring their own code, and hook it in through the members
// that are optional here.
import type { Condition, Issue, IssueData, Reason } from '../issues/issue.js';
import type { LookupObject, Status } from '../lookups/lookup.js';
import type { Values } from '../plain-data.js';
import type { Field, HolderOptions, Leaf, Schema } from '../schema/field.js';
import type { DefinedField, Parse } from '../types/type.js';

/** The root of the config, or a holder in it. */
export interface HolderPlan {
  index: number;
  name: string;
  parent: HolderPlan | undefined;
  options: HolderOptions;
  /** Left unfrozen, since copying a frozen object is many times slower. */
  defaults: Values;
  /** How many settings and holders it has. */
  size: number;
}

/** One property of the config. */
export interface Setting extends Leaf {
  index: number;
  name: string;
  holder: HolderPlan;
  /** The fields of an `or`, or the one field. */
  alternatives: Field[];
  isOr: boolean;
  secret: boolean;
  /** Its value is a secret, or has one inside. */
  containsSecret: boolean;
  /** Its path as lookups other than props know it: with the namespace. */
  namespacedSegments: readonly string[];
  /** What the config holds when a value was refused and there is no other. */
  whenRejected: (() => unknown) | undefined;
  records?: RecordList;
  /** What presets give it, the first winning. */
  presets?: Preset[];
  /** Its default is worked out from the config. */
  workedOut?: boolean;
  conditions?: Condition[];
}

interface Preset {
  choice: Setting;
  member: unknown;
  candidate: Candidate;
}

/** What an indexed key such as `series.1.color` refers to. */
export interface IndexedKey {
  index: number;
  /** What follows the index. Empty for the record as a whole. */
  rest: string;
}

/** What a slot of records has beyond another. */
export interface RecordList {
  /** The plan of one record. */
  plan: Plan;
  /** Takes a key apart, if it is one of this list's indexed keys. */
  split(key: string, lookup: Source): IndexedKey | undefined;
  /** The list that these layers give. `below` is asked for the list under theirs, where that is needed. */
  compose(
    layers: readonly Layer[],
    below: () => Candidate | undefined,
    found: Found,
    last?: Resolution,
  ): Candidate | undefined;
}

/** All that can be worked out from a schema before any lookup is asked. */
export interface Plan {
  schema: Schema;
  settings: Setting[];
  root: HolderPlan;
  /** The plan as each source sees it, once that source has been met. */
  indexes: Map<string, SchemaView>;
  /** Goes over the first usable values, for what depends on more than one of them. */
  finish?: (found: Found, layers: readonly Layer[], last?: Resolution) => void;
  /** Resolves props with no other lookup. A plan that has `finish` brings this, so that a hook need not import it. */
  resolveProps?: (props: object, last: Snapshot | undefined) => Resolution;
  /** Whether a slot's conditions hold in a config. */
  applies?: (setting: Setting, config: Values) => boolean;
  /** Puts its issues into words, where it can have some that others cannot. */
  toIssue?: (data: IssueData) => Issue;
  /** Findings that are looked for only when issues are asked for. */
  review?: (resolution: Resolution) => PendingIssue[];
}

/** A field that needs more than the plan has. The plan calls each distinct `prepare` once, when it is complete. */
export interface ExtendedField extends DefinedField {
  '~prepare'?: readonly ((plan: Plan) => void)[];
}

/** What decides which keys a lookup is asked for. */
export interface Source extends Pick<LookupObject, 'source' | 'final' | 'loose'> {
  /** It holds the author's own values, which `sources` and rules do not keep out. */
  trusted?: boolean;
  /** Its values were worked out from a secret. */
  secret?: boolean | undefined;
}

/** A leaf as the resolver hands it to a lookup. Where a link's values end depends on the other keys of the plan. */
export interface PlannedLeaf extends Leaf {
  plan?: Plan | undefined;
}

/** One key to try for a slot. */
export interface LeafInfo extends PlannedLeaf {
  parse: Parse;
}

/** A plan as one source sees it, with `sources`, `keys` and the namespace applied. */
export interface SchemaView {
  /** For each slot, the keys to try, in order. */
  leavesBySetting: LeafInfo[][];
  leaves: Leaf[];
  /** The slots by key or, for props, by the first part of the path. */
  exact: Map<string, Setting[]>;
  spellings: Spellings | undefined;
}

/** What a folded key may mean. */
export interface Spellings {
  /** The slots by folded key and by folded path. */
  settings: Map<string, Setting[]>;
  /** The key that a folded spelling stands for, or `''` where it fits two. */
  keys: Map<string, string>;
}

/** One raw value and what it parsed to. */
export interface Candidate {
  lookup: Source & Pick<LookupObject, 'locate'>;
  prefix: string;
  setting: Setting;
  leaf: Leaf;
  /** As the lookup spells it. A default has none. */
  key: string | undefined;
  raw: unknown;
  /** A raw array as it was when it was read. */
  json: string | undefined;
  value: unknown;
  /** Why it cannot be used. */
  rejection: Reason | undefined;
  /** What the lookup said of it. */
  warning: Reason | undefined;
  /** The unusable value that the same layer held under a key tried earlier. */
  earlier: Candidate | undefined;
  /** It was worked out from a secret. */
  secret: boolean | undefined;
}

/** What is behind a list of records. */
export interface ResolvedList {
  value: Values[];
  records: Resolution[];
  pendingIssues: PendingIssue[];
  /** The issues of its records. `collect` gives those of one, whose members' keys follow `keyStart`. */
  issuesOf(collect: (record: Resolution, keyStart: string) => Issue[]): Issue[];
}

/** An issue about a slot, before its origin and fallback are looked up. */
export interface PendingIssue extends Pick<IssueData, 'severity' | 'code' | 'reason'> {
  candidate: Candidate;
  /** Given where the slot's value stays in use, with no fallback. It follows the path: `.2` for one record, or `''`. */
  within?: string;
  /** The further readings that it is about. */
  others?: Candidate[];
}

/** What holds for a lookup as a whole, whatever the scope. */
export interface LookupState {
  /** The scopes that are tried before a key, the nearest first. */
  prefixes: readonly string[];
  status: Status | undefined;
  /** The lookup's own. */
  issues: readonly Issue[] | undefined;
  /** The first thing that the lookup threw. */
  failure: { error: unknown; secret?: boolean } | undefined;
  /** Kept once asked for, since many components may share it. */
  strayKeys: IssueData[] | undefined;
}

/** What one lookup says about one plan under one scope. A slot is read when first asked for, and only once. */
export interface Layer {
  lookup: LayerLookup;
  state: LookupState;
  plan: Plan;
  view: SchemaView;
  prefix: string;
  /** The slots that it may have a value for. */
  settings: readonly Setting[];
  /** How the lookup spells a key, where that is not as it is declared. */
  otherSpellings: Map<string, string> | undefined;
  /** Raw values by slot, where the lookup has handed them over and need not be asked. */
  texts: (string | undefined)[] | undefined;
  candidates: (Candidate | null | undefined)[];
  /** The readings from before the lookup last changed. */
  old: Layer['candidates'] | undefined;
}

export interface LayerLookup extends LookupObject, Pick<Source, 'trusted' | 'secret'> {
  /** All of its keys are meant for this schema, so any that no field reads gets a warning. */
  exhaustive?: boolean;
  /** Shows it the whole schema before it is read, with the secrets that are closed to it and so not among its leaves. */
  '~meet'?(schema: Schema): void;
  /** Gives an unscoped layer its `settings` and `texts` at once, if it can. That is quicker than `keys` and `read`. */
  '~fill'?(layer: Layer): boolean;
  /** Warnings about how its text is written. They are looked for only when issues are asked for. */
  review?(plan: Plan, prefixes: readonly string[]): IssueData[];
}

export interface Found {
  /** The reading in use, by slot. */
  used: (Candidate | undefined)[];
  /** The readings that were passed over because they did not parse. */
  rejected: Set<Candidate>;
  pendingIssues?: PendingIssue[];
  lists?: Map<Setting, ResolvedList>;
  /** The slots whose default read a secret, whether or not it then gave a value. */
  secrets?: Setting[];
}

/** A config, with what it takes to keep its identity when it is read again. */
export interface Snapshot {
  config: Values;
  /** @internal */
  plan: Plan;
}

/** A config, with what it takes to explain it later. */
export interface Resolution extends Snapshot {
  /** @internal */
  layers: readonly Layer[];
  /** @internal */
  found: Found;
}
