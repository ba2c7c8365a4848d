// Why a prop does not become a setting. The summary prints each reason before the names of its props.
import { ts } from '@ts-morph/common';
import { isBuiltInType, isElement, MAX_CHOICES } from './fields.js';
import { isClassName, isHtmlName, isSlotName, isStyleName } from './prop-names.js';
import { isStyleProp, type Prop } from './props.js';

const DESCRIBES_HTML =
  /\b(raw|unescaped|unsanitized|as|accepts|supports|contain|contains|trusted) HTML\b(?! (attribute|element|tag|prop))|\bHTML (string|markup|content|code|to)\b|innerHTML/i;

export const isCallable = (type: ts.Type): boolean =>
  type.getCallSignatures().length > 0 || type.getConstructSignatures().length > 0 || isBuiltInType(type, /^Function$/);

const isComponentType = (type: ts.Type): boolean => isBuiltInType(type, /^(FunctionComponent|ComponentClass)$/);

const isRef = (type: ts.Type): boolean => isBuiltInType(type, /RefObject$/);

/** Returns a reason to leave a prop out even though its type may be expressible. */
export function getExclusion(
  { name, types, declarations, comment }: Prop,
  htmlNames: ReadonlySet<string>,
): string | undefined {
  const isString = (type: ts.Type | undefined) => !!type && !!(type.flags & ts.TypeFlags.String);
  const holdsText = types.some((type) => isString(type.flags & ts.TypeFlags.Object ? type.getNumberIndexType() : type));
  // `lineStyle: 'solid' | 'dashed'` is a choice, not a style object.
  const hasChoices = !holdsText && types.some(({ flags }) => flags & ts.TypeFlags.Literal);
  if (name === 'ref' || types.some(isRef)) return 'refs';
  if (types.some(isComponentType) || isSlotName(name)) return 'components';
  if (types.every(isCallable)) return 'functions';
  if (!hasChoices && (isClassName(name) || isStyleName(name))) return 'class names and styles';
  if (isHtmlName(name) || (holdsText && (htmlNames.has(name) || DESCRIBES_HTML.test(comment.text)))) return 'raw HTML';
  if (declarations.length > 0 && declarations.every(isStyleProp)) return 'style props';
  if (name.startsWith('_') || comment.isInternal) return 'internal';
  if (/^\d*$|\./.test(name)) return 'names that cannot be a path';
  return undefined;
}

/** Returns the reason why no field fits these types. */
export function describeMisfit(types: readonly ts.Type[], checker: ts.TypeChecker): string {
  const has = (flags: ts.TypeFlags) => types.some((type) => type.flags & flags);
  if (has(ts.TypeFlags.Any | ts.TypeFlags.Unknown)) return 'no specific type';
  if (types.some(isElement)) return 'elements';
  if (types.filter((type) => type.isLiteral()).length > MAX_CHOICES) return `over ${MAX_CHOICES} choices`;
  if (has(ts.TypeFlags.EnumLiteral)) return 'enums that cannot be imported';
  if (types.some((type) => checker.isTupleType(type))) return 'tuples';
  if (types.filter((type) => !isCallable(type)).length > 1) return 'unions of several shapes';
  return 'types that no setting can express';
}
