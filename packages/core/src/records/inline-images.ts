// A list that was saved whole may contain the `data:` URL of an imported image, which a link may not.
import { getOwn, isString, type Values, withValueAt } from '../plain-data.js';
import type { Candidate, ExtendedField, Layer, Setting } from '../resolver/model.js';
import { createItemLayer, type RecordTarget } from './record-layers.js';

const STORED_SOURCES = ['sdk', 'object', 'file'];

/** Whether a value is a `data:` image for an `image` member that has no checks of its own. */
export function isInlineImage(value: unknown, { field, isOr }: Setting): boolean {
  const { definition, parser, validate }: ExtendedField = field;
  return (
    definition?.name === 'image' && !isOr && !parser && !validate && isString(value) && /^data:image\//.test(value)
  );
}

/** Returns a layer that reads a stored record's inline images as props are read, if the record has any. */
export function createInlineImageLayers(item: Values, list: Candidate, suffix: string, target: RecordTarget): Layer[] {
  if (!STORED_SOURCES.includes(list.lookup.source)) return [];
  let images: Values | undefined;
  for (const member of target.plan.settings) {
    const raw = getOwn(item, member.key);
    if (isInlineImage(raw, member)) images = withValueAt(images ?? {}, member.segments, raw);
  }
  return images ? [createItemLayer(images, { ...list, lookup: { ...list.lookup, final: true } }, suffix, target)] : [];
}
