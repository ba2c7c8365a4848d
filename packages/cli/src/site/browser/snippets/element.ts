// Writes each parameter of the link as an attribute of the custom element, or else the saved name.
import { explain, type SettingInfo } from '@unmarshal/core';
import { getLinkLists, isWithin, type LinkLists, membersAt, valuesByKey } from '@unmarshal/core/internal';
import { attributeLookup } from '@unmarshal/react/element';
import { getNameKey } from '../saved/names.js';
import { getAttributeName } from './attribute-name.js';
import { type Configuration, findLostSettings } from './configuration.js';
import { joinAttributes, quote } from './html.js';

type Entry = [key: string, value: unknown];
type LinkList = NonNullable<ReturnType<LinkLists['get']>>;

const ORDER = '.order';
/** An attribute's name has no upper case and few symbols, so a record with any other id is named by its index. */
const PLAIN_NAME = /^[a-z\d][a-z\d-]*$/;

/** Returns a record's name for an attribute. A duplicate such as `Pro:2` is named after its original. */
function toAttributeName(name: string, list: LinkList | undefined): string {
  const [, original = name, suffix = ''] = /^(.+?)(:\d+)?$/s.exec(name) ?? [];
  const index = list?.unordered.indexOf(original) ?? -1;
  return PLAIN_NAME.test(original) || index < 0 ? name : `${index}${suffix}`;
}

const toAttributeOrder = (order: string, list: LinkList | undefined): string =>
  order
    .split(',')
    .map((item) => item.trim().replace(/^(-?)(.+)/s, (_, sign, name) => sign + toAttributeName(name, list)))
    .join(',');

function getEntries({ settings, params, resolution, explanation }: Configuration): Entry[] {
  const lists = getLinkLists(resolution, '');

  /** `info` has the setting's path in the config, and the keys for attributes. `rest` is the path below it. */
  function translate(info: SettingInfo, rest: string, text: string): Entry[] {
    if (!info.members) {
      const isFromLink = explanation.origins[info.path]?.source === 'url';
      return Object.entries(valuesByKey([info], explanation, 'attribute', () => isFromLink));
    }
    const list = lists.get(info.path);
    const keys = info
      .leavesFor('attribute')
      .slice(0, 1)
      .map(({ key }) => key);
    if (rest === '') return keys.map((key) => [key, text]);
    if (rest === ORDER) return keys.map((key) => [`${key}.${ORDER}`, toAttributeOrder(text, list)]);

    const [linkName = '', ...memberSegments] = rest.split('.');
    const name = toAttributeName(linkName, list);
    const addRecord = (value: string) => keys.map((key): Entry => [`${key}.${name}`, value]);
    if (memberSegments.length === 0) return addRecord(text);

    const isIndex = /^\d+$/.test(linkName);
    const position = list?.names.indexOf(isIndex ? (list.unordered[Number(linkName)] ?? '') : linkName) ?? -1;
    const named = membersAt(info, name);
    const members = membersAt(info, position).map((member, at) => ({
      ...member,
      leavesFor: (named[at] as SettingInfo).leavesFor,
    }));
    const entries = translatePath(members, [info.path, position, ...memberSegments].join('.'), text);
    // The later indices and the order rely on a record that the link adds, even if no attribute sets its members.
    const isAdded =
      isIndex && list && Number(linkName) >= list.underlyingCount && Number(linkName) < list.unordered.length;
    return entries.length === 0 && isAdded ? addRecord('') : entries;
  }

  function translatePath(infos: SettingInfo[], path: string, text: string): Entry[] {
    const info = infos.find((one) => isWithin(path, one.path));
    return info ? translate(info, path.slice(info.path.length + 1), text) : [];
  }

  return [
    ...new Map(params.flatMap(({ paths, text }) => paths.flatMap((path) => translatePath(settings, path, text)))),
  ];
}

function toAttribute([key, value]: Entry): string {
  if (value === true) return getAttributeName(key);
  return `${getAttributeName(key)}=${quote(typeof value === 'string' ? value : JSON.stringify(value))}`;
}

/** Returns the element's HTML, and the settings that it lacks because an attribute may not set them. */
export function writeElement(configuration: Configuration): { code: string; lost: SettingInfo[] } {
  const { component, samples, saved } = configuration;
  const { tag, schema } = component;
  if (saved.name)
    return { code: `<${tag} ${getNameKey(schema, 'attribute')}=${quote(saved.name)}></${tag}>`, lost: [] };
  const code = `<${tag}${joinAttributes(getEntries(configuration).map(toAttribute))}></${tag}>`;
  const element = new DOMParser().parseFromString(code, 'text/html').querySelector('body > *') as Element;
  return { code, lost: findLostSettings(configuration, explain([attributeLookup(element), samples.lookup], schema)) };
}
