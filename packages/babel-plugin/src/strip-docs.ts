import type { types as t } from '@babel/core';
import { fieldTypes, isInert, plainName, unwrap } from './syntax.js';

const docs: readonly unknown[] = ['description', 'exampleValue', 'readmeDefaultValue'];

/** Drops the documentation from a field's options, where they are written in place. */
export function stripOptions(wrapped: t.Node): void {
  const options = unwrap(wrapped);
  if (options.type !== 'ObjectExpression') return;
  options.properties = options.properties.filter((member) => !(docs.includes(plainName(member)) && isInert(member)));
}

/** Drops the documentation from a field's element. */
export function stripAttributes(element: t.JSXOpeningElement): void {
  if (element.name.type !== 'JSXIdentifier' || !fieldTypes.includes(element.name.name)) return;
  element.attributes = element.attributes.filter((attribute) => {
    if (attribute.type !== 'JSXAttribute' || !docs.includes(attribute.name.name)) return true;
    const { value } = attribute;
    return value && !isInert(value.type === 'JSXExpressionContainer' ? value.expression : value);
  });
}
