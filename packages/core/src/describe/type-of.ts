import type { Field } from '../schema/field.js';
import { getTypeDefinition } from '../types/built-in.js';
import type { DefinedField, JsonForm, TypeControl } from '../types/type.js';

/** Information about a field's type, so that tools do not need special cases for type names. */
export interface TypeInfo {
  /** `number`, `list of color`. */
  name: string;
  /** The input that suits the field. */
  control: TypeControl;
  /** The type's default input, regardless of the field's options. */
  typeControl: TypeControl;
  /** The field's unit, falling back to its type's unit. */
  unit: string | undefined;
  /** The text to parse when a key has no value. A type that defines this is treated as a switch. */
  bare: string | undefined;
  /** Merges the values of a repeated key into one raw value, if the type supports that. */
  repeated: ((texts: readonly string[]) => unknown) | undefined;
  /** For a list, a field that describes one item, with the list's limits. */
  item: Field | undefined;
  /** The TypeScript type of a value. `undefined` for lists, records, and fields with a `parser` or `validate`. */
  typescript: string | undefined;
  /** The TypeScript type of a prop. `undefined` in the same cases as `typescript`. */
  propTypescript: string | undefined;
  /** A JSON Schema of the accepted input. `undefined` for a field with a `parser`, which receives any value. */
  json: JsonForm | undefined;
}

function getControl({ control, parser, of, min, max }: Field, typeDefault: TypeControl, isList: boolean): TypeControl {
  if (control) return control;
  if (parser) return 'text';
  if (of) return isList ? 'multi-select' : 'select';
  return typeDefault === 'number' && min !== undefined && max !== undefined ? 'range' : typeDefault;
}

function getJsonSchema(
  { type, definition, parser }: DefinedField,
  typeDefault: JsonForm | undefined,
): JsonForm | undefined {
  if (parser) return undefined;
  // The built-in `object` type also accepts an array.
  return type === 'object' && !definition ? { type: ['object', 'array'] } : typeDefault;
}

/** Returns information about a field's type. */
export function typeOf(field: Field): TypeInfo {
  const type = getTypeDefinition(field);
  const item = type?.item?.(field);
  const typeControl = type?.control ?? 'text';
  const repeated = type?.repeated;
  const typed = field.parser || field.validate ? undefined : type;
  return {
    name: item && !field.parser ? `${field.type} of ${item.type}` : field.type,
    control: getControl(field, typeControl, !!item),
    typeControl,
    unit: field.unit ?? (item ? getTypeDefinition(item) : type)?.unit,
    bare: type?.bare,
    repeated: repeated && ((texts) => repeated(texts, field)),
    item,
    typescript: typed?.typescript,
    propTypescript: typed?.propTypescript ?? typed?.typescript,
    json: getJsonSchema(field, type?.json),
  };
}

function getJsonKind(value: unknown): string {
  if (Array.isArray(value)) return 'array';
  return value instanceof Date ? 'date' : typeof value;
}

/** Whether the JSON Schema of a field's type allows this kind of value. */
export function readsFromJson(value: unknown, field: Field): boolean {
  const kinds = [typeOf(field).json?.type].flat();
  return kinds.includes(getJsonKind(value)) || (typeof value === 'number' && kinds.includes('integer'));
}
