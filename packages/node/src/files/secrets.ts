// Which variables hold secrets, so that a value that is filled in from one is not shown either.
import type { Field, Leaf, LookupObject, Schema } from '@unmarshal/core';
import { leavesOf } from '../leaves.js';
import { joinWords } from '../words.js';

/** No setting's name has more words than this. */
const MAX_WORDS = 32;

/** What is known of the variables. The files of one stack share it. */
export interface Secrets {
  /** Learns the names of these settings. */
  meet(leaves: readonly Leaf[]): void;
  /** Notes that a secret is made from a variable. False if a plain setting has it, as it is shown anyway. */
  add(name: string): boolean;
  has(name: string): boolean;
}

/** Whether a field's value is a secret or has one inside. */
export const hidesSecret = ({ secret, members }: Field): boolean =>
  !!secret || (!!members && leavesOf(members, 'env').some(({ field }) => hidesSecret(field)));

export function createSecrets(): Secrets {
  const met = new WeakSet<readonly Leaf[]>();
  const isSecretByName = new Map<string, boolean>();
  const parts = new Set<string>();

  function meet(leaves: readonly Leaf[]): void {
    if (met.has(leaves)) return;
    met.add(leaves);
    const secretPaths = new Set(leaves.filter(({ field }) => hidesSecret(field)).map(({ path }) => path));
    for (const { key, path, field } of leaves) {
      for (const name of [key, path, field.keys?.env ?? key].map((one) => joinWords(one, '_')))
        isSecretByName.set(name, isSecretByName.get(name) || secretPaths.has(path));
      if (field.members) meet(leavesOf(field.members, 'env'));
    }
  }

  /** What the setting with that name says. A file need not know the prefix, so the longest ending that fits decides. */
  function declared(name: string): boolean | undefined {
    const words = joinWords(name, '_').split('_').slice(-MAX_WORDS);
    for (let at = 0; at < words.length; at++) {
      const isSecret = isSecretByName.get(words.slice(at).join('_'));
      if (isSecret !== undefined) return isSecret;
    }
    return undefined;
  }

  return {
    meet,
    add(name) {
      if (declared(name) === false) return false;
      parts.add(name);
      return true;
    },
    has: (name) => declared(name) ?? parts.has(name),
  };
}

/** A lookup's `keys` gets only the fields that are open to it, so this has core show it the whole schema as well. */
export function meetingSchemas(lookup: LookupObject, secrets: Secrets | undefined): LookupObject {
  if (!secrets) return lookup;
  const meet = { '~meet': (schema: Schema) => secrets.meet(leavesOf(schema, 'env')) };
  return { ...lookup, ...meet };
}
