// The resolver's data structures. docs/architecture.md shows how they fit together.
import type { Condition, Issue, IssueData, Reason } from '../issues/issue.js';
import type { LookupObject, Status } from '../lookups/lookup.js';
import type { LeafInfo, OpenLookup, SchemaView } from '../lookups/open-lookup.js';
import type { Values } from '../plain-data.js';
import type { Field, HolderOptions, Leaf, Schema } from '../schema/field.js';
import type { DefinedField } from '../types/type.js';

/** Everything that can be computed from a schema before any lookup is read. */
export interface Plan {
  schema: Schema;
  settings: Setting[];
  root: HolderPlan;
  /** The cache of `getSchemaView`. */
  views: Map<string, PlanView>;
  /** The extensions that the schema's fields use, in order. */
  extensions: Extension[];
  /** The steps that those extensions returned, in the same order. */
  steps: ResolveStep[];
}

/** The root of the config, or a holder in it. */
export interface HolderPlan {
  index: number;
  name: string;
  parent: HolderPlan | undefined;
  options: HolderOptions;
  /** Not frozen, because copying a frozen object is many times slower. */
  defaults: Values;
  /** The number of settings and holders directly inside it. */
  size: number;
}

/** One value of the config. */
export interface Setting extends Leaf {
  /** Its position in `plan.settings`. */
  index: number;
  name: string;
  holder: HolderPlan;
  /** The fields of an `or`, or else the only field. */
  alternatives: Field[];
  isOr: boolean;
  secret: boolean;
  /** The setting is secret, or is a list of records with a secret member. */
  containsSecret: boolean;
  /** The path with its namespace, which is how every lookup but props knows the setting. */
  namespacedSegments: readonly string[];
  /** Returns the value to use when one was rejected and there is no other. */
  whenRejected: (() => unknown) | undefined;
  /** Set by `records`. */
  records?: RecordList;
  /** Set by `defineSchema`: the value for this setting while `choice` has the value `member`. The first match wins. */
  presets?: { choice: Setting; member: unknown; candidate: Candidate }[];
  /** Set by `defineSchema`: the setting has a computed default. */
  isComputed?: boolean;
  /** Set by `defineSchema`: the `when` conditions, which must all hold for the setting to have an effect. */
  conditions?: Condition[];
}

/** The parts of an indexed key such as `plans.1.price`. */
export interface IndexedKey {
  /** The list's leaf that the key starts with. */
  leaf: LeafInfo;
  /** The record's index or id, in its usual spelling. See `records/record-names.ts`. */
  name: string;
  /** The key gives the order of the records, and names none of them. */
  isOrder?: boolean;
  /** The text after the name. It is empty if the key names the whole record. */
  rest: string;
}

/** The extra data of a setting that is a list of records. */
export interface RecordList {
  /** The plan of one record. */
  plan: Plan;
  /** The member that the `id` option names. */
  id: Setting | undefined;
  /** Splits a key, if it is one of this list's indexed keys. */
  split(key: string, source: Source): IndexedKey | undefined;
  /** Builds the list from these layers. `getFallback` returns the list to start from if no layer has a whole one. */
  compose(
    layers: readonly Layer[],
    getFallback: () => Candidate | undefined,
    resolution: Resolution,
    last?: Resolution,
  ): Candidate | undefined;
}

/** Changes a resolution after each setting's first usable value is found, and before the config is built. */
export type ResolveStep = (resolution: Resolution, last: Resolution | undefined) => void;

/** An optional feature. Its fields carry its code, so that it is tree-shaken from bundles that do not use it. */
export interface Extension {
  /** Extensions are prepared, and their steps run, in ascending order. */
  order: number;
  /** Adds the feature's data to the plan's settings. Returns a step if the feature affects values in this plan. */
  prepare(plan: Plan): ResolveStep | undefined;
  /** Writes an issue's message, including the messages that only extensions need. */
  toIssue(data: IssueData): Issue;
  /** Resolves props with no other lookup. A hook outside a provider does not import the resolver itself. */
  resolveProps(schema: Schema, props: object, last?: Snapshot, toLookup?: (props: object) => LookupObject): Resolution;
}

export interface ExtendedField extends DefinedField {
  '~extensions'?: readonly Extension[];
  /** Marks a field that needs an extension, in every release. See `extensionProperties`. */
  '~prepare'?: readonly (() => void)[];
}

/** The properties of a lookup that decide which keys it is asked for and how its values are treated. */
export interface Source {
  source: string;
  final?: boolean | undefined;
  loose?: boolean | undefined;
  /** The values are the schema author's own, so neither `sources` nor a rule rejects them. */
  trusted?: boolean | undefined;
  /** The values were computed from a secret. */
  secret?: boolean | undefined;
  /** Every key is meant for this schema, so each key that no field reads gets a warning. */
  exhaustive?: boolean | undefined;
  /** The values are members of a list that is closed to this source, so a member is closed unless it has `sources`. */
  inClosedList?: boolean | undefined;
  /** The values are the props of a `configurable` component: any value but `undefined` is used as it is. */
  unchecked?: boolean | undefined;
  /** For a record from props, a preset or a default: the object that the values are read from. */
  item?: unknown;
}

/** A `SchemaView` with the tables that the resolver needs. */
export interface PlanView extends SchemaView {
  /** By setting index: the keys to try, in order. */
  leavesBySetting: LeafInfo[][];
  closedLeavesBySetting: LeafInfo[][];
  /** The settings by exact key or, for props, by the first part of the path. */
  settingsByKey: Map<string, Setting[]>;
  /** The cache of `getSpellings`. */
  spellings: Spellings | undefined;
}

/** Tables by normalized key, for keys that are not spelt exactly. */
export interface Spellings {
  /** The settings by normalized key and by normalized path. */
  settings: Map<string, Setting[]>;
  /** The declared key for a normalized key, or `''` if several match. */
  keys: Map<string, string>;
}

/** An open lookup with its state. The layers for all of its scopes share this object. */
export interface LayerLookup extends Source, Omit<OpenLookup, 'issues'> {
  /** The lookup object that was opened, if there is one. */
  original: LookupObject | undefined;
  /** The scopes to try before a key, nearest first. Each ends in a dot, except the last, which is empty. */
  scopes: readonly string[];
  status: Status | undefined;
  ownIssues: readonly Issue[] | undefined;
  /** The first error that the lookup threw. `secret` means that its message may contain a secret. */
  failure: { error: unknown; secret?: boolean } | undefined;
  /** Cached, because many components may share the lookup. */
  keyWarnings: IssueData[] | undefined;
}

/** One lookup under one scope. Each setting is read and parsed when it is first needed, and only once. */
export interface Layer {
  lookup: LayerLookup;
  plan: Plan;
  view: PlanView;
  /** The text before each key, such as `sales.`. It is empty outside a scope. */
  scope: string;
  /** The settings that the lookup may have a value for. */
  settings: readonly Setting[];
  /** By declared key: how the lookup spells that key, if it is spelt differently. */
  otherSpellings: Map<string, string> | undefined;
  /** By setting index: `null` if there is no value, and `undefined` if the setting has not been read yet. */
  candidates: (Candidate | null | undefined)[];
  /** The candidates from before the lookup last changed. */
  previous: Layer['candidates'] | undefined;
  /** If the layer has the indexed keys for one record, the layer that those keys are in. */
  parent?: Layer;
}

/** A value that a lookup, a preset or a computed default offers for a setting. */
export interface Candidate {
  lookup: Source & Partial<Pick<LayerLookup, 'locate' | 'original'>>;
  scope: string;
  setting: Setting;
  /** The leaf that it was read with, if it was read as the value of one field. */
  leaf: LeafInfo | undefined;
  /** The key as the lookup spells it. A default has none. */
  key: string | undefined;
  raw: unknown;
  /** A raw object as JSON, to detect that it was changed in place. */
  json: string | undefined;
  value: unknown;
  /** Why the value cannot be used, if it cannot. */
  rejection: Reason | undefined;
  /** The lookup's warning about the value. */
  warning: Reason | undefined;
  /** The rejected candidate that the same layer had under a key that was tried earlier. */
  earlier: Candidate | undefined;
  /** The value was computed from a secret. */
  secret: boolean | undefined;
}

/** How one layer's keys turned the list of the layers below it into a new list. */
export interface Arrangement {
  layer: Layer;
  /** The layers of each underlying record. */
  underlying: readonly (readonly Layer[])[];
  /** The number of underlying records, plus the number that the layer added by index. */
  count: number;
  /** If the layer has an order, each record's index before it, or its own name if the order created it. */
  order: (number | string)[] | undefined;
}

/** The details behind the value of a list of records. */
export interface ResolvedList {
  value: Values[];
  records: Resolution[];
  /** One candidate for each layer that supplied or edited the list, highest precedence first. */
  inputs: Candidate[];
  pendingIssues: PendingIssue[];
  /** What the highest layer with keys for the list did to it. */
  arrangement: Arrangement | undefined;
  /** Returns the records' issues. `collect` returns those of one record, whose members' keys begin with `keyStart`. */
  getIssues(collect: (record: Resolution, keyStart: string) => Issue[]): Issue[];
}

/** An issue about a candidate. Its origin, fallback and message are added only if someone asks for the issues. */
export interface PendingIssue extends Pick<IssueData, 'severity' | 'code' | 'reason'> {
  candidate: Candidate;
  /** Set if the setting's value stays in use. It is appended to the path: `.2` for one record, or else `''`. */
  within?: string;
  /** The other candidates that the issue is about. */
  others?: Candidate[];
}

/** A config that can be passed back as `last`, so that its unchanged parts keep their identity. */
export interface Snapshot {
  config: Values;
  /** @internal */
  plan: Plan;
}

/** A config, with the data that is needed to explain it later. */
export interface Resolution extends Snapshot {
  /** @internal */
  layers: readonly Layer[];
  /** @internal By setting index: the candidate that won. */
  used: (Candidate | undefined)[];
  /** @internal The candidates that were skipped because they did not parse. */
  rejected: Set<Candidate>;
  /** @internal */
  pendingIssues: PendingIssue[] | undefined;
  /** @internal */
  lists: Map<Setting, ResolvedList> | undefined;
  /** @internal The settings whose computed default read a secret, whether or not it then returned a value. */
  computedSecrets: Setting[] | undefined;
  /** @internal Returns what presets and defaults would give each of these settings if no lookup set it. */
  getFallbacks: ((settings: readonly Setting[]) => unknown[]) | undefined;
}
