import { isObject } from '../plain-data.js';
import { createExtension, extensionProperties } from '../resolver/extension.js';
import type { Plan, ResolveStep, Setting } from '../resolver/model.js';
import { getPlan } from '../resolver/plan.js';
import type { Schema } from '../schema/field.js';
import { withJsxHook } from '../schema/jsx-hook.js';
import { mapFields } from '../schema/map-fields.js';
import { withNamespace } from '../schema/namespace.js';
import { SCHEMA_OPTIONS } from '../schema/option-names.js';
import { throwTypeError } from '../type-error.js';
import { bindConditions, bindDefaults, bindPresets, bindRules, type ComputedDefault } from './bind.js';
import { type BoundField, findInstances, type Options } from './instances.js';
import type { LeafPath, Path, SchemaOptions, WithDefaults } from './options.js';
import { createResolveStep } from './resolve-step.js';

function prepare(plan: Plan): ResolveStep | undefined {
  const instances = findInstances(plan);
  const defaults = new Map<Setting, ComputedDefault>();
  for (const instance of instances) {
    bindPresets(instance);
    bindDefaults(instance, defaults);
    bindConditions(instance);
  }
  // Inner rules run first, since an outer rule may assume that they hold.
  const rules = [...instances].sort((a, b) => b.nesting - a.nesting).flatMap(bindRules);
  const affectsValues = rules.length > 0 || plan.settings.some(({ presets, isComputed }) => presets || isComputed);
  return affectsValues ? createResolveStep(plan, defaults, rules) : undefined;
}

const extension = /* @__PURE__ */ createExtension('defineSchema', prepare);

function checkOptions(options: Options): void {
  if (!isObject(options)) throwTypeError('defineSchema: options', 'an object', options);
  const { namespace = 'none', sources = [] } = options;
  const unknown = Object.keys(options).find((name) => !SCHEMA_OPTIONS.includes(name));
  if (unknown)
    throw new TypeError(`defineSchema: ${unknown} is not an option. The options: ${SCHEMA_OPTIONS.join(', ')}`);
  if (typeof namespace !== 'string') throwTypeError('defineSchema: namespace', 'text', namespace);
  if (!Array.isArray(sources)) throwTypeError('defineSchema: sources', 'an array', sources);
}

function define(fields: Schema, options: Options = {}): Schema {
  checkOptions(options);
  getPlan(fields);
  const definition = { fields, options };
  const schema = mapFields(withNamespace(fields, options.namespace), (field: BoundField, segments): BoundField => {
    const sources = field.sources ?? options.sources;
    return {
      ...field,
      ...(sources && { sources }),
      '~schemas': [{ definition, path: segments.join('.'), depth: segments.length }, ...(field['~schemas'] ?? [])],
      ...extensionProperties(extension, field),
    };
  });
  // Invalid options should throw here, where the stack trace points to the definition.
  getPlan(schema);
  return schema;
}

/** Adds options to a schema. In JSX it is a component whose children are the fields. */
export interface DefineSchema {
  <S extends Schema, K extends LeafPath<S> = never, const On extends readonly (readonly Path<S>[])[] = []>(
    fields: S,
    options?: SchemaOptions<S, K, On>,
  ): NoInfer<WithDefaults<S, K>>;
  /** For the type checker only. */
  readonly '~attributes': Options;
}

/**
 * Returns a schema with a namespace, sources, presets, computed defaults, conditions or rules. The options are stored
 * on the fields, so the result can be spread into another schema, put in a holder, or used as the members of `records`.
 */
export const defineSchema: DefineSchema = /* @__PURE__ */ withJsxHook(define, {
  name: 'defineSchema',
  hasChildren: true,
  make: (options, fields) => define(fields, options),
}) as DefineSchema & typeof define;
