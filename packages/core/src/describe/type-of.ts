import type { Field } from '../schema/field.js';
import { getTypeDefinition } from '../types/built-in.js';
import type { DefinedField, JsonForm, TypeControl } from '../types/type.js';

/** What a field's type says about it, so that no tool has to know a type by its name. */
export interface TypeInfo {
  /** `number`, `list of color`. */
  name: string;
  /** The input that suits the field. */
  control: TypeControl;
  /** The type's own input, whatever the field's options are. */
  typeControl: TypeControl;
  /** The field's own unit, or else its type's. */
  unit: string | undefined;
  /** The text that a key with no value stands for. A type that has one is a switch. */
  bare: string | undefined;
  /** Makes one raw value of a repeated key's, where the type takes them all. */
  repeated: ((texts: readonly string[]) => unknown) | undefined;
  /** A list's items, as a field with the list's limits. */
  item: Field | undefined;
  /** The TypeScript type of a value. Nothing for a list or records, and where `parser` or `validate` decides. */
  typescript: string | undefined;
  /** The same for a prop. */
  propTypescript: string | undefined;
  /** What it reads from JSON. Nothing for a field with a `parser`, which gets whatever is there. */
  json: JsonForm | undefined;
}

function controlOf({ control, parser, of, min, max }: Field, own: TypeControl, isList: boolean): TypeControl {
  if (control) return control;
  if (parser) return 'text';
  if (of) return isList ? 'multi-select' : 'select';
  return own === 'number' && min !== undefined && max !== undefined ? 'range' : own;
}

function jsonOf({ type, definition, parser }: DefinedField, own: JsonForm | undefined): JsonForm | undefined {
  if (parser) return undefined;
  // The built-in `object` holds an array too.
  return type === 'object' && !definition ? { type: ['object', 'array'] } : own;
}

/** What a field's type says about it. */
export function typeOf(field: Field): TypeInfo {
  const type = getTypeDefinition(field);
  const item = type?.item?.(field);
  const typeControl = type?.control ?? 'text';
  const repeated = type?.repeated;
  const typed = field.parser || field.validate ? undefined : type;
  return {
    name: item && !field.parser ? `${field.type} of ${item.type}` : field.type,
    control: controlOf(field, typeControl, !!item),
    typeControl,
    unit: field.unit ?? (item ? getTypeDefinition(item) : type)?.unit,
    bare: type?.bare,
    repeated: repeated && ((texts) => repeated(texts, field)),
    item,
    typescript: typed?.typescript,
    propTypescript: typed?.propTypescript ?? typed?.typescript,
    json: jsonOf(field, type?.json),
  };
}

function kindOf(value: unknown): string {
  if (Array.isArray(value)) return 'array';
  return value instanceof Date ? 'date' : typeof value;
}

/** Whether a field's type says that it reads this kind of value from JSON. */
export function readsFromJson(value: unknown, field: Field): boolean {
  const kinds = [typeOf(field).json?.type].flat();
  return kinds.includes(kindOf(value)) || (typeof value === 'number' && kinds.includes('integer'));
}
