// Fills in what no lookup sets: presets first, then the defaults that are worked out. Each is found on demand.

import type { Reason } from '../issues/issue.js';
import { causeOf } from '../issues/refusal.js';
import { getOrMake, same, type Values } from '../plain-data.js';
import { DEFAULT_SOURCE } from '../resolver/authored.js';
import { readingOf } from '../resolver/layer.js';
import type { Finding, Reading, Slot } from '../resolver/model.js';
import { originOf } from '../resolver/origins.js';
import type { Default } from './bind.js';
import type { Instance } from './instances.js';
import { ownConfig, plainDefaultOf, settled } from './own-config.js';

/** A slot's value, and the readings of lookups that are behind it. */
interface Outcome {
  reading: Reading | undefined;
  value: unknown;
  /** Its own reading, or those of its preset's choice, or of what its default read. */
  causes: Reading[];
  /** Those of the choices whose presets would give it a value, were they set otherwise. */
  bystanders: Reading[];
  /** Its default read a secret. */
  secret: boolean;
}

/** What the lookups give a slot. `below` gives what lies under them. */
export type Given = (slot: Slot, below: () => Reading | undefined) => Reading | undefined;

export interface Evaluation {
  outcomeOf(slot: Slot): Outcome;
  findings: Finding[];
}

/** A slot whose value is being found. */
interface Frame {
  slot: Slot;
  /** What its default has read, while that is being worked out. */
  read?: Outcome[];
  hasReadSecret?: boolean;
  cycle?: string[];
}

const distinct = (readings: Reading[]): Reading[] => (readings.length > 1 ? [...new Set(readings)] : readings);

export function evaluate(given: Given, defaults: ReadonlyMap<Slot, Default>): Evaluation {
  const outcomes = new Map<Slot, Outcome>();
  const frames: Frame[] = [];
  const findings: Finding[] = [];
  const configs = new Map<Instance, Values>();

  function readForDefault(slot: Slot): unknown {
    const frame = frames.at(-1);
    const outcome = outcomeOf(slot);
    frame?.read?.push(outcome);
    if (frame && (slot.hidden || outcome.secret)) frame.hasReadSecret = true;
    return outcome.value;
  }

  function workOut(frame: Frame, { instance, workOut, check }: Default): Reading | undefined {
    const { slot } = frame;
    const config = getOrMake(configs, instance, () => ownConfig(instance, readForDefault));
    const reading = readingOf(DEFAULT_SOURCE, slot);
    let problem: Reason | undefined;
    try {
      const value = settled(workOut(config));
      reading.value = value == null ? undefined : check(value);
    } catch (error) {
      problem = {
        kind: 'not-worked-out',
        reason: frame.hasReadSecret || slot.hidden ? { kind: 'secret' } : causeOf(error),
      };
    }
    if (frame.hasReadSecret) reading.secret = true;
    const reason: Reason | undefined = frame.cycle ? { kind: 'cycle', paths: frame.cycle } : problem;
    if (reason) findings.push({ severity: 'error', code: 'default', reading, reason });
    return reason || reading.value === undefined ? undefined : reading;
  }

  function below(frame: Frame, outcome: Outcome): Reading | undefined {
    for (const { choice, member, reading } of frame.slot.presets ?? []) {
      const { value, causes, bystanders } = outcomeOf(choice);
      const isChosen = same(value, member);
      outcome[isChosen ? 'causes' : 'bystanders'].push(...causes);
      outcome.bystanders.push(...bystanders);
      if (isChosen) return reading;
    }
    const byFunction = defaults.get(frame.slot);
    if (!byFunction) return undefined;
    frame.read = [];
    const reading = workOut(frame, byFunction);
    for (const { causes, bystanders } of frame.read) {
      outcome.causes.push(...causes);
      outcome.bystanders.push(...bystanders);
    }
    return reading;
  }

  function outcomeOf(slot: Slot): Outcome {
    const known = outcomes.get(slot);
    if (known) return known;
    const outcome: Outcome = {
      reading: undefined,
      value: plainDefaultOf(slot),
      causes: [],
      bystanders: [],
      secret: false,
    };
    const start = frames.findIndex((frame) => frame.slot === slot);
    if (start >= 0) {
      // The defaults in a cycle give way to plain ones. Presets that only name each other's choices need no word.
      const cycle = frames.slice(start);
      for (const frame of cycle) if (frame.read) frame.cycle = cycle.map((one) => one.slot.path);
      return outcome;
    }
    const frame: Frame = { slot };
    frames.push(frame);
    const reading = given(slot, () => below(frame, outcome));
    frames.pop();
    outcome.secret = frame.hasReadSecret === true || (!!reading && originOf(reading).secret === true);
    if (reading) {
      outcome.reading = reading;
      outcome.value = reading.value;
      if (!reading.lookup.authored) outcome.causes.push(reading);
    }
    outcome.causes = distinct(outcome.causes);
    outcome.bystanders = distinct(outcome.bystanders);
    outcomes.set(slot, outcome);
    return outcome;
  }

  return { outcomeOf, findings };
}
