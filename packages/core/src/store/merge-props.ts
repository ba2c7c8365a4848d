// The fast path from a component's props to its config. merge-props.test.ts checks that it agrees with the resolver.
import { copyOf, getOwn, isObject, same, setOwn, type Values } from '../plain-data.js';
import type { Extension, Plan, Snapshot } from '../resolver/model.js';
import { getPlan } from '../resolver/plan.js';
import type { Schema } from '../schema/field.js';
import { type BaseConfig, getDefaultBaseConfig, type PropTarget } from './base-config.js';

export interface MergedProps extends Snapshot {
  base: BaseConfig;
  props: Values;
  /** No prop causes an issue. */
  isClean: boolean;
}

/** Returns a prop's checked value, or `undefined` to keep the value of the base config. */
function checkProp(
  prop: unknown,
  { setting, checks, isDeprecated }: PropTarget,
  baseValues: Values,
  merged: MergedProps,
): unknown {
  if (prop === '' && setting.isOr) return undefined;
  if (isDeprecated) merged.isClean = false;
  let isRejected = false;
  for (const check of checks) {
    try {
      const value = check(prop);
      if (value !== undefined) return value;
    } catch {
      isRejected = true;
    }
  }
  if (!isRejected) return undefined;
  merged.isClean = false;
  return getOwn(baseValues, setting.name) === undefined ? setting.whenRejected?.() : undefined;
}

const NO_PROPS: Values = {};

/**
 * Merges props into one holder. Values that equal those in `last` are reused, so that they keep their identity.
 * `accepted` are the props that produced `last`, which do not need to be checked again.
 */
function mergeHolder(
  base: BaseConfig,
  props: Values,
  last: Values | undefined,
  merged: MergedProps,
  accepted?: Values,
): Values {
  const { config, template, targets, holders, objects } = base;
  let draft: Values | undefined;
  let hasChanged = false;

  for (const name of Object.keys(props)) {
    const prop = props[name];
    const target = targets.get(name);
    if (!target || prop == null) continue;
    const before = last?.[name];
    const isAlreadyChecked = prop === before && prop === accepted?.[name] && typeof prop !== 'object';
    const value = isAlreadyChecked ? prop : checkProp(prop, target, config, merged);
    if (value === undefined) continue;
    const isSame = isAlreadyChecked || same(value, before);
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
      if (!isObject(given)) merged.isClean = false;
      if (given === NO_PROPS && (before === undefined || before === current)) continue;
      value = mergeHolder(holder, isObject(given) ? given : NO_PROPS, isObject(before) ? before : undefined, merged);
    } else if (same(current, before)) value = before;
    if (value === current) continue;
    draft ??= copyOf(template, targets.size);
    setOwn(draft, name, value);
  }

  if (last && !hasChanged && same(draft ?? config, last)) return last;
  return draft ? Object.freeze(draft) : config;
}

export function mergeProps(
  plan: Plan,
  base: BaseConfig,
  props: object,
  last: Partial<MergedProps> | undefined,
): MergedProps {
  const merged: MergedProps = { config: base.config, plan, base, props: props as Values, isClean: true };
  const accepted = last?.isClean && last.base === base && last.props !== props ? last.props : undefined;
  merged.config = mergeHolder(base, merged.props, last?.config, merged, accepted);
  return merged;
}

/** Merges props into the defaults, with no other lookup. A bundle that uses only this leaves the resolver out. */
export function readProps(schema: Schema, props: object, last?: Snapshot): Snapshot {
  const plan = getPlan(schema, last?.plan);
  if (plan.steps.length === 0) return mergeProps(plan, getDefaultBaseConfig(plan), props, last);
  return (plan.extensions[0] as Extension).resolveProps(schema, props, last);
}
