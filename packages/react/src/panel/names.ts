// What settings and groups are called.
import type { SettingInfo } from '@unmarshal/core';
import { labelOfMember, valueAt } from '@unmarshal/core/internal';
import type { PanelMessages, SettingWords } from './messages.js';

/** `markerSize` as `Marker size`. */
function inWords(name: string): string {
  const words = name.replace(/\B[A-Z](?=[a-z])/g, (capital) => ` ${capital.toLowerCase()}`);
  return words.replace(/[-_]/g, ' ').replace(/^./, (first) => first.toUpperCase());
}

export const labelOf = ({ field, segments }: SettingInfo): string => field.label ?? inWords(segments.at(-1) ?? '');

/** Its holders' names. A member's are those inside its record. */
export const groupOf = ({ holders, segments }: SettingInfo): string =>
  holders.map(({ label }, depth) => label ?? inWords(segments.at(depth - holders.length - 1) ?? '')).join(' › ');

export const linkKeyOf = (info: SettingInfo): string => info.leavesFor('url')[0]?.key ?? info.key;

/** The settings with the words of `messages.settings` in place of the schema's. */
export function translated(
  infos: readonly SettingInfo[],
  settings: PanelMessages['settings'],
  above = '',
): SettingInfo[] {
  const wordsAt = (segments: readonly string[]) =>
    valueAt(settings, [above + segments.join('.')]) as SettingWords | undefined;
  return infos.map((info) => {
    const { field, holders, members, segments, path } = info;
    const own = wordsAt(segments);
    return {
      ...info,
      field: own ? { ...field, ...own, labels: { ...field.labels, ...own.labels } } : field,
      holders: holders.map((holder, depth) => ({ ...holder, ...wordsAt(segments.slice(0, depth + 1)) })),
      members: members && translated(members, settings, `${above}${path}.N.`),
    };
  });
}

function namesOf(info: SettingInfo): unknown[] {
  const { path, field, members = [] } = info;
  const choices = field.of?.flatMap((choice) => [
    typeof choice === 'object' ? '' : choice,
    labelOfMember(choice, field),
  ]);
  const own = [groupOf(info), labelOf(info), path, linkKeyOf(info), field.description, ...(choices ?? [])];
  return [...own, ...members.flatMap(namesOf)];
}

/** Whether every word of a search is in the names, description or choices of a setting, or of its members. */
export function matches(info: SettingInfo, search: string): boolean {
  if (!search) return true;
  const text = namesOf(info).join(' ').toLowerCase();
  // The key that a card shows, `series.1.color`, counts as its list's key and its member's.
  const words = search.toLowerCase().split(/\s+|\.\d+\b\.?/);
  return words.every((word) => text.includes(word));
}
