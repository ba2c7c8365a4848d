// Which settings of a remote reply a schema refuses.
import { builder, explain, type Field, fields, type Leaf, type LookupObject, type Schema } from '@unmarshal/core';
import { addTo, fieldAlone, isWithin } from '@unmarshal/core/internal';
import { isSet, keysOf, replyLookup, type Values } from './reply.js';

/** One schema's verdict on replies. */
export interface Judge {
  leaves: readonly Leaf[];
  refusedIn(reply: Values): Leaf[];
}

/** Judges each setting by itself, which is all that the leaves allow. `isSole` tells whether `required` counts. */
export function settingsJudge(leaves: readonly Leaf[], isSole: () => boolean): Judge {
  const byPath = new Map<string, Leaf[]>();
  for (const leaf of leaves) addTo(byPath, leaf.path, leaf);
  const settings = [...byPath.values()].map((own) => {
    const alternatives = own.map(fieldAlone) as [Field, ...Field[]];
    return { own, schema: { value: own.length > 1 ? builder.or(...alternatives) : alternatives[0] } as Schema };
  });

  function refusedIn(reply: Values): Leaf[] {
    const lookup = replyLookup(reply);
    const listed = [...(lookup.keys?.(leaves) ?? [])];
    // Its only issues are about text that stands where a holder should.
    const holders = lookup.issues?.().map(({ key }) => `${key}.`) ?? [];
    const isLost = (leaf: Leaf) => holders.some((holder) => leaf.path.startsWith(holder)) && !isSet(leaf, lookup);
    return settings.flatMap(({ own, schema }) => {
      if (own.every(isLost)) return own;
      const view: LookupObject = {
        source: 'sdk',
        keys: () => own.flatMap((leaf) => keysOf(leaf, listed)),
        read: (key, leaf, warn) => lookup.read(key, own.find((one) => one.key === key) ?? leaf, warn),
      };
      // Another source may hold the records before a gap.
      const isRefused = explain(view, schema).issues.some(({ code, reason }) =>
        code === 'required' ? isSole() : code === 'invalid' && reason?.kind !== 'gap',
      );
      return isRefused ? own : [];
    });
  }
  return { leaves, refusedIn };
}

/** Judges a reply in the place of `remote` among all the lookups, so that rules and required settings count too. */
export function stackJudge(schema: Schema, lookups: readonly LookupObject[], remote: LookupObject): Judge {
  const settings = fields(schema).map(({ path, leavesFor }) => ({ path, own: leavesFor('sdk') }));

  function refusedIn(reply: Values): Leaf[] {
    const stack = lookups.map((lookup) => (lookup === remote ? replyLookup(reply) : lookup));
    const paths = explain(stack, schema)
      .issues.filter(({ severity, code, source }) => severity === 'error' && (code !== 'invalid' || source === 'sdk'))
      .flatMap(({ path, reason }) => (reason?.kind === 'rule' ? reason.paths : (path ?? [])));
    return settings.flatMap(({ path, own }) => (paths.some((one) => isWithin(one, path)) ? own : []));
  }
  return { leaves: settings.flatMap(({ own }) => own), refusedIn };
}
