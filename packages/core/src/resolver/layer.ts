// Opens a lookup for a plan, and finds the settings that it may have values for.
import type { LookupObject } from '../lookups/lookup.js';
import { type Open, openLookup } from '../lookups/open-lookup.js';
import type { UncheckedLookup } from '../lookups/unchecked-props.js';
import { normalize, stripScope } from '../spelling.js';
import type { Layer, LayerLookup, Plan, Setting, Source } from './model.js';
import { getSchemaView } from './schema-view.js';
import { getSpellings, normalizeKey } from './spellings.js';

const UNSCOPED: readonly string[] = [''];

const readNothing = (): undefined => undefined;

/** Keeps what a lookup threw, to report it as an issue. `secret` means that the error may contain a secret. */
export function recordFailure(lookup: LayerLookup, error: unknown, secret = false): void {
  if (!lookup.failure || secret) lookup.failure = { error, secret };
}

/** Runs code that calls a lookup for no particular setting. If the lookup throws, that becomes an issue. */
export function guard<T>({ lookup, plan }: Layer, run: () => T): T | undefined {
  try {
    return run();
  } catch (error) {
    const hasSecrets = plan.settings.some(({ containsSecret }) => containsSecret);
    recordFailure(lookup, error, hasSecrets);
    return undefined;
  }
}

/** Returns the settings that match any of the keys, however a key is spelt. */
function matchKeys(layer: Layer, keys: Iterable<string>): Setting[] {
  const { lookup, scope, plan, view } = layer;
  const settings: Setting[] = [];
  for (const key of keys) {
    const name = stripScope(key, scope);
    let matches = !scope || key.startsWith(scope) ? view.settingsByKey.get(name) : undefined;
    if (!matches && !lookup.final) {
      const spellings = getSpellings(plan, view);
      const normalized = lookup.loose ? normalizeKey(name, view) : normalize(name);
      matches = spellings.settings.get(normalized);
      const declaredKey = matches && lookup.loose && spellings.keys.get(normalized);
      if (declaredKey) {
        layer.otherSpellings ??= new Map();
        layer.otherSpellings.set(declaredKey, key);
      }
    }
    for (const setting of matches ?? []) settings.push(setting);
  }
  return settings;
}

function openLayers(
  source: Source,
  open: Open,
  plan: Plan,
  previous: readonly Layer[] | undefined,
  scopes: readonly string[] = UNSCOPED,
  original?: LookupObject,
): Layer[] {
  const view = getSchemaView(plan, source);
  // Every property is written out, since a spread is many times slower and this runs for each record.
  const lookup: LayerLookup = {
    source: source.source,
    final: source.final,
    loose: source.loose,
    trusted: source.trusted,
    secret: source.secret,
    exhaustive: source.exhaustive,
    inClosedList: source.inClosedList,
    unchecked: source.unchecked,
    item: source.item,
    original,
    scopes,
    keys: undefined,
    read: readNothing,
    locate: undefined,
    findWarnings: undefined,
    status: undefined,
    ownIssues: undefined,
    failure: undefined,
    keyWarnings: undefined,
  };
  const layers = scopes.map(
    (scope, index): Layer => ({
      lookup,
      plan,
      view,
      scope,
      settings: [],
      otherSpellings: undefined,
      candidates: new Array(plan.settings.length),
      previous: previous?.[index]?.candidates,
    }),
  );
  try {
    const { keys, read, locate, issues, findWarnings } = open(view);
    const listed = keys?.();
    // An iterator can be consumed only once.
    const reusable = listed && layers.length > 1 ? [...listed] : listed;
    for (const layer of layers) layer.settings = reusable ? matchKeys(layer, reusable) : plan.settings;
    lookup.keys = keys;
    lookup.read = read;
    lookup.locate = locate && ((key, leaf) => guard(layers[0] as Layer, () => locate(key, leaf)));
    lookup.findWarnings = findWarnings;
    lookup.status = original?.status?.();
    lookup.ownIssues = issues?.();
  } catch (error) {
    recordFailure(lookup, error);
  }
  return layers;
}

/**
 * Returns a lookup's layers, one for each scope. A raw value that is the same as in the `previous` layers is not parsed
 * again, so an object that a parser returned keeps its identity.
 */
export function createLayers(
  lookup: LookupObject,
  plan: Plan,
  scopes?: readonly string[],
  previous?: readonly Layer[],
): Layer[] {
  const { source, final, loose, '~unchecked': unchecked }: UncheckedLookup = lookup;
  const open: Open = (view) => openLookup(lookup, view);
  return openLayers(
    { source, final, loose, unchecked, trusted: unchecked },
    open,
    plan,
    previous,
    final ? UNSCOPED : scopes,
    lookup,
  );
}

/** Returns one unscoped layer over values that core supplies itself, such as the members of a record. */
export function createInnerLayer(source: Source, open: Open, plan: Plan, previous?: readonly Layer[]): Layer {
  return openLayers(source, open, plan, previous)[0] as Layer;
}
