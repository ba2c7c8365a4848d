// Which variables hold secrets, so that a value that is filled in from one is not shown either.
import type { SchemaView } from '@unmarshal/core/internal';
import { allLeavesOf } from '../all-leaves.js';
import { joinWords } from '../words.js';

/** No setting's name has more words than this. */
const MAX_WORDS = 32;

/** What is known of the variables. The files of one stack share it. */
export interface Secrets {
  /** Learns the names of a schema's settings, including those that are closed to the file. */
  learn(view: SchemaView): void;
  /** Notes that a secret is made from a variable. False if a plain setting has it, as it is shown anyway. */
  add(name: string): boolean;
  has(name: string): boolean;
}

export function createSecrets(): Secrets {
  const knownViews = new WeakSet<SchemaView>();
  const isSecretByName = new Map<string, boolean>();
  const parts = new Set<string>();

  function learn(view: SchemaView): void {
    if (knownViews.has(view)) return;
    knownViews.add(view);
    for (const { key, path, field, containsSecret, members } of allLeavesOf(view)) {
      const names = [key, path, field.keys?.env ?? key];
      // A secret's variable counts with or without the namespace.
      if (containsSecret && field.namespace) names.push(path.replace(`${field.namespace}.`, ''));
      for (const name of names.map((one) => joinWords(one, '_')))
        isSecretByName.set(name, isSecretByName.get(name) || containsSecret);
      if (members) learn(members);
    }
  }

  /** What the setting with that name says. A file need not know the prefix, so the longest ending that fits decides. */
  function declared(name: string): boolean | undefined {
    const words = joinWords(name, '_').split('_').slice(-MAX_WORDS);
    for (let at = 0; at < words.length; at++) {
      const isSecret = isSecretByName.get(words.slice(at).join('_'));
      if (isSecret !== undefined) return isSecret;
    }
    // `USERS__0` is one record of the list `users`.
    const list = words.length > 1 && /^\d+$/.test(words.at(-1) as string) && words.slice(0, -1).join('_');
    return (list && declared(list)) || undefined;
  }

  return {
    learn,
    add(name) {
      if (declared(name) === false) return false;
      parts.add(name);
      return true;
    },
    has: (name) => declared(name) ?? parts.has(name),
  };
}
