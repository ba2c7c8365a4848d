// The step that `defineSchema` adds to a resolution. It applies presets and computed defaults, and then ignores values
// until every rule holds.
import { addTo } from '../plain-data.js';
import { readUsable } from '../resolver/candidate.js';
import type { Candidate, Layer, PendingIssue, Plan, Resolution, ResolveStep, Setting } from '../resolver/model.js';
import { isDependent } from '../resolver/plan.js';
import type { ComputedDefault, Rule } from './bind.js';
import { type Blame, findCulprits, isFromLayer } from './culprits.js';
import { createEvaluation } from './evaluate.js';
import { checkRule, createRuleIssue } from './rules.js';

type Defaults = ReadonlyMap<Setting, ComputedDefault>;

/** A rule that was found to be broken, and what was ignored because of that. */
interface Violation extends Blame {
  rule: Rule;
  issue: PendingIssue;
}

/** A function of its own, so that a resolution does not keep the step's working data in memory. */
function bindFallbacks(resolution: Resolution, defaults: Defaults): Resolution['getFallbacks'] {
  return (settings) => {
    const { getOutcome, getFallback } = createEvaluation({ resolution, defaults, getLayers: () => resolution.layers });
    settings.forEach(getOutcome);
    return settings.map(getFallback);
  };
}

export function createResolveStep(plan: Plan, defaults: Defaults, rules: readonly Rule[]): ResolveStep {
  const ruleIndices = new Map<Setting, number[]>();
  for (const [index, { settings }] of rules.entries())
    for (const setting of settings) addTo(ruleIndices, setting, index);

  return (resolution, last) => {
    const { layers, used, rejected } = resolution;
    const ignored = new Map<Setting, Candidate[]>();
    const violations = new Set<Violation>();
    const isChecked = rules.map(() => false);
    const evaluation = createEvaluation({ resolution, defaults, last, getLayers });

    function getLayers(setting: Setting): readonly Layer[] {
      const candidates = ignored.get(setting);
      return candidates ? layers.filter((layer) => !candidates.some((other) => isFromLayer(other, layer))) : layers;
    }

    /** Reads these settings again. Only what depends on them is computed and checked again. */
    function refresh(settings: Setting[]): void {
      for (const setting of settings) {
        used[setting.index] = undefined;
        for (const layer of getLayers(setting))
          if (layer.settings.includes(setting)) used[setting.index] ??= readUsable(layer, setting, rejected);
      }
      const stale = [...evaluation.invalidate(settings)].sort((a, b) => a.index - b.index);
      for (const setting of stale) for (const index of ruleIndices.get(setting) ?? []) isChecked[index] = false;
      stale.forEach(evaluation.getOutcome);
    }

    /** Takes back the violations that spared one of these settings, which has to be ignored after all. */
    function undoSparing(settings: readonly Setting[]): Setting[] {
      const undone = [...violations].filter(({ spared }) => spared.some(({ setting }) => settings.includes(setting)));
      for (const violation of undone) violations.delete(violation);
      return undone
        .flatMap(({ culprits }) => culprits)
        .map((culprit) => {
          ignored.set(culprit.setting, ignored.get(culprit.setting)?.filter((other) => other !== culprit) ?? []);
          return culprit.setting;
        });
    }

    function enforce(rule: Rule): void {
      const reason = checkRule(rule, evaluation);
      if (!reason) return;
      const blame = findCulprits(rule.settings.map(evaluation.getOutcome), resolution);
      const { culprits, spared } = blame;
      // With nothing to ignore, a rule is reported once, and not at all for props that are not checked.
      const isSilent = () =>
        layers.some(({ lookup }) => lookup.unchecked) || [...violations].some((other) => other.rule === rule);
      if (culprits.length === 0 && isSilent()) return;
      const settings = culprits.map(({ setting }) => setting);
      const restored = spared.length === 0 ? undoSparing(settings) : [];
      violations.add({ ...blame, rule, issue: createRuleIssue(rule, reason, culprits) });
      for (const culprit of culprits) addTo(ignored, culprit.setting, culprit);
      refresh([...settings, ...restored]);
    }

    // `records` prepares the plan after us, so this cannot be computed once for the plan.
    const dependent = plan.settings.filter(isDependent);
    // The declared order ensures that a cycle is always entered at the same place.
    dependent.forEach(evaluation.getOutcome);
    for (let index = isChecked.indexOf(false); index >= 0; index = isChecked.indexOf(false)) {
      isChecked[index] = true;
      enforce(rules[index] as Rule);
    }
    for (const setting of dependent) used[setting.index] = evaluation.getOutcome(setting).candidate;
    resolution.computedSecrets = dependent.filter((setting) => evaluation.getOutcome(setting).secret);
    resolution.pendingIssues = [...[...violations].map(({ issue }) => issue), ...evaluation.getIssues()];
    resolution.getFallbacks = bindFallbacks(resolution, defaults);
  };
}
