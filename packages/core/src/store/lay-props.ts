// The short way from a component's props to its config. It gives what the resolver would, as lay-props.test.ts checks.
import { copyOf, getOwn, isObject, same, setOwn, type Values } from '../plain-data.js';
import type { Plan, Snapshot } from '../resolver/model.js';
import { planOf } from '../resolver/plan.js';
import type { Schema } from '../schema/field.js';
import { defaultGroundOf, type Ground, type PropTarget } from './ground.js';

export interface LaidProps extends Snapshot {
  ground: Ground;
  props: Values;
  /** No prop gives an issue. */
  isClean: boolean;
}

/** A prop's value, or `undefined` if the ground's stays. */
function checked(prop: unknown, { slot, checks, isDeprecated }: PropTarget, below: Values, laid: LaidProps): unknown {
  if (prop === '' && slot.isOr) return undefined;
  if (isDeprecated) laid.isClean = false;
  let isRefused = false;
  for (const check of checks) {
    try {
      const value = check(prop);
      if (value !== undefined) return value;
    } catch {
      isRefused = true;
    }
  }
  if (!isRefused) return undefined;
  laid.isClean = false;
  return getOwn(below, slot.name) === undefined ? slot.whenRefused?.() : undefined;
}

const NO_PROPS: Values = {};

/**
 * Props over one holder. What is the same as in `last` is taken from there, so that it keeps its identity. `accepted`
 * are the props that gave `last`, and need no second check.
 */
function lay(ground: Ground, props: Values, last: Values | undefined, laid: LaidProps, accepted?: Values): Values {
  const { config, template, targets, holders, objects } = ground;
  let draft: Values | undefined;
  let hasChanged = false;

  for (const name of Object.keys(props)) {
    const prop = props[name];
    const target = targets.get(name);
    if (!target || prop == null) continue;
    const before = last?.[name];
    const isKnown = prop === before && prop === accepted?.[name] && typeof prop !== 'object';
    const value = isKnown ? prop : checked(prop, target, config, laid);
    if (value === undefined) continue;
    const isSame = isKnown || same(value, before);
    hasChanged ||= !isSame;
    // A spread is the quicker copy in browsers, and a server renders only once.
    draft ??= last ? { ...template } : copyOf(template, targets.size);
    setOwn(draft, name, isSame ? before : value);
  }

  for (const name of objects) {
    const holder = holders.get(name);
    const before = last && getOwn(last, name);
    const current = (draft ?? config)[name];
    let value = current;
    if (holder) {
      const given = getOwn(props, name) ?? NO_PROPS;
      if (!isObject(given)) laid.isClean = false;
      if (given === NO_PROPS && (before === undefined || before === current)) continue;
      value = lay(holder, isObject(given) ? given : NO_PROPS, isObject(before) ? before : undefined, laid);
    } else if (same(current, before)) value = before;
    if (value === current) continue;
    draft ??= copyOf(template, targets.size);
    setOwn(draft, name, value);
  }

  if (last && !hasChanged && same(draft ?? config, last)) return last;
  return draft ? Object.freeze(draft) : config;
}

export function layProps(plan: Plan, ground: Ground, props: object, last: Partial<LaidProps> | undefined): LaidProps {
  const laid: LaidProps = { config: ground.config, plan, ground, props: props as Values, isClean: true };
  const accepted = last?.isClean && last.ground === ground && last.props !== props ? last.props : undefined;
  laid.config = lay(ground, laid.props, last?.config, laid, accepted);
  return laid;
}

/** The config of props over the defaults, with no other lookup. A bundle that reads only so needs no resolver. */
export function readProps(schema: Schema, props: object, last?: Snapshot): Snapshot {
  const plan = planOf(schema, last?.plan);
  return plan.resolveProps?.(props, last) ?? layProps(plan, defaultGroundOf(plan), props, last);
}
