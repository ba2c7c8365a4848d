import { take } from '../resolver/layer.js';
import type { Finding, Layer, Plan, Reading, Slot } from '../resolver/model.js';
import { isDependent } from '../resolver/plan.js';
import type { Default, Rule } from './bind.js';
import { type Evaluation, evaluate, type Given } from './evaluate.js';
import { breachOf, culpritsOf, findingOf } from './rules.js';

const gave = (layer: Layer, { lookup, prefix }: Reading): boolean => layer.lookup === lookup && layer.prefix === prefix;

/** Adds presets, worked-out defaults and lists of records, and passes values over until every rule holds. */
export function finisherOf(
  plan: Plan,
  defaults: ReadonlyMap<Slot, Default>,
  rules: readonly Rule[],
): NonNullable<Plan['finish']> {
  return (found, layers, last) => {
    const { used, rejected } = found;
    /** For a slot whose value was passed over, the layers that are left to it. */
    const remaining = new Map<Slot, readonly Layer[]>();
    const findings: Finding[] = [];
    const reported = new Set<Rule>();
    const given: Given = (slot, below) =>
      slot.records
        ? slot.records.compose(remaining.get(slot) ?? layers, below, found, last)
        : (used[slot.index] ?? below());

    function passOver(reading: Reading): void {
      const { slot } = reading;
      const left = (remaining.get(slot) ?? layers).filter((layer) => !gave(layer, reading));
      remaining.set(slot, left);
      used[slot.index] = undefined;
      for (const layer of left) if (layer.slots.includes(slot)) used[slot.index] ??= take(layer, slot, rejected);
    }

    /** Passes over what breaks the first broken rule. Gives false if there is nothing to pass over. */
    function enforce(evaluation: Evaluation): boolean {
      for (const rule of rules) {
        const reason = breachOf(rule, evaluation);
        if (!reason) continue;
        const culprits = culpritsOf(rule, evaluation, (reading) => layers.findIndex((layer) => gave(layer, reading)));
        if (culprits.length > 0 || !reported.has(rule)) findings.push(findingOf(rule, reason, culprits));
        reported.add(rule);
        culprits.forEach(passOver);
        if (culprits.length > 0) return true;
      }
      return false;
    }

    const dependent = plan.slots.filter(isDependent);
    let evaluation: Evaluation;
    do {
      evaluation = evaluate(given, defaults);
      // In the declared order, so that a cycle is always entered at the same place.
      dependent.forEach(evaluation.outcomeOf);
    } while (enforce(evaluation));
    for (const slot of dependent) used[slot.index] = evaluation.outcomeOf(slot).reading;
    found.secrets = dependent.filter((slot) => evaluation.outcomeOf(slot).secret);
    found.findings = [...findings, ...evaluation.findings];
  };
}
