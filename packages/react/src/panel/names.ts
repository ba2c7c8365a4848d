// Labels and search terms for settings and holders.
import type { SettingInfo } from '@unmarshal/core';
import { labelOfMember, typeOf, valueAt } from '@unmarshal/core/internal';
import type { PanelMessages, SettingWords } from './messages.js';
import type { RowModel } from './row-model.js';

/** Turns `markerSize` into `Marker size`. */
export function humanize(name: string): string {
  const words = name.replace(/\B[A-Z](?=[a-z])/g, (capital) => ` ${capital.toLowerCase()}`);
  return words.replace(/[-_]/g, ' ').replace(/^./, (first) => first.toUpperCase());
}

export const getLabel = ({ field, segments }: SettingInfo): string => field.label ?? humanize(segments.at(-1) ?? '');

/** Joins the labels of a setting's holders. For a record member, only the holders inside the record count. */
export const getHolderLabel = ({ holders, segments }: SettingInfo): string =>
  holders.map(({ label }, depth) => label ?? humanize(segments.at(depth - holders.length - 1) ?? '')).join(' › ');

export const getLinkKey = (info: SettingInfo): string => info.leavesFor('url')[0]?.key ?? info.key;

const TITLE_MEMBER = /^(name|title|label|heading)$/i;
const ID_MEMBER = /^(id|key|slug|uuid)$/i;

/** Returns a record's title: a member such as `name`, or else its first other text member, or else its id. */
export function getCardTitle(list: SettingInfo, members: RowModel[]): string | undefined {
  const getPath = ({ info }: RowModel) => info.segments.slice(list.segments.length + 1).join('.');
  const isId = (member: RowModel) =>
    getPath(member) === (list.field as { id?: string }).id || ID_MEMBER.test(getPath(member));
  const texts = members.filter(({ info }) => typeOf(info.field).control === 'text');
  const title = texts.find((member) => TITLE_MEMBER.test(getPath(member))) ?? texts.find((member) => !isId(member));
  return [title, texts.find(isId)]
    .map((member) => (typeof member?.value === 'string' ? member.value.trim() : ''))
    .find(Boolean);
}

/** Returns the settings with the text from `messages.settings` in place of the schema's text. */
export function translateSettings(
  infos: readonly SettingInfo[],
  settings: PanelMessages['settings'],
  pathPrefix = '',
): SettingInfo[] {
  const messagesAt = (segments: readonly string[]) =>
    valueAt(settings, [pathPrefix + segments.join('.')]) as SettingWords | undefined;
  return infos.map((info) => {
    const { field, holders, members, segments, path } = info;
    const own = messagesAt(segments);
    return {
      ...info,
      field: own ? { ...field, ...own, labels: { ...field.labels, ...own.labels } } : field,
      holders: holders.map((holder, depth) => ({ ...holder, ...messagesAt(segments.slice(0, depth + 1)) })),
      members: members && translateSettings(members, settings, `${pathPrefix}${path}.N.`),
    };
  });
}

function getSearchTerms(info: SettingInfo): unknown[] {
  const { path, field, members = [] } = info;
  const choices = field.of?.flatMap((choice) => [
    typeof choice === 'object' ? '' : choice,
    labelOfMember(choice, field),
  ]);
  const own = [getHolderLabel(info), getLabel(info), path, getLinkKey(info), field.description, ...(choices ?? [])];
  return [...own, ...members.flatMap(getSearchTerms)];
}

const getCardTitles = ({ info, records = [] }: RowModel): unknown[] =>
  records.flatMap((members) => [getCardTitle(info, members), ...members.flatMap(getCardTitles)]);

/** Whether every search word occurs in the labels, description, choices or card titles of a row or its members. */
export function matches(row: RowModel, search: string): boolean {
  const { info } = row;
  if (!search) return true;
  const text = [...getSearchTerms(info), ...getCardTitles(row)].join(' ').toLowerCase();
  // A key that a card shows, such as `series.1.color`, is split into the list's key and the member's key.
  const words = search.toLowerCase().split(/\s+|\.\d+\b\.?/);
  // The same goes for a key with another name for the record, such as `plans.pro.price`.
  const isMemberKey = (word: string) =>
    !!info.members && word.includes(`${getLinkKey(info).toLowerCase()}.`) && text.includes(word.replace(/.*\./, ''));
  return words.every((word) => text.includes(word) || isMemberKey(word));
}
