// Where the variables in a file get their values.
import { type Assignment, type Assignments, writtenFor } from './dotenv.js';
import { fill, Unfilled } from './expand.js';
import type { Limits } from './limits.js';

/** For all of a file's values together, since a few short lines can each repeat a long one. */
const MAX_FILLED = 32 * 1024 * 1024;

/** A line of a .env file, or a text in a file of another format. */
export type Template = Assignment | string;

/** .env files, the highest first. */
export type Files = readonly Assignments[];

export type Environment = (name: string) => string | undefined;

/** Why a template has no value. `via` is the variable that it uses, where the fault lies in that one or beyond. */
interface Failure {
  cause: Unfilled;
  via?: string;
}

export type Filler = (template: Template) => string | Failure;

/** Fills in each template once: from the environment, then its `own` files, then those `below`, which see only themselves. */
export function createFiller(
  environment: Environment,
  own: Files,
  below: Files,
  asColor: boolean,
  limits: Limits,
): Filler {
  const all = [...own, ...below];
  const known = new Map<Template, string | Failure>();
  const cycle = { cause: new Unfilled('its variables form a cycle') };
  const tooMuch = new Unfilled(`the file's variables add up to more than 32 MiB${limits.advice}`);
  let filled = 0;

  function counted(value: string | undefined): string | undefined {
    filled += value?.length ?? 0;
    if (filled > MAX_FILLED && !limits.areLifted) throw tooMuch;
    return value;
  }

  function variable(name: string, user: Template, files: Files, depth: number): string | undefined {
    let value = counted(environment(name));
    if (value?.trim()) return value;
    // In `PORT=${PORT:80}`, the name means what a lower file sets.
    for (const file of files.slice(files.findIndex((one) => one.get(name) === user) + 1)) {
      const assignment = file.get(name);
      if (!assignment) continue;
      const result = settle(assignment, below.includes(file) ? below : all, depth);
      if (typeof result !== 'string') throw { cause: result.cause, via: name } satisfies Failure;
      value = counted(result);
      if (value) break;
    }
    return value;
  }

  function workOut(template: Template, files: Files, depth: number): string {
    const lookUp = (name: string, deeper: number) => variable(name, template, files, deeper);
    if (typeof template === 'string') return fill(template, 'braced', lookUp, depth);
    const { value, literal } = writtenFor(template, asColor);
    if (value instanceof Error) throw new Unfilled(value.message);
    return literal ? value : fill(value, 'bare', lookUp, depth);
  }

  function settle(template: Template, files: Files, depth: number): string | Failure {
    let result = known.get(template);
    if (result !== undefined) return result;
    // Whoever meets it again before it is worked out is part of a cycle.
    known.set(template, cycle);
    try {
      result = workOut(template, files, depth);
    } catch (thrown) {
      result = thrown instanceof Unfilled ? { cause: thrown } : (thrown as Failure);
    }
    known.set(template, result);
    return result;
  }

  return (template) => settle(template, all, 0);
}
