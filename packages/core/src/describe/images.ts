// Finds the images in a setting's value, so that tools can print their names instead of base64 or a local path.
import { attempt } from '../issues/rejection.js';
import { isString, same, valueAt, withValueAt } from '../plain-data.js';
import { getPlan } from '../resolver/plan.js';
import type { Field } from '../schema/field.js';
import { isLocalUrl } from '../types/url.js';
import { typeOf } from './type-of.js';

function getImageName(url: string): string {
  const [, scheme, format] = /^\s*(data|blob):(?:image\/([a-z\d]+))?/i.exec(url) ?? [];
  if (scheme) return format ? `(inline ${format.toUpperCase()} image)` : '(inline image)';
  const name =
    url
      .replace(/[?#].*/s, '')
      .split(/[/\\]/)
      .filter(Boolean)
      .at(-1) ?? url;
  return attempt(() => decodeURIComponent(name), name) ?? name;
}

const isImage = (field: Field): boolean => typeOf(typeOf(field).item ?? field).typeControl === 'image';

/** Replaces each image in a value, including those in lists and records. `alternatives` are the setting's fields. */
function mapImages(value: unknown, alternatives: readonly Field[], replace: (url: string) => string): unknown {
  // In an `or` with other types, only a local URL is certain to be the image.
  if (isString(value)) {
    const isCertain = isLocalUrl(value) ? alternatives.some(isImage) : alternatives.every(isImage);
    return isCertain ? replace(value) : value;
  }
  if (!Array.isArray(value)) return value;
  const members = alternatives[0]?.members;
  if (!members) return value.map((item) => (isString(item) ? mapImages(item, alternatives, replace) : item));
  return value.map((record) => {
    let result = record;
    for (const member of getPlan(members).settings) {
      const before = valueAt(record, member.segments);
      const after = mapImages(before, member.alternatives, replace);
      if (!same(before, after)) result = withValueAt(result, member.segments, after);
    }
    return result;
  });
}

/** Returns a value for display, in which each image is replaced with its file's name. */
export const withImageNames = (value: unknown, alternatives: readonly Field[]): unknown =>
  mapImages(value, alternatives, getImageName);

/** Whether a value is, or contains, an image that only a prop can give, such as a `data:` URL. */
export function hasLocalImage(value: unknown, alternatives: readonly Field[]): boolean {
  let isFound = false;
  mapImages(value, alternatives, (url) => {
    isFound ||= isLocalUrl(url);
    return url;
  });
  return isFound;
}
