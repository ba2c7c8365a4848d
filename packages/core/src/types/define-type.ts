import type { FieldFactory } from '../schema/factory.js';
import type { NumberOptions } from '../schema/field.js';
import { withJsxHook } from '../schema/jsx-hook.js';
import { throwTypeError } from '../type-error.js';
import type { TypeDefinition } from './type.js';

/** If `fromProp` accepts `unknown`, the prop is typed as the field's value instead of as `unknown`. */
type KnownInput<Input> = unknown extends Input ? never : Input;

type Limits<Value> = [Value] extends [number] ? NumberOptions : unknown;

/**
 * Defines a custom type that works in links, the panel, Storybook and the CLI. Returns a field factory like
 * `builder.string`.
 * @__NO_SIDE_EFFECTS__
 */
export function defineType<Value, Input = never, Options = unknown>(
  definition: TypeDefinition<Value, Input, Options>,
): FieldFactory<NonNullable<Value>, KnownInput<Input>, Options & Limits<NonNullable<Value>>>;
export function defineType(definition: TypeDefinition): unknown {
  const { name: type, expected, parser } = definition ?? {};
  if (typeof type !== 'string') throwTypeError('defineType: name', 'text', type);
  if (type === 'holder' || type === 'or') throw new TypeError(`defineType: the name ${type} is taken`);
  if (typeof expected !== 'string') throwTypeError(`defineType ${type}: expected`, 'text', expected);
  if (typeof parser !== 'function') throwTypeError(`defineType ${type}: parser`, 'a function', parser);
  const factory = (name: string, options?: object) => ({ name, type, definition, ...options });
  return withJsxHook(factory, {
    name: type,
    hasChildren: false,
    make: ({ name, ...options }) => factory(name as string, options),
  });
}
