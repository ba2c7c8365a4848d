import { misuse } from '../../misuse.js';
import { same } from '../../plain-data.js';
import type { Field } from '../../schema/field.js';
import { definitionOf } from '../../types/built-in.js';
import type { LookupObject } from '../lookup.js';
import { failureIssues, refusePromise } from './failure.js';
import { sharedLookup } from './shared-lookup.js';

interface Details {
  value: unknown;
  variant?: string | undefined;
  reason?: string | undefined;
  errorCode?: string | undefined;
  errorMessage?: string | undefined;
}

/** What is used of a client from `@openfeature/web-sdk`. */
export interface OpenFeatureClient {
  readonly providerStatus: string;
  getBooleanDetails(key: string, placeholder: boolean): Details;
  getStringDetails(key: string, placeholder: string): Details;
  getNumberDetails(key: string, placeholder: number): Details;
  getObjectDetails(key: string, placeholder: Record<string, never> | never[]): Details;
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

/** The kind of flag to ask for first. */
function kindOf(field: Field): Kind {
  const [type = ''] = field.parser ? [] : [definitionOf(field)?.json?.type].flat();
  return KINDS[type] ?? 'String';
}

function readFlag(client: OpenFeatureClient, key: string, field: Field): unknown {
  // A flag may be of another kind than its field (a list kept as text). The field's parser judges what is found.
  for (const kind of new Set([kindOf(field), ...(Object.keys(PLACEHOLDERS) as Kind[])])) {
    const evaluate = (placeholder: unknown) => refusePromise(client[`get${kind}Details`](key, placeholder as never));
    const [first, second] = PLACEHOLDERS[kind];
    const { value, variant, reason, errorCode, errorMessage } = evaluate(first);
    if (errorCode === 'TYPE_MISMATCH') continue;
    if (reason === 'DISABLED' || (errorCode && ABSENT.includes(errorCode))) return undefined;
    if (errorCode || reason === 'ERROR') return new Error(errorMessage || errorCode || 'the provider failed');
    const mayBePlaceholder = same(value, first) && (!variant || reason === 'DEFAULT');
    return mayBePlaceholder && same(evaluate(second).value, second) ? undefined : value;
  }
  return new Error('the flag is not text, a number, a boolean or JSON');
}

function create(client: OpenFeatureClient): LookupObject {
  const hasFailed = () => client.providerStatus === 'ERROR' || client.providerStatus === 'FATAL';
  return {
    source: 'sdk',
    read: (key, { field }) => readFlag(client, key, field),
    subscribe(listener) {
      const handler = () => listener();
      for (const event of EVENTS) client.addHandler(event, handler);
      return () => {
        for (const event of EVENTS) client.removeHandler(event, handler);
      };
    },
    status: () => (client.providerStatus === 'NOT_READY' ? 'loading' : hasFailed() ? 'error' : 'ready'),
    issues: () => failureIssues(hasFailed() && 'the OpenFeature provider has failed'),
  };
}

const made = /* @__PURE__ */ new WeakMap<OpenFeatureClient, LookupObject>();

/** Live flags from an OpenFeature web client. A flag that is missing, disabled or not loaded yet is absent. */
export function openFeatureLookup(client: OpenFeatureClient): LookupObject {
  if (typeof client?.getStringDetails !== 'function')
    misuse('openFeatureLookup: client', 'the result of OpenFeature.getClient()', client);
  return sharedLookup(made, client, create);
}
