import type { Assignment, Assignments } from './dotenv.js';
import { MAX_DEPTH } from './tree.js';

const MAX_LENGTH = 1024 * 1024;

const BRACED = /\\\$(?=\{)|\$\{/;
const BRACED_OR_BARE = /\\\$|\$\{|\$[A-Za-z_]\w*/;

type ValueOf = (name: string, depth: number) => string | undefined;

function closingBrace(text: string): number {
  let open = 1;
  for (const { 0: brace, index } of text.matchAll(/[{}]/g)) {
    open += brace === '{' ? 1 : -1;
    if (open === 0) return index;
  }
  throw new Error('a variable in it has no closing brace');
}

/** A variable's own value is never scanned again, so a `$` in it stays. */
function fill(text: string, pattern: RegExp, variable: ValueOf, depth: number): string {
  if (depth > MAX_DEPTH) throw new Error(`its variables are nested more than ${MAX_DEPTH} deep`);
  let filled = '';
  let rest = text;
  for (let match = pattern.exec(rest); match; match = pattern.exec(rest)) {
    filled += rest.slice(0, match.index);
    rest = rest.slice(match.index + match[0].length);
    if (match[0] === '\\$') {
      filled += '$';
      continue;
    }
    let reference = match[0].slice(1);
    if (reference === '{') {
      reference = rest.slice(0, closingBrace(rest));
      rest = rest.slice(reference.length + 1);
    }
    const [, name, fallback] = /^(\w+)(?:(?::-|:(?![?+=]))(.*))?$/s.exec(reference) ?? [];
    if (!name) throw new Error('the braces of a variable must hold NAME, NAME:default or NAME:-default');
    let value = variable(name, depth + 1);
    if (fallback !== undefined && !value?.trim()) value = fill(fallback, pattern, variable, depth + 1);
    if (value === undefined) throw new Error(`the variable ${name} is not set`);
    filled += value;
    if (filled.length > MAX_LENGTH) throw new Error('its variables make it longer than 1 MiB');
  }
  return filled + rest;
}

const fromEnvironment = (name: string) => (Object.hasOwn(process.env, name) ? process.env[name] : undefined);

/** Fills in `${VAR}` and `${VAR:default}` from the environment. Throws if it cannot. */
export const expandText = (text: string): string => fill(text, BRACED, fromEnvironment, 0);

/** Fills in the values of .env files, given highest first, from the environment and then from each other. */
export function expandAssignments(files: readonly Assignments[]): void {
  const all = files.flatMap((file) => [...file]);
  const byName = new Map<string, Assignment[]>();
  for (const [name, assignment] of all) byName.set(name, [...(byName.get(name) ?? []), assignment]);
  const open = new Set<Assignment>();

  function settle(name: string, assignment: Assignment, depth: number): string | Error {
    if (assignment.literal || assignment.value instanceof Error) return assignment.value;
    if (open.has(assignment)) return new Error(`the variable ${name} is part of a cycle`);
    const variable: ValueOf = (wanted, deeper) => {
      const outer = fromEnvironment(wanted);
      if (outer?.trim()) return outer;
      const candidates = byName.get(wanted) ?? [];
      // In `PORT=${PORT:80}`, the name means what a lower file sets.
      const lower = candidates.slice(candidates.indexOf(assignment) + 1);
      const found = lower.find(({ value }) => value !== '') ?? lower[0];
      const value = found ? settle(wanted, found, deeper) : outer;
      if (value instanceof Error) throw value;
      return value;
    };
    open.add(assignment);
    try {
      assignment.value = fill(assignment.value, BRACED_OR_BARE, variable, depth);
    } catch (error) {
      assignment.value = error as Error;
    }
    assignment.literal = true;
    return assignment.value;
  }

  for (const [name, assignment] of all) settle(name, assignment, 0);
}
