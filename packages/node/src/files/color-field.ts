import type { Field } from '@unmarshal/core';
import { typeOf } from '@unmarshal/core/internal';

/** Whether a field holds a colour or a list of them. Only there is `#add` more likely a value than a comment. */
export function isColor(field: Field): boolean {
  const { control, typeControl, item } = typeOf(field);
  return typeControl === 'color' || control === 'color' || (!!item && isColor(item));
}
