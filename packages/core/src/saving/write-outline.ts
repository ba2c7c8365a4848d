import type { UrlEdit } from '../links/edit-url.js';
import { URL_SOURCE } from '../links/targets.js';
import type { LeafInfo } from '../lookups/open-lookup.js';
import { isWithin } from '../plain-data.js';
import { getListLeaves } from '../records/indexed-key.js';
import { toLinkList } from '../records/link-lists.js';
import { rearrange } from '../records/order-edit.js';
import type { Plan, Resolution, Setting } from '../resolver/model.js';
import { resolve } from '../resolver/resolve.js';
import { getSchemaView } from '../resolver/schema-view.js';
import { ORDER } from '../spelling.js';
import type { Outline } from './outline.js';
import type { SaveView } from './save-view.js';

type Pair = [key: string, text: string];

function toPairs(outline: Outline, parent: Resolution, setting: Setting, start: string): Pair[] {
  const below = parent.lists?.get(setting);
  if (!below) return [];
  const plan = setting.records?.plan as Plan;
  const [leaf] = getListLeaves(setting, getSchemaView(parent.plan, URL_SOURCE)) as [LeafInfo];
  const count = below.records.length;
  const known = outline.records.filter(({ from = -1 }) => from < count);
  const records = outline.hasOrder
    ? known
    : [
        ...below.records.map((_, position) => known.find(({ from }) => from === position) ?? { from: position }),
        ...known.filter(({ from }) => from === undefined),
      ];
  const order = records.map(({ from }) => from ?? count);
  const { names, text } = rearrange(toLinkList(below, setting, leaf, undefined), order);

  const pairs = records.flatMap(({ from = -1, params = [], lists = [] }: Partial<Outline['records'][number]>, at) => {
    const key = `${start}${leaf.key}.${names[at]}`;
    const record = below.records[from] ?? resolve(plan, []);
    return [
      ...params.map(({ rest, text }): Pair => [rest ? `${key}.${rest}` : key, text]),
      ...lists.flatMap((list, index) =>
        list ? toPairs(list, record, plan.settings[index] as Setting, `${key}.`) : [],
      ),
    ];
  });
  return text === undefined ? pairs : [[`${start}${leaf.key}.${ORDER}`, text], ...pairs];
}

/** Returns the edit that replaces a list's keys with those that give the outline over the list now beneath the link. */
export function createOutlineEdit({ below }: SaveView, path: string, outline: Outline): UrlEdit {
  const setting = below.plan.settings.find((one) => one.path === path) as Setting;
  const pairs = toPairs(outline, below, setting, '');
  return { remove: (target) => isWithin(target.path, path), getExtraPairs: () => pairs };
}
