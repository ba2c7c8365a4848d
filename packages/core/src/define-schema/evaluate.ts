// Finds the values of the settings that no lookup sets: from a preset, or else from a computed default. A value is
// found when it is first needed, so defaults may read each other in any order.
import type { Reason } from '../issues/issue.js';
import { toReason } from '../issues/rejection.js';
import { addTo, getOrCreate, same, type Values } from '../plain-data.js';
import { createCandidate } from '../resolver/candidate.js';
import { DEFAULT_SOURCE } from '../resolver/default-source.js';
import type { Candidate, Layer, PendingIssue, Resolution, Setting } from '../resolver/model.js';
import { getOrigin } from '../resolver/origins.js';
import type { ComputedDefault } from './bind.js';
import type { Instance } from './instances.js';
import { createLazyConfig, getStaticDefault, toPlainValue } from './lazy-config.js';

/** A setting's value, and the lookups' candidates that led to it. */
export interface Outcome {
  candidate: Candidate | undefined;
  value: unknown;
  /** The setting's own candidates, or those that selected its preset, or those that its computed default read. */
  causes: Candidate[];
  /** The candidates for choices that would have selected a preset for this setting, had they had another value. */
  unmatchedPresetInputs: Candidate[];
  /** The value was built from a secret. */
  secret: boolean;
  /** Why the computed default failed, if it did. */
  issue: PendingIssue | undefined;
}

export interface Evaluation {
  getOutcome(setting: Setting): Outcome;
  /** Returns the value that a setting would have if no lookup set it, and all other settings stayed as they are. */
  getFallback(setting: Setting): unknown;
  /** Forgets the outcomes of these settings, and of all that depend on them. Returns every setting that it forgot. */
  invalidate(settings: readonly Setting[]): Set<Setting>;
  getIssues(): PendingIssue[];
}

interface Options {
  resolution: Resolution;
  defaults: ReadonlyMap<Setting, ComputedDefault>;
  last?: Resolution | undefined;
  /** Returns the layers that a list of records is built from. */
  getLayers(setting: Setting): readonly Layer[];
}

/** A setting whose value is being found. */
interface Frame {
  setting: Setting;
  outcome: Outcome;
  isComputing?: boolean;
  /** The paths of the cycle that its computed default is part of. */
  cycle?: string[];
}

const createOutcome = (setting: Setting): Outcome => ({
  candidate: undefined,
  value: getStaticDefault(setting),
  causes: [],
  unmatchedPresetInputs: [],
  secret: false,
  issue: undefined,
});

const distinct = (candidates: Candidate[]): Candidate[] =>
  candidates.length > 1 ? [...new Set(candidates)] : candidates;

export function createEvaluation({ resolution, defaults, last, getLayers }: Options): Evaluation {
  const outcomes = new Map<Setting, Outcome>();
  /** For each setting, the settings whose value depends on it. */
  const dependents = new Map<Setting, Setting[]>();
  const frames: Frame[] = [];
  const configs = new Map<Instance, Values>();

  /** Called when a computed default reads a property of its config. */
  function readForDefault(setting: Setting): unknown {
    const reader = frames.at(-1)?.outcome;
    const { value, causes, unmatchedPresetInputs, secret } = getOutcome(setting);
    if (!reader) return value;
    reader.causes.push(...causes);
    reader.unmatchedPresetInputs.push(...unmatchedPresetInputs);
    reader.secret ||= setting.containsSecret || secret;
    return value;
  }

  function computeDefault(frame: Frame, { instance, compute, check }: ComputedDefault): Candidate | undefined {
    const { setting, outcome } = frame;
    const config = getOrCreate(configs, instance, () => createLazyConfig(instance, readForDefault));
    const candidate = createCandidate(DEFAULT_SOURCE, setting);
    let reason: Reason | undefined;
    frame.isComputing = true;
    try {
      const value = toPlainValue(compute(config));
      candidate.value = value == null ? undefined : check(value);
    } catch (error) {
      const cause: Reason = outcome.secret || setting.containsSecret ? { kind: 'secret' } : toReason(error);
      reason = { kind: 'not-worked-out', reason: cause };
    }
    if (outcome.secret) candidate.secret = true;
    if (frame.cycle) reason = { kind: 'cycle', paths: frame.cycle };
    if (reason) outcome.issue = { severity: 'error', code: 'default', candidate, reason };
    return reason || candidate.value === undefined ? undefined : candidate;
  }

  /** Returns the candidate of the first preset that applies, or else that of the computed default. */
  function findFallback(frame: Frame): Candidate | undefined {
    const { setting, outcome } = frame;
    for (const { choice, member, candidate } of setting.presets ?? []) {
      const { value, causes, unmatchedPresetInputs, secret } = getOutcome(choice);
      const isSelected = same(value, member);
      outcome[isSelected ? 'causes' : 'unmatchedPresetInputs'].push(...causes);
      outcome.unmatchedPresetInputs.push(...unmatchedPresetInputs);
      // A preset's `raw` is the value of its choice.
      if (isSelected) return secret ? { ...candidate, raw: undefined } : candidate;
    }
    const computedDefault = defaults.get(setting);
    return computedDefault && computeDefault(frame, computedDefault);
  }

  function findCandidate(frame: Frame): Candidate | undefined {
    const { setting } = frame;
    if (!setting.records) return resolution.used[setting.index] ?? findFallback(frame);
    return setting.records.compose(getLayers(setting), () => findFallback(frame), resolution, last);
  }

  function inFrame(setting: Setting, find: (frame: Frame) => Candidate | undefined): Outcome {
    const outcome = createOutcome(setting);
    const frame = { setting, outcome };
    frames.push(frame);
    outcome.candidate = find(frame);
    frames.pop();
    if (outcome.candidate) outcome.value = outcome.candidate.value;
    return outcome;
  }

  function getOutcome(setting: Setting): Outcome {
    const reader = frames.at(-1);
    if (reader) addTo(dependents, setting, reader.setting);
    const known = outcomes.get(setting);
    if (known) return known;
    const cycleStart = frames.findIndex((frame) => frame.setting === setting);
    if (cycleStart >= 0) {
      // Computed defaults in a cycle fall back to their static defaults. A cycle of presets alone is not an error.
      const cycle = frames.slice(cycleStart);
      for (const frame of cycle) if (frame.isComputing) frame.cycle = cycle.map((other) => other.setting.path);
      return createOutcome(setting);
    }
    const outcome = inFrame(setting, findCandidate);
    const { candidate } = outcome;
    if (candidate) {
      const inputs = resolution.lists?.get(setting)?.inputs ?? [candidate];
      outcome.causes.push(...inputs.filter(({ lookup }) => !lookup.trusted));
      outcome.secret ||= getOrigin(candidate).secret === true;
    }
    outcome.causes = distinct(outcome.causes);
    outcome.unmatchedPresetInputs = distinct(outcome.unmatchedPresetInputs);
    outcomes.set(setting, outcome);
    return outcome;
  }

  return {
    getOutcome,
    getFallback: (setting) => inFrame(setting, findFallback).value,
    invalidate(settings) {
      const stale = new Set(settings);
      for (const setting of stale) {
        for (const dependent of dependents.get(setting) ?? []) stale.add(dependent);
        dependents.delete(setting);
        outcomes.delete(setting);
      }
      return stale;
    },
    getIssues: () => [...outcomes.values()].flatMap(({ issue }) => issue ?? []),
  };
}
