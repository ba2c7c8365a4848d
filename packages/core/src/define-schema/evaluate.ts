// Fills in what no lookup sets: presets first, then the defaults that are worked out. Each is found on demand.

import type { Reason } from '../issues/issue.js';
import { toReason } from '../issues/rejection.js';
import { getOrCreate, same, type Values } from '../plain-data.js';
import { createCandidate } from '../resolver/candidate.js';
import { DEFAULT_SOURCE } from '../resolver/default-source.js';
import type { Candidate, PendingIssue, Setting } from '../resolver/model.js';
import { getOrigin } from '../resolver/origins.js';
import type { Default } from './bind.js';
import type { Instance } from './instances.js';
import { getStaticDefault, ownConfig, settled } from './own-config.js';

/** A slot's value, and the readings of lookups that are behind it. */
interface Outcome {
  candidate: Candidate | undefined;
  value: unknown;
  /** Its own reading, or those of its preset's choice, or of what its default read. */
  causes: Candidate[];
  /** Those of the choices whose presets would give it a value, were they set otherwise. */
  unmatchedPresetInputs: Candidate[];
  /** Its default read a secret. */
  secret: boolean;
}

/** What the lookups give a slot. `below` gives what lies under them. */
export type Given = (setting: Setting, below: () => Candidate | undefined) => Candidate | undefined;

export interface Evaluation {
  getOutcome(setting: Setting): Outcome;
  pendingIssues: PendingIssue[];
}

/** A slot whose value is being found. */
interface Frame {
  setting: Setting;
  /** What its default has read, while that is being worked out. */
  read?: Outcome[];
  hasReadSecret?: boolean;
  cycle?: string[];
}

const distinct = (candidates: Candidate[]): Candidate[] =>
  candidates.length > 1 ? [...new Set(candidates)] : candidates;

export function evaluate(given: Given, defaults: ReadonlyMap<Setting, Default>): Evaluation {
  const outcomes = new Map<Setting, Outcome>();
  const frames: Frame[] = [];
  const pendingIssues: PendingIssue[] = [];
  const configs = new Map<Instance, Values>();

  function readForDefault(setting: Setting): unknown {
    const frame = frames.at(-1);
    const outcome = getOutcome(setting);
    frame?.read?.push(outcome);
    if (frame && (setting.containsSecret || outcome.secret)) frame.hasReadSecret = true;
    return outcome.value;
  }

  function compute(frame: Frame, { instance, compute, check }: Default): Candidate | undefined {
    const { setting } = frame;
    const config = getOrCreate(configs, instance, () => ownConfig(instance, readForDefault));
    const candidate = createCandidate(DEFAULT_SOURCE, setting);
    let problem: Reason | undefined;
    try {
      const value = settled(compute(config));
      candidate.value = value == null ? undefined : check(value);
    } catch (error) {
      problem = {
        kind: 'not-worked-out',
        reason: frame.hasReadSecret || setting.containsSecret ? { kind: 'secret' } : toReason(error),
      };
    }
    if (frame.hasReadSecret) candidate.secret = true;
    const reason: Reason | undefined = frame.cycle ? { kind: 'cycle', paths: frame.cycle } : problem;
    if (reason) pendingIssues.push({ severity: 'error', code: 'default', candidate, reason });
    return reason || candidate.value === undefined ? undefined : candidate;
  }

  function below(frame: Frame, outcome: Outcome): Candidate | undefined {
    for (const { choice, member, candidate } of frame.setting.presets ?? []) {
      const { value, causes, unmatchedPresetInputs, secret } = getOutcome(choice);
      const isChosen = same(value, member);
      outcome[isChosen ? 'causes' : 'unmatchedPresetInputs'].push(...causes);
      outcome.unmatchedPresetInputs.push(...unmatchedPresetInputs);
      // A preset's `raw` is the value of its choice.
      if (isChosen) return secret ? { ...candidate, raw: undefined } : candidate;
    }
    const byFunction = defaults.get(frame.setting);
    if (!byFunction) return undefined;
    frame.read = [];
    const candidate = compute(frame, byFunction);
    for (const { causes, unmatchedPresetInputs } of frame.read) {
      outcome.causes.push(...causes);
      outcome.unmatchedPresetInputs.push(...unmatchedPresetInputs);
    }
    return candidate;
  }

  function getOutcome(setting: Setting): Outcome {
    const known = outcomes.get(setting);
    if (known) return known;
    const outcome: Outcome = {
      candidate: undefined,
      value: getStaticDefault(setting),
      causes: [],
      unmatchedPresetInputs: [],
      secret: false,
    };
    const start = frames.findIndex((frame) => frame.setting === setting);
    if (start >= 0) {
      // The defaults in a cycle give way to plain ones. Presets that only name each other's choices need no word.
      const cycle = frames.slice(start);
      for (const frame of cycle) if (frame.read) frame.cycle = cycle.map((one) => one.setting.path);
      return outcome;
    }
    const frame: Frame = { setting };
    frames.push(frame);
    const candidate = given(setting, () => below(frame, outcome));
    frames.pop();
    outcome.secret = frame.hasReadSecret === true || (!!candidate && getOrigin(candidate).secret === true);
    if (candidate) {
      outcome.candidate = candidate;
      outcome.value = candidate.value;
      if (!candidate.lookup.trusted) outcome.causes.push(candidate);
    }
    outcome.causes = distinct(outcome.causes);
    outcome.unmatchedPresetInputs = distinct(outcome.unmatchedPresetInputs);
    outcomes.set(setting, outcome);
    return outcome;
  }

  return { getOutcome, pendingIssues };
}
