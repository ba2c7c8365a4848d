// Reads and edits the link of one save target.
import type { Lookup, Schema } from '@unmarshal/core';
import {
  attempt,
  createResolver,
  type SaveView,
  same,
  splitUrl,
  type UrlEdit,
  valueAt,
} from '@unmarshal/core/internal';
import type { PortableStack } from '../../other-versions/portable-stack.js';
import { editAddress } from '../../url/edit-address.js';
import { findUrlView, getAllLookups } from '../../url/find-url-view.js';
import { createUrlLookup, type UrlLookup } from '../../url/url-lookup.js';
import { WriteQueue } from '../../url/write-queue.js';

/** A schema under one scope. `lookup` has the component's props. */
export interface SaveTarget {
  schema: Schema;
  lookup: Lookup | undefined;
  stack: PortableStack | undefined;
}

export type TargetEdit = [SaveTarget, UrlEdit];

export const getPrefix = ({ stack }: SaveTarget): string => stack?.prefixes[0] ?? '';

/** Returns the page's address, and the part of it that the target's lookup reads. */
export function readLink({ stack, lookup }: SaveTarget): { href: string; url: string } {
  const view = findUrlView(stack, lookup);
  const href = view?.href() ?? '';
  return { href, url: view?.options.hash ? splitUrl(href)[2].slice(1) : href };
}

function applyEdit(href: string, [target, edit]: TargetEdit): string {
  const view = findUrlView(target.stack, target.lookup);
  return view ? editAddress(href, target.schema, { ...edit, prefix: getPrefix(target) }, view.options) : href;
}

/** Edits the link without adding a history entry. */
export function replaceInLink(edit: TargetEdit): void {
  const view = findUrlView(edit[0].stack, edit[0].lookup);
  const address = view?.address();
  if (!view || !address) return;
  address.queue ??= new WriteQueue(address);
  address.queue.add((href) => applyEdit(href, edit), false, view.options);
}

/** Whether a target's config would stay the same after the edits. */
export function isUnaffected(target: SaveTarget, { page, infos }: SaveView, edits: readonly TargetEdit[]): boolean {
  const { schema, stack, lookup } = target;
  const lookups = getAllLookups(stack, lookup).map((one) => {
    const { view } = one as Partial<UrlLookup>;
    const href = view && edits.reduce(applyEdit, view.href() ?? '');
    return view ? createUrlLookup({ ...view, href: () => href }) : one;
  });
  const { config } = createResolver(stack?.prefixes)(lookups, schema);
  return infos.every(({ segments, format }) => {
    const [before, after] = [valueAt(page.config, segments), valueAt(config, segments)];
    // Class instances can only be compared by their text.
    const text = (value: unknown) => (value == null ? undefined : attempt(format, value));
    return same(before, after) || (text(before) !== undefined && text(before) === text(after));
  });
}
