// Lists and removes the link's parameters for all the schemas on the page.
import type { SettingInfo } from '@unmarshal/core';
import {
  CLEAR,
  labelOfMember,
  membersAt,
  readParams,
  splitUrl,
  typeOf,
  withoutStrayParts,
} from '@unmarshal/core/internal';
import { belongsTo } from '../panel/hidden.js';
import { getHolderLabel, getLabel, translateSettings } from '../panel/names.js';
import { readText } from '../panel/read-text.js';
import { createRemoveEdit, editAddress } from '../url/edit-address.js';
import { parseQuery, type QueryEntry, stringifyQuery } from '../url/query-string.js';
import type { UrlView } from '../url/url-lookup.js';
import { WriteQueue } from '../url/write-queue.js';
import { getSettingMessages, type InspectorMessages } from './messages.js';
import { explainTarget, getTarget } from './observers.js';
import { getLiveObservers, type Page } from './page.js';
import { getListedSettings, isListed } from './schemas.js';

/** One parameter of the link. */
export interface LinkChange {
  key: string;
  name: string;
  scope: string;
  groupKey: string;
  /** The path of the setting, or of the list that contains it. */
  setting: string;
  labels: string[];
  text: string;
  color?: unknown;
  isRejected?: boolean;
}

type Description = Pick<LinkChange, 'labels' | 'text' | 'color' | 'isRejected'>;

interface Param {
  key: string;
  text: string;
  path: string;
}

function describeValue(info: SettingInfo, text: string): Omit<Description, 'labels'> {
  // Only the resolver can check a whole list, or a part of a list such as `tags[0]`.
  if (info.members || typeOf(info.field).item) return { text };
  const result = readText(info, text);
  if (result?.value === undefined) return { text, isRejected: !result };
  const { value } = result;
  if (info.field.of) return { text: labelOfMember(value, info.field) ?? info.format(value) };
  return { text: info.format(value), color: info.control === 'color' ? value : undefined };
}

/** Returns nothing for a hidden setting. */
function describe(param: Param, settings: readonly SettingInfo[], orderLabel: string): Description | undefined {
  const { key, text, path } = param;
  const info = settings.find((one) => belongsTo(path, one));
  if (!info || !isListed(info)) return undefined;
  const labels = [getHolderLabel(info), getLabel(info)].filter(Boolean);
  if (path === info.path) return { labels, ...describeValue(info, text) };
  const [record = ''] = path.slice(info.path.length + 1).split('.');
  const members = membersAt(info, record);
  if (members.some((member) => belongsTo(path, member))) {
    const member = describe(param, members, orderLabel);
    return member && { ...member, labels: [...labels, record, ...member.labels] };
  }
  if (/\.\.order$/i.test(key)) return { labels: [...labels, orderLabel], text: text.replaceAll(',', ', ') };
  return { labels: [...labels, record], text };
}

/** Returns a query with the keys whose saved values the link asks Save to clear. */
function getClearedQuery(url: string): string {
  const keys = parseQuery(splitUrl(url)[1]).flatMap(([key]) =>
    key.endsWith(CLEAR) ? key.slice(0, -CLEAR.length) : [],
  );
  return `?${stringifyQuery(keys.map((key): QueryEntry => [key, '']))}`;
}

/** Returns the parameters that belong to the page's components. `href` must have no secrets. */
export function listChanges(
  href: string,
  { options }: UrlView,
  schemas: Page['schemas'],
  messages: InspectorMessages,
): LinkChange[] {
  const url = options.hash ? splitUrl(href)[2].slice(1) : href;
  const clearedQuery = getClearedQuery(url);
  const changes = new Map<string, LinkChange>();
  for (const { schema, prefixes, component } of schemas.values()) {
    if (!component) continue;
    const { name, groupKey } = component;
    for (const prefix of prefixes) {
      const cleared = readParams(clearedQuery, schema, prefix);
      const params = [...readParams(url, schema, prefix), ...cleared];
      if (params.length === 0) continue;
      const settings = translateSettings(getListedSettings(schema), getSettingMessages(name, messages));
      for (const param of params) {
        const { key, text, paths } = param;
        // A key is listed with the component whose own scope it has, if there is such a component.
        const isOwnScope = prefix === prefixes[0];
        const listed = changes.get(key);
        if (listed && (!isOwnScope || listed.scope === prefix.slice(0, -1))) continue;
        const description = paths.map((path) => describe({ key, text, path }, settings, messages.order)).find(Boolean);
        const scope = prefixes[0]?.slice(0, -1) ?? '';
        if (!description) continue;
        const setting = settings.find((info) => paths.some((path) => belongsTo(path, info)))?.path ?? key;
        const shown = cleared.includes(param)
          ? { labels: description.labels, text: messages.clearedValue }
          : description;
        changes.set(key, { key, name, scope, groupKey, setting, ...shown });
      }
    }
  }
  return [...changes.values()];
}

/** Removes every change from the link, in one history entry. Hidden settings and the app's own parameters stay. */
export function resetChanges(view: UrlView, schemas: Page['schemas']): void {
  const address = view.address();
  if (!address) return;
  const edits = [...schemas.values()].flatMap((seen) => {
    const { schema, prefixes, component } = seen;
    if (!component) return [];
    const [observer] = getLiveObservers(seen);
    const issues = observer ? explainTarget(getTarget(observer)).issues : [];
    const removal = createRemoveEdit(getListedSettings(schema).map(({ path }) => path));
    return prefixes.map((prefix) => ({ schema, edit: { ...withoutStrayParts(removal, schema, issues), prefix } }));
  });
  const reset = (href: string) =>
    edits.reduce((edited, { schema, edit }) => editAddress(edited, schema, edit, view.options), href);
  address.queue ??= new WriteQueue(address);
  address.queue.add(reset, true, view.options);
}
