import { misuse } from '../misuse.js';
import { isObject } from '../plain-data.js';
import { extendPlan } from '../resolver/extend-plan.js';
import type { Plan, Slot } from '../resolver/model.js';
import { planOf } from '../resolver/plan.js';
import type { Schema } from '../schema/field.js';
import { withJsxHook } from '../schema/jsx-hook.js';
import { mapFields } from '../schema/map-fields.js';
import { SCHEMA_OPTIONS } from '../schema/option-names.js';
import { bindConditions, bindDefaults, bindPresets, type Default, rulesOf } from './bind.js';
import { addConditions } from './conditions.js';
import { finisherOf } from './finish.js';
import { type BoundField, instancesOf, type Options, placeOf } from './instances.js';
import type { LeafPath, Path, SchemaOptions, WithDefaults } from './options.js';

/** Starts a slot's path with its namespace, unless the holder around its schema has that very name. */
function addNamespace(slot: Slot): void {
  const { namespace, '~schemas': [outermost] = [] }: BoundField = slot.field;
  if (!namespace || (outermost && placeOf(slot, outermost.depth) === namespace)) return;
  slot.outerSegments = [...namespace.split('.'), ...slot.segments];
}

function prepare(plan: Plan): void {
  const instances = instancesOf(plan);
  const defaults = new Map<Slot, Default>();
  plan.slots.forEach(addNamespace);
  for (const instance of instances) {
    bindPresets(instance);
    bindDefaults(instance, defaults);
    bindConditions(instance);
  }
  // The inner rules first, since an outer one may take it for granted that they hold.
  const rules = [...instances].sort((a, b) => b.nesting - a.nesting).flatMap(rulesOf);
  if (plan.slots.some((slot) => slot.conditions)) addConditions(plan);
  if (rules.length > 0 || plan.slots.some((slot) => slot.presets || slot.workedOut)) {
    plan.finish = finisherOf(plan, defaults, rules);
  }
  extendPlan(plan);
}

function checkOptions(options: Options): void {
  if (!isObject(options)) misuse('defineSchema: options', 'an object', options);
  const { namespace = 'none', sources = [] } = options;
  const unknown = Object.keys(options).find((name) => !SCHEMA_OPTIONS.includes(name));
  if (unknown)
    throw new TypeError(`defineSchema: ${unknown} is not an option. The options: ${SCHEMA_OPTIONS.join(', ')}`);
  if (typeof namespace !== 'string') misuse('defineSchema: namespace', 'text', namespace);
  if (!Array.isArray(sources)) misuse('defineSchema: sources', 'an array', sources);
}

function define(fields: Schema, options: Options = {}): Schema {
  checkOptions(options);
  planOf(fields);
  const definition = { fields, options };
  const schema = mapFields(fields, (field: BoundField, segments): BoundField => {
    const namespace = [options.namespace, field.namespace].filter(Boolean).join('.');
    const sources = field.sources ?? options.sources;
    return {
      ...field,
      ...(namespace && { namespace }),
      ...(sources && { sources }),
      '~schemas': [{ definition, path: segments.join('.'), depth: segments.length }, ...(field['~schemas'] ?? [])],
      '~prepare': [...new Set([...(field['~prepare'] ?? []), prepare])],
    };
  });
  // A mistake throws here, where it was written.
  planOf(schema);
  return schema;
}

/** Gives a schema its options. In JSX it is a component whose children are the fields. */
export interface DefineSchema {
  <S extends Schema, K extends LeafPath<S> = never, const On extends readonly (readonly Path<S>[])[] = []>(
    fields: S,
    options?: SchemaOptions<S, K, On>,
  ): NoInfer<WithDefaults<S, K>>;
  /** For the type checker only. */
  readonly '~attributes': Options;
}

/**
 * A schema with a namespace, sources, presets, worked-out defaults, conditions or rules. The options travel on its
 * fields, so it can be spread beside another, put in a holder, or used as the members of `records`.
 */
export const defineSchema: DefineSchema = /* @__PURE__ */ withJsxHook(define, {
  name: 'defineSchema',
  hasChildren: true,
  make: (options, fields) => define(fields, options),
}) as DefineSchema & typeof define;
