import type { Field } from '../schema/field.js';
import { definitionOf } from '../types/built-in.js';
import type { JsonForm, TypeControl } from '../types/type.js';

/** What a field's type says about it, so that no tool has to know a type by its name. */
export interface TypeInfo {
  /** `number`, `list of color`. */
  name: string;
  /** The input that suits the field. */
  control: TypeControl;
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

export function typeOf(field: Field): TypeInfo {
  const type = definitionOf(field);
  const item = type?.item?.(field);
  const repeated = type?.repeated;
  const typed = field.parser || field.validate ? undefined : type;
  return {
    name: item && !field.parser ? `${field.type} of ${item.type}` : field.type,
    control: controlOf(field, type?.control ?? 'text', !!item),
    unit: field.unit ?? (item ? definitionOf(item) : type)?.unit,
    bare: type?.bare,
    repeated: repeated && ((texts) => repeated(texts, field)),
    item,
    typescript: typed?.typescript,
    propTypescript: typed?.propTypescript ?? typed?.typescript,
    json: field.parser ? undefined : type?.json,
  };
}
