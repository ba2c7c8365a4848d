import type { Field } from '@unmarshal/core';
import { addTo, type SchemaView } from '@unmarshal/core/internal';
import { isColor } from './color-field.js';
import { namesIn } from './expand.js';
import { createFiller, type Environment, type Files, type Filler, type Template } from './filler.js';
import type { Limits } from './limits.js';
import type { Secrets } from './secrets.js';
import type { Loaded } from './watch.js';

/** What a file's variables are filled in from, besides the environment and the file itself. */
export interface Surroundings {
  secrets: Secrets;
  /** The .env files of its stack. */
  dotenv?: Loaded<{ files: Files }>;
}

/** What `expand` gives a lookup. */
export interface Expander {
  /** Starts a resolution, and forgets what the last one worked out. */
  start(view: SchemaView): void;
  expand(template: Template, field: Field | undefined): string | Error;
  /** Notes that a secret has this value, which makes secrets of its variables. */
  conceal(template: Template): void;
  /** Whether it is made from a secret. */
  isSecret(template: Template): boolean;
}

const liveEnvironment: Environment = (name) => (Object.hasOwn(process.env, name) ? process.env[name] : undefined);

function environmentNow(): Environment {
  const fold = (name: string) => (process.platform === 'win32' ? name.toUpperCase() : name);
  const values = new Map(Object.entries(process.env).map(([name, value]) => [fold(name), value]));
  return (name) => values.get(fold(name));
}

function namesOf(template: Template): Iterable<string> {
  if (typeof template === 'string') return namesIn(template, 'braced');
  const { value, literal } = template;
  return literal || value instanceof Error ? [] : namesIn(value, 'bare');
}

/** The variables of these files that are made from a secret, however indirectly. */
function madeFromSecrets(files: Files, secrets: Secrets): Set<string> {
  const users = new Map<string, string[]>();
  for (const [user, assignment] of files.flatMap((file) => [...file])) {
    for (const name of namesOf(assignment)) addTo(users, name, user);
  }
  const found = new Set([...users.keys()].filter(secrets.has));
  for (const name of found) for (const user of users.get(name) ?? []) found.add(user);
  return found;
}

/** `own` are the .env files that the lookup reads. They are filled in from the environment as it is now. */
export function createExpander({ secrets, dotenv }: Surroundings, limits: Limits, own: Files = []): Expander {
  const environment = own.length > 0 ? environmentNow() : liveEnvironment;
  const below = () => dotenv?.current().files ?? [];
  const fillers = new Map<boolean, Filler>();
  const concealed = new Set<string>();
  let tainted: Set<string> | undefined;

  function isSecret(template: Template): boolean {
    for (const name of namesOf(template)) {
      tainted ??= madeFromSecrets([...own, ...below()], secrets);
      if (tainted.has(name) || secrets.has(name)) return true;
    }
    return false;
  }

  return {
    isSecret,
    start(view) {
      secrets.learn(view);
      fillers.clear();
      concealed.clear();
      tainted = undefined;
    },
    expand(template, field) {
      if (typeof template === 'string' && !template.includes('${')) return template;
      const asColor = !!field && isColor(field);
      const filler = fillers.get(asColor) ?? createFiller(environment, own, below(), asColor, limits);
      fillers.set(asColor, filler);
      const result = filler(template);
      if (typeof result === 'string') return result;
      const { cause, via } = result;
      if (via === undefined) return cause;
      const why = cause.isBare || isSecret(template) ? cause.discreet : cause.message;
      return new Error(`the variable ${via} cannot be filled in, as ${why}`);
    },
    conceal(template) {
      const files = [...own, ...below()];
      const waiting = [template];
      for (const one of waiting) {
        for (const name of namesOf(one)) {
          if (concealed.has(name)) continue;
          concealed.add(name);
          if (secrets.add(name)) waiting.push(...files.flatMap((file) => file.get(name) ?? []));
        }
      }
    },
  };
}
