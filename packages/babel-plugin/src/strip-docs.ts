import type { types as t } from '@babel/core';
import { fieldTypes, placeOfOptions } from './core-exports.js';
import { builderMemberOf, exportOf, exportOfTag, type Scope } from './imports.js';
import { intrinsicOf, isInert, plainName, unwrap } from './syntax.js';

const docs: readonly unknown[] = ['description', 'exampleValue', 'readmeDefaultValue'];

/** The members of `builder`, and the elements, that take documentation. */
const builtIn: readonly unknown[] = [...fieldTypes, 'holder'];

/** Drops the documentation from a call's options, where they are written in place. */
export function stripOptions(call: t.CallExpression, scope: Scope, isBuilderIntact: boolean): void {
  const isBuiltIn = isBuilderIntact && builtIn.includes(builderMemberOf(call.callee, scope));
  const at = isBuiltIn ? 1 : placeOfOptions(exportOf(call.callee, scope));
  if (at === undefined || call.arguments.some(({ type }) => type === 'SpreadElement')) return;
  const given = call.arguments[at];
  const options = given && unwrap(given);
  if (options?.type !== 'ObjectExpression') return;
  options.properties = options.properties.filter((member) => !(docs.includes(plainName(member)) && isInert(member)));
}

/** Drops the documentation from the element of a field or a holder. */
export function stripAttributes(element: t.JSXOpeningElement, scope: Scope): void {
  const isBuiltIn = builtIn.includes(intrinsicOf(element));
  if (!isBuiltIn && placeOfOptions(exportOfTag(element, scope)) === undefined) return;
  element.attributes = element.attributes.filter((attribute) => {
    if (attribute.type !== 'JSXAttribute' || !docs.includes(attribute.name.name)) return true;
    const { value } = attribute;
    return value && !isInert(value.type === 'JSXExpressionContainer' ? value.expression : value);
  });
}
