import { readUsable } from '../resolver/candidate.js';
import type { Candidate, Layer, PendingIssue, Plan, ResolveStep, Setting } from '../resolver/model.js';
import { isDependent } from '../resolver/plan.js';
import type { Default, Rule } from './bind.js';
import { type Evaluation, evaluate, type Given } from './evaluate.js';
import { checkRule, createRuleIssue, findCulprits } from './rules.js';

const gave = (layer: Layer, { lookup, scope }: Candidate): boolean => layer.lookup === lookup && layer.scope === scope;

/** Adds presets, worked-out defaults and lists of records, and passes values over until every rule holds. */
export function createResolveStep(
  plan: Plan,
  defaults: ReadonlyMap<Setting, Default>,
  rules: readonly Rule[],
): ResolveStep {
  return (resolution, last) => {
    const { layers, used, rejected } = resolution;
    /** For a slot whose value was passed over, the layers that are left to it. */
    const remaining = new Map<Setting, readonly Layer[]>();
    const pendingIssues: PendingIssue[] = [];
    const reported = new Set<Rule>();
    const given: Given = (setting, below) =>
      setting.records
        ? setting.records.compose(remaining.get(setting) ?? layers, below, resolution, last)
        : (used[setting.index] ?? below());

    function passOver(candidate: Candidate): void {
      const { setting } = candidate;
      const left = (remaining.get(setting) ?? layers).filter((layer) => !gave(layer, candidate));
      remaining.set(setting, left);
      used[setting.index] = undefined;
      for (const layer of left)
        if (layer.settings.includes(setting)) used[setting.index] ??= readUsable(layer, setting, rejected);
    }

    /** Passes over what breaks the first broken rule. Gives false if there is nothing to pass over. */
    function enforce(evaluation: Evaluation): boolean {
      for (const rule of rules) {
        const reason = checkRule(rule, evaluation);
        if (!reason) continue;
        const culprits = findCulprits(rule, evaluation, (candidate) =>
          layers.findIndex((layer) => gave(layer, candidate)),
        );
        if (culprits.length > 0 || !reported.has(rule)) pendingIssues.push(createRuleIssue(rule, reason, culprits));
        reported.add(rule);
        culprits.forEach(passOver);
        if (culprits.length > 0) return true;
      }
      return false;
    }

    const dependent = plan.settings.filter(isDependent);
    let evaluation: Evaluation;
    do {
      evaluation = evaluate(given, defaults);
      // In the declared order, so that a cycle is always entered at the same place.
      dependent.forEach(evaluation.getOutcome);
    } while (enforce(evaluation));
    for (const setting of dependent) used[setting.index] = evaluation.getOutcome(setting).candidate;
    resolution.computedSecrets = dependent.filter((setting) => evaluation.getOutcome(setting).secret);
    resolution.pendingIssues = [...pendingIssues, ...evaluation.pendingIssues];
  };
}
