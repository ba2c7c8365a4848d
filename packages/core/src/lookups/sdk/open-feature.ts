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

/** The members needed from a client of `@openfeature/web-sdk`. */
export interface OpenFeatureClient {
  readonly providerStatus: string;
  getBooleanDetails(key: string, placeholder: boolean): FlagDetails;
  getStringDetails(key: string, placeholder: string): FlagDetails;
  getNumberDetails(key: string, placeholder: number): FlagDetails;
  getObjectDetails(key: string, placeholder: Record<string, never> | never[]): FlagDetails;
  addHandler(event: string, handler: () => void): void;
  removeHandler(event: string, handler: () => void): void;
}

/** Two different defaults for each kind of flag. If a provider returns both unchanged, it has no value for the flag. */
const PLACEHOLDERS = { String: ['', '-'], Object: [{}, []], Number: [0, 1], Boolean: [false, true] };
type Kind = keyof typeof PLACEHOLDERS;

const EVENTS = ['PROVIDER_READY', 'PROVIDER_CONFIGURATION_CHANGED', 'PROVIDER_CONTEXT_CHANGED', 'PROVIDER_ERROR'];
// Error codes that mean a flag is absent. A fatal provider error is reported once for the lookup, not for each flag.
const ABSENT_CODES = ['FLAG_NOT_FOUND', 'PROVIDER_NOT_READY', 'PROVIDER_FATAL'];

const KINDS: Record<string, Kind> = {
  boolean: 'Boolean',
  number: 'Number',
  integer: 'Number',
  object: 'Object',
  array: 'Object',
};

/**
 * Returns the kind of flag to request first. Prefers a string, because a provider may truncate `1m30s` to the number 1.
 */
function getFlagKind(field: Field): Kind {
  const types = field.parser ? [] : [getTypeDefinition(field)?.json?.type].flat();
  return types.includes('string') ? 'String' : (KINDS[types[0] ?? ''] ?? 'String');
}

/** Returns the errors of an evaluation. A `MultiProvider` exposes its providers' error codes only to hooks. */
function getFailures({ reason, errorCode, errorMessage }: FlagDetails, thrown: unknown): Failure[] {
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
  return { ...flagDetails, failures: getFailures(flagDetails, thrown) };
}

function readFlag(client: OpenFeatureClient, key: string, field: Field): unknown {
  // A flag's kind may differ from its field's, such as a list stored as a string. The field's parser validates the
  // value.
  for (const kind of new Set([getFlagKind(field), ...(Object.keys(PLACEHOLDERS) as Kind[])])) {
    const [first, second] = PLACEHOLDERS[kind];
    const { value, variant, reason, failures } = evaluate(client, kind, key, first);
    if (failures.some(({ code }) => code === 'TYPE_MISMATCH')) continue;
    if (reason === 'DISABLED') return undefined;
    const failure = failures.find(({ code = '' }) => !ABSENT_CODES.includes(code));
    if (failure) return new Error(failure.message || failure.code || 'the provider failed');
    if (failures.length > 0) return undefined;
    const mayBePlaceholder = same(value, first) && (!variant || reason === 'DEFAULT');
    return mayBePlaceholder && same(evaluate(client, kind, key, second).value, second) ? undefined : value;
  }
  return new Error('the flag is not text, a number, a boolean or JSON');
}

const getProvider = (client: object): unknown =>
  (client as { metadata?: { providerMetadata?: unknown } }).metadata?.providerMetadata;

function createLookup(client: OpenFeatureClient, flags: ReadonlySet<string> | undefined): LookupObject {
  const hasFailed = () => client.providerStatus === 'ERROR' || client.providerStatus === 'FATAL';
  return {
    source: 'sdk',
    read: (key, { field }) => (!flags || flags.has(key) ? readFlag(client, key, field) : undefined),
    subscribe(listener) {
      let isListening = true;
      function handler(): void {
        const provider = getProvider(client);
        listener();
        // A provider with no initialization emits its ready event just before it replaces the previous provider.
        queueMicrotask(() => {
          if (isListening && getProvider(client) !== provider) listener();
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

/** Caches lookups by client and `flags`, so that calling `openFeatureLookup` during render returns the same lookup. */
const lookupCache = /* @__PURE__ */ new WeakMap<OpenFeatureClient, Map<string, LookupObject>>();

/**
 * Reads live flags from an OpenFeature web client. A flag that is missing, disabled or still loading counts as absent.
 */
export function openFeatureLookup(
  client: OpenFeatureClient,
  options?: {
    /**
     * The only keys to evaluate, including any scope or namespace. Use this if the provider returns `false` for unknown
     * flags.
     */
    flags?: readonly string[] | undefined;
  },
): LookupObject;
/** An overload without options, so that `clients.map(openFeatureLookup)` compiles. */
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
  const lookups = getOrCreate(lookupCache, client, () => new Map());
  return getOrCreate(lookups, id, () => createLookup(client, flags && new Set(flags)));
}
