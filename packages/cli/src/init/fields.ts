// Chooses the fields for a prop whose values are text, numbers, switches, dates or lists of them.
import { ts } from '@ts-morph/common';
import { type ChoiceContext, getChoices } from './choices.js';
import { accepts, Unquoted } from './default-value.js';
import type { Choice, Field, FieldType } from './model.js';
import {
  isAppearanceName,
  isColorName,
  isCssLengthName,
  isImageName,
  isPaletteMember,
  isSizeName,
  isUrlName,
} from './prop-names.js';
import { isBuiltIn, type Prop, unionMembers } from './props.js';

export interface FieldContext extends ChoiceContext {
  /** The name of the component or object that has the prop. */
  owner: string;
  defaultValue: unknown;
}

export const MAX_CHOICES = 100;

const isPrimitive = (type: ts.Type): boolean =>
  type.isIntersection()
    ? type.types.some(isPrimitive)
    : !!(type.flags & (ts.TypeFlags.StringLike | ts.TypeFlags.NumberLike | ts.TypeFlags.BooleanLike));

export const isBuiltInType = ({ symbol }: ts.Type, name: RegExp): boolean =>
  !!symbol && name.test(symbol.name) && !!symbol.declarations?.some(isBuiltIn);

export const isElement = (type: ts.Type): boolean => isBuiltInType(type, /^(ReactElement|ReactPortal|Element)$/);

/** Returns the types of the items of the arrays among a union's members. */
export function getItemTypes(types: readonly ts.Type[], checker: ts.TypeChecker): ts.Type[] {
  const arrays = types.filter((type) => checker.isArrayType(type));
  return arrays.slice(0, 1).flatMap((array) => unionMembers(array.getNumberIndexType() ?? checker.getNeverType()));
}

/** Decides what kind of text a `string` holds, from its name and its default. */
function getTextType(name: string, choices: Choice[], { owner, defaultValue }: FieldContext): FieldType {
  const [first] = [defaultValue].flat();
  const known = typeof first === 'string' && first && !choices.some(({ value }) => value === first) ? first : undefined;
  // A default such as `primary` shows that a `color` is not a CSS colour.
  const allows = (type: 'color' | 'cssLength' | 'url') => known === undefined || accepts(type, known);
  const sample = known ?? (first instanceof Unquoted ? first.text : '');
  const isPicture = /^(https?:\/)?\/\S*\.(png|jpe?g|gif|svg|webp|avif)(\?\S*)?$/i.test(sample);

  if ((isImageName(name, owner) || isPicture) && allows('url')) return 'image';
  if ((isUrlName(name) || /^https?:\/\/\S+$/.test(sample)) && allows('url')) return 'url';
  if ((isColorName(name) || isPaletteMember(name, owner)) && allows('color')) return 'color';
  if (isSizeName(name) && allows('cssLength')) return 'cssLength';
  const isText = /(label|title|text|name|placeholder|prefix|id|tag|channel|anchor|hash|selector|children)$/i.test(name);
  return !isText && /^(#|(rgb|hsl)a?\(|okl(ch|ab)\()/i.test(sample) && accepts('color', sample) ? 'color' : 'string';
}

function getScalarFields(types: readonly ts.Type[], { name, declarations }: Prop, context: FieldContext): Field[] {
  const { checker } = context;
  const takes = (value: ts.Type) =>
    types.some(
      (type) => isPrimitive(type) && !(type.flags & ts.TypeFlags.EnumLike) && checker.isTypeAssignableTo(value, type),
    );
  const takesText = takes(checker.getStringType());
  if (takesText && types.some(isElement)) return [{ type: 'string' }];

  const choices = getChoices(types, declarations, context);
  const takesNumbers = takes(checker.getNumberType());
  // With nothing else to go by, `size: string` is as likely to mean `large` as `12px`.
  const isVague = name === 'size' && types.length === 1 && context.defaultValue === undefined;
  const textType = takesText ? (isVague ? 'string' : getTextType(name, choices, context)) : undefined;
  const words = choices.filter(({ value }) => typeof value === 'string');
  const numbers = choices.filter(({ value }) => typeof value === 'number');
  const booleans = [true, false].filter((value) => takes(value ? checker.getTrueType() : checker.getFalseType()));
  const isCovered = ({ value }: Choice) => textType === 'cssLength' && accepts(textType, String(value));
  const hasWords = words.length <= MAX_CHOICES && !words.every(isCovered);

  // In an `or`, the first field that accepts a value wins, so the narrowest comes first.
  const fields: Field[] = [];
  if (hasWords) fields.push({ type: 'string', of: words });
  if (takesNumbers && !(textType === 'cssLength' && isCssLengthName(name))) fields.push({ type: 'number' });
  if (!takesNumbers && numbers.length > 0 && textType !== 'cssLength') fields.push({ type: 'number', of: numbers });
  if (booleans.length === 2) fields.push({ type: 'boolean' });
  else if (booleans.length === 1 && fields.length > 0)
    fields.push({ type: 'boolean', of: booleans.map((value) => ({ value })) });
  if (types.some((type) => isBuiltInType(type, /^Date$/))) fields.push({ type: 'date' });
  // Free text would close the setting to links, which `'sm' | 'lg' | (string & {})` does not deserve.
  const isEscapeHatch = textType === 'string' && (hasWords || (fields.length > 0 && isAppearanceName(name)));
  if (textType && !isEscapeHatch) fields.push({ type: textType });
  return fields;
}

/** Returns a field for each member of the prop's union that can be expressed. */
export function getFields(prop: Prop, context: FieldContext): Field[] {
  const fields = getScalarFields(prop.types, prop, context);
  // Text accepts any value, so a list after it would never be used.
  if (fields.some(({ type, of }) => type === 'string' && !of)) return fields;
  const items = getScalarFields(getItemTypes(prop.types, context.checker), prop, context);
  const item = items.find(({ type, of }) => type === 'string' && !of) ?? items[0];
  // A list of the same choices or sizes is how libraries take one value for each breakpoint.
  const isResponsive = fields.length > 0 && isAppearanceName(prop.name) && item?.type !== 'color';
  return item && !isResponsive ? [...fields, { ...item, isList: true }] : fields;
}
