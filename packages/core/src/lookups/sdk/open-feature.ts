import { textOf } from '../../issues/rejection.js';
import { getOrCreate, isObject, isString, same } from '../../plain-data.js';
import type { Field } from '../../schema/field.js';
import { throwTypeError } from '../../type-error.js';
import { getTypeDefinition } from '../../types/built-in.js';
import type { LookupObject } from '../lookup.js';
import { rejectPromise } from '../promise.js';
import { failureIssues } from './failure.js';

interface FlagDetails {
  value: unknown;
  variant?: string | undefined;
  reason?: string | undefined;
  errorCode?: string | undefined;
  errorMessage?: string | undefined;
}

interface Failure {
  code: string | undefined;
  message: string | undefined;
}

interface Evaluation extends FlagDetails {
  failures: Failure[];
}

/** What is used of a client from `@openfeature/web-sdk`. */
export interface OpenFeatureClient {
  readonly providerStatus: string;
  getBooleanDetails(key: string, placeholder: boolean): FlagDetails;
  getStringDetails(key: string, placeholder: string): FlagDetails;
  getNumberDetails(key: string, placeholder: number): FlagDetails;
  getObjectDetails(key: string, placeholder: Record<string, never> | never[]): FlagDetails;
  addHandler(event: string, handler: () => void): void;
  removeHandler(event: string, handler: () => void): void;
}

/** Two for each kind of flag: only a provider that has no value hands both back. */
const PLACEHOLDERS = { String: ['', '-'], Object: [{}, []], Number: [0, 1], Boolean: [false, true] };
type Kind = keyof typeof PLACEHOLDERS;

const EVENTS = ['PROVIDER_READY', 'PROVIDER_CONFIGURATION_CHANGED', 'PROVIDER_CONTEXT_CHANGED', 'PROVIDER_ERROR'];
// A fatal provider is one issue for the whole lookup, not one for each flag.
const ABSENT = ['FLAG_NOT_FOUND', 'PROVIDER_NOT_READY', 'PROVIDER_FATAL'];

const KINDS: Record<string, Kind> = {
  boolean: 'Boolean',
  number: 'Number',
  integer: 'Number',
  object: 'Object',
  array: 'Object',
};

/** The kind of flag to ask for first. Text, if the type takes it: asked for a number, a provider may cut `1m30s` to 1. */
function kindOf(field: Field): Kind {
  const types = field.parser ? [] : [getTypeDefinition(field)?.json?.type].flat();
  return types.includes('string') ? 'String' : (KINDS[types[0] ?? ''] ?? 'String');
}

/** What an evaluation failed with. A `MultiProvider` hides its providers' codes from all but a hook. */
function failuresOf({ reason, errorCode, errorMessage }: FlagDetails, thrown: unknown): Failure[] {
  if (!errorCode && reason !== 'ERROR') return [];
  const wrapped = isObject(thrown) && Array.isArray(thrown.originalErrors) ? thrown.originalErrors : [];
  if (wrapped.length === 0) return [{ code: errorCode, message: errorMessage }];
  return wrapped.map(({ source, error }) => ({ code: error?.code, message: `${source}: ${textOf(error)}` }));
}

function evaluate(client: OpenFeatureClient, kind: Kind, key: string, placeholder: unknown): Evaluation {
  let thrown: unknown;
  const hook = {
    error(_context: unknown, error: unknown) {
      thrown = error;
    },
  };
  const getDetails = client[`get${kind}Details`] as (key: string, placeholder: unknown, options: object) => FlagDetails;
  const flagDetails = rejectPromise(getDetails.call(client, key, placeholder, { hooks: [hook] }));
  return { ...flagDetails, failures: failuresOf(flagDetails, thrown) };
}

function readFlag(client: OpenFeatureClient, key: string, field: Field): unknown {
  // A flag may be of another kind than its field (a list kept as text). The field's parser judges what is found.
  for (const kind of new Set([kindOf(field), ...(Object.keys(PLACEHOLDERS) as Kind[])])) {
    const [first, second] = PLACEHOLDERS[kind];
    const { value, variant, reason, failures } = evaluate(client, kind, key, first);
    if (failures.some(({ code }) => code === 'TYPE_MISMATCH')) continue;
    if (reason === 'DISABLED') return undefined;
    const failure = failures.find(({ code = '' }) => !ABSENT.includes(code));
    if (failure) return new Error(failure.message || failure.code || 'the provider failed');
    if (failures.length > 0) return undefined;
    const mayBePlaceholder = same(value, first) && (!variant || reason === 'DEFAULT');
    return mayBePlaceholder && same(evaluate(client, kind, key, second).value, second) ? undefined : value;
  }
  return new Error('the flag is not text, a number, a boolean or JSON');
}

const providerOf = (client: object): unknown =>
  (client as { metadata?: { providerMetadata?: unknown } }).metadata?.providerMetadata;

function create(client: OpenFeatureClient, flags: ReadonlySet<string> | undefined): LookupObject {
  const hasFailed = () => client.providerStatus === 'ERROR' || client.providerStatus === 'FATAL';
  return {
    source: 'sdk',
    read: (key, { field }) => (!flags || flags.has(key) ? readFlag(client, key, field) : undefined),
    subscribe(listener) {
      let isListening = true;
      function handler(): void {
        const provider = providerOf(client);
        listener();
        // A provider that needs no start is announced as ready just before it takes the last one's place.
        queueMicrotask(() => {
          if (isListening && providerOf(client) !== provider) listener();
        });
      }
      for (const event of EVENTS) client.addHandler(event, handler);
      return () => {
        isListening = false;
        for (const event of EVENTS) client.removeHandler(event, handler);
      };
    },
    status: () => (client.providerStatus === 'NOT_READY' ? 'loading' : hasFailed() ? 'error' : 'ready'),
    issues: () => failureIssues(hasFailed() && 'the OpenFeature provider has failed'),
  };
}

/** Each client's lookups by their `flags`, so that a call written inside a render gives the same one. */
const made = /* @__PURE__ */ new WeakMap<OpenFeatureClient, Map<string, LookupObject>>();

/** Live flags from an OpenFeature web client. A flag that is missing, disabled or not loaded yet is absent. */
export function openFeatureLookup(
  client: OpenFeatureClient,
  options?: {
    /** The only keys to evaluate, each in full. For a provider that answers `false` for a flag that does not exist. */
    flags?: readonly string[] | undefined;
  },
): LookupObject;
/** With no options, so that it can be given to `map`. */
export function openFeatureLookup(client: OpenFeatureClient): LookupObject;
export function openFeatureLookup(
  client: OpenFeatureClient,
  options?: { flags?: readonly string[] | undefined },
): LookupObject {
  if (typeof client?.getStringDetails !== 'function')
    throwTypeError('openFeatureLookup: client', 'the result of OpenFeature.getClient()', client);
  const flags = options?.flags;
  if (Array.isArray(options)) throw new TypeError('openFeatureLookup: give the keys as { flags: [...] }');
  if (flags !== undefined && !(Array.isArray(flags) && flags.every(isString)))
    throwTypeError('openFeatureLookup: flags', 'an array of keys', flags);

  const id = flags ? JSON.stringify([...flags].sort()) : '';
  const lookups = getOrCreate(made, client, () => new Map());
  return getOrCreate(lookups, id, () => create(client, flags && new Set(flags)));
}
