// Which settings of a remote reply a schema refuses.
import { builder, explain, type Field, fields, type LookupObject, type Schema } from '@unmarshal/core';
import {
  addTo,
  fieldAlone,
  getReadableLeaves,
  isWithin,
  type LeafInfo,
  type SchemaView,
} from '@unmarshal/core/internal';
import { isSet, keysOf, openReply, replyLookup, type Values } from './reply.js';

/** One schema's verdict on replies. */
export interface Judge {
  view: SchemaView;
  refusedIn(reply: Values): LeafInfo[];
}

/** Judges each setting by itself, since the other lookups are not known. `isSole` tells whether `required` counts. */
export function settingsJudge(view: SchemaView, isSole: () => boolean): Judge {
  const byPath = new Map<string, LeafInfo[]>();
  for (const leaf of getReadableLeaves(view)) addTo(byPath, leaf.path, leaf);
  const settings = [...byPath.values()].map((own) => {
    const alternatives = own.map(fieldAlone) as [Field, ...Field[]];
    return { own, schema: { value: own.length > 1 ? builder.or(...alternatives) : alternatives[0] } as Schema };
  });

  function refusedIn(reply: Values): LeafInfo[] {
    const lookup = openReply(reply, view);
    const listed = [...(lookup.keys?.() ?? [])];
    // Its only issues are about text that stands where a holder should.
    const holders = lookup.issues?.().map(({ key }) => `${key}.`) ?? [];
    const isLost = (leaf: LeafInfo) => holders.some((holder) => leaf.path.startsWith(holder)) && !isSet(leaf, lookup);
    return settings.flatMap(({ own, schema }) => {
      if (own.every(isLost)) return own;
      const alone: LookupObject = {
        source: 'sdk',
        keys: () => own.flatMap((leaf) => keysOf(leaf, listed)),
        read: (key, leaf, warn) => lookup.read(key, own.find((one) => one.key === key) ?? (leaf as LeafInfo), warn),
      };
      // Another source may hold the records before a gap.
      const isRefused = explain(alone, schema).issues.some(({ code, reason }) =>
        code === 'required' ? isSole() : code === 'invalid' && reason?.kind !== 'gap',
      );
      return isRefused ? own : [];
    });
  }
  return { view, refusedIn };
}

/** Judges a reply in the place of `remote` among all the lookups, so that rules and required settings count too. */
export function stackJudge(view: SchemaView, lookups: readonly LookupObject[], remote: LookupObject): Judge {
  const settings = fields(view.schema).map(({ path, leavesFor }) => {
    const paths = leavesFor(view.source).map((leaf) => leaf.path);
    return { path, own: view.leaves.filter((leaf) => paths.includes(leaf.path)) };
  });

  function refusedIn(reply: Values): LeafInfo[] {
    const stack = lookups.map((lookup) => (lookup === remote ? replyLookup(reply) : lookup));
    const paths = explain(stack, view.schema)
      .issues.filter(({ severity, code, source }) => severity === 'error' && (code !== 'invalid' || source === 'sdk'))
      .flatMap(({ path, reason }) => (reason?.kind === 'rule' ? reason.paths : (path ?? [])));
    return settings.flatMap(({ path, own }) => (paths.some((one) => isWithin(one, path)) ? own : []));
  }
  return { view, refusedIn };
}
