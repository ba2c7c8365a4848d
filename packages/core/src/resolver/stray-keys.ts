import { fold, withinScope } from '../plain-data.js';
import type { Plan, Slot } from '../schema/plan.js';
import type { Issue } from './issues.js';
import { indexOf, type Probe } from './key-index.js';
import type { Layer } from './layer.js';

/** Whether `edits` insertions, deletions, replacements or swaps of neighbours turn one text into the other. */
function isWithin(a: string, b: string, edits: number): boolean {
  if (a === b) return true;
  if (edits === 0 || Math.abs(a.length - b.length) > edits) return false;
  let at = 0;
  while (a[at] === b[at]) at++;
  const after = (skipA: number, skipB: number) => isWithin(a.slice(at + skipA), b.slice(at + skipB), edits - 1);
  return after(1, 1) || after(1, 0) || after(0, 1) || (a[at] === b[at + 1] && a[at + 1] === b[at] && after(2, 2));
}

/** Short keys differ by a letter without being typos (`id` and `ids`, `ref` and `href`), so they are allowed less. */
function allowance(typed: string, name: string): number {
  if (name.length < 4 || (typed.length < 4 && typed[0] !== name[0])) return 0;
  return name.length < 10 ? 1 : 2;
}

interface Name {
  name: string;
  folded: string;
  slot: Slot;
}

function nearest(typed: string, names: Name[]): Name[] {
  const folded = fold(typed);
  for (const edits of [0, 1, 2]) {
    const near = names.filter((one) => edits <= allowance(folded, one.folded) && isWithin(folded, one.folded, edits));
    if (near.length > 0) return near;
  }
  return [];
}

/** Warns of the keys in a lookup that nearly match a field, or match one that this source may not set. */
export function strayKeyIssues(layer: Layer, plan: Plan): Issue[] {
  const { lookup, prefixes } = layer;
  const { source, loose, final } = lookup;
  if (!lookup.keys || final || layer.failure) return [];
  const { probes, leaves, spellings } = indexOf(plan, lookup);
  const mayBeSet = (slot: Slot) => probes[slot.index]?.length;
  const names = plan.slots.flatMap((slot) => {
    const keys = [slot, ...(probes[slot.index] as Probe[])].map((leaf) => leaf.key);
    // A link's `name` is more likely someone else's parameter than an attempt at our path `name`.
    if (!loose || slot.segments.length > 1) keys.push(slot.path);
    return keys.map((name) => ({ name, folded: fold(name), slot }));
  });
  const isHeld = ({ slot }: Name, prefix: string) =>
    probes[slot.index]?.some((leaf) => layer.ask(prefix + leaf.key, leaf) !== undefined);

  return [...lookup.keys(leaves)].flatMap((key): Issue[] => {
    const prefix = prefixes.find((scope) => withinScope(key, scope)) ?? '';
    const typed = withinScope(key, prefix);
    if (spellings.get(fold(typed)) === typed) return [];
    const near = nearest(typed, names);
    const [first] = near;
    // A holder's name is no typo.
    if (!first || (!loose && names.some(({ name }) => name.startsWith(`${typed}.`)))) return [];
    const fits = first.folded === fold(typed);
    if (fits && near.some((one) => isHeld(one, prefix))) return [];
    const allowed = near.filter(({ slot }) => mayBeSet(slot));
    if (allowed.length === 0 && !fits) return [];

    const where = { source, key, ...lookup.locate?.(key) };
    const meant = new Set(
      allowed.map(
        ({ name, slot }) =>
          lookup.locate?.(slot.key, slot)?.key ?? prefix + (fits && name === slot.path ? slot.key : name),
      ),
    );
    const [code, problem] =
      meant.size > 0
        ? ['unknown-key', `is not a setting, so it is ignored. Did you mean ${[...meant].join(' or ')}?`]
        : ['not-allowed', `cannot be set from ${source}, so it is ignored.`];
    return [
      {
        severity: 'warning',
        code,
        ...where,
        path: (allowed[0] ?? first).slot.path,
        message: `${where.key} ${problem}`,
      },
    ];
  });
}
