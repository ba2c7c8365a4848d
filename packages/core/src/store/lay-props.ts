// The short way from a component's props to its config. It gives what the resolver would, as lay-props.test.ts checks.
import { copyOf, getOwn, isObject, same, setOwn, type Values } from '../plain-data.js';
import type { Snapshot } from '../resolver/model.js';
import { planOf } from '../resolver/plan.js';
import type { Schema } from '../schema/field.js';
import { defaultGroundOf, type Ground, type PropTarget } from './ground.js';
import type { Stack } from './stack.js';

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

/** Props over one holder. What is the same as in `last` is taken from there, so that it keeps its identity. */
function lay(ground: Ground, props: Values, last: Values | undefined, laid: LaidProps): Values {
  const { config, template, targets, holders, objects } = ground;
  let draft: Values | undefined;
  let hasChanged = false;

  for (const name of Object.keys(props)) {
    const prop = props[name];
    const target = targets.get(name);
    if (!target || prop == null) continue;
    const value = checked(prop, target, config, laid);
    if (value === undefined) continue;
    const isSame = last !== undefined && same(value, last[name]);
    hasChanged ||= !isSame;
    draft ??= copyOf(template);
    setOwn(draft, name, isSame ? last[name] : value);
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
    draft ??= copyOf(template);
    setOwn(draft, name, value);
  }

  if (last && !hasChanged && same(draft ?? config, last)) return last;
  return draft ? Object.freeze(draft) : config;
}

/**
 * The last config with the props that have changed, which are all that is checked. It gives up, and leaves the rest to
 * `lay`, unless the same props are given as before, and all that changed are usable settings.
 */
function layChanges(laid: LaidProps, last: LaidProps | undefined): Values | undefined {
  const { ground, props } = laid;
  if (last?.ground !== ground || !last.isClean || last.props === props) return undefined;
  const { config, props: before } = last;
  let draft: Values | undefined;
  let kept = 0;
  for (const name in props) {
    const prop = props[name];
    const old = before[name];
    if (old !== undefined) kept++;
    if (prop === old && typeof prop !== 'object') continue;
    const target = ground.targets.get(name);
    if (!target && !ground.holders.has(name)) continue;
    const value =
      target && prop != null && Object.hasOwn(props, name) ? checked(prop, target, ground.config, laid) : undefined;
    if (value === undefined || !laid.isClean) return undefined;
    if (same(value, config[name])) continue;
    draft ??= copyOf(config);
    setOwn(draft, name, value);
  }
  for (const name in before) if (before[name] !== undefined) kept--;
  if (kept !== 0) return undefined;
  return draft ? Object.freeze(draft) : config;
}

/**
 * The config of a component whose own lookup is its props. With no stack, they lie over the defaults. The resolver is
 * left out where no value depends on another, and then need not be in the bundle. `isRecheck` says that
 * `last` was read from these very props, and only the lookups may have changed.
 */
export function readProps(
  stack: Stack | undefined,
  schema: Schema,
  props: object,
  last?: Snapshot,
  onServer?: boolean,
  isRecheck?: boolean,
): Snapshot {
  const plan = last?.plan.schema === schema ? last.plan : planOf(schema, last?.plan);
  if (!stack && plan.finish && plan.resolveProps) return plan.resolveProps(props, last);
  const ground = stack ? stack.groundOf(plan, onServer) : defaultGroundOf(plan);
  if (!ground) return (stack as Stack).resolveProps(schema, props, last, onServer);
  if (isRecheck && (last as LaidProps).ground === ground) return { ...(last as LaidProps) };
  const laid: LaidProps = { config: ground.config, plan, ground, props: props as Values, isClean: true };
  laid.config = layChanges(laid, last as LaidProps | undefined) ?? lay(ground, props as Values, last?.config, laid);
  return laid;
}
