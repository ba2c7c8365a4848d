import { printable } from '@unmarshal/core/internal';

export const quote = (text: string): string => `'${printable(text.replace(/['\\]/g, '\\$&'))}'`;

export const propertyName = (name: string): string => (/^[a-z_$][\w$]*$/i.test(name) ? name : quote(name));

/** The literal types of some values, if each has one. */
export function literalsOf(values: readonly unknown[]): string[] | undefined {
  const hasLiteral = (value: unknown) =>
    value === null || typeof value === 'string' || typeof value === 'boolean' || Number.isFinite(value);
  if (values.length === 0 || !values.every(hasLiteral)) return undefined;
  return values.map((value) => (typeof value === 'string' ? quote(value) : `${value}`));
}

export const union = (types: readonly string[]): string =>
  types.includes('unknown') ? 'unknown' : [...new Set(types)].join(' | ');

/** An array of a type, which is put in brackets unless `[]` may follow it as it stands. */
export const arrayOf = (type: string): string =>
  /^[\w$.]+(<[^<>]*>)?(\[\])*$|^'[^']*'$|^-\d+$/.test(type) ? `${type}[]` : `(${type})[]`;
