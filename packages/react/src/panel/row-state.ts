import type { Explanation, FieldInfo, Issue } from '@unmarshal/core';
import { valueAt } from '@unmarshal/core/bindings';
import { linkFields } from './read-text.js';

/** What a row shows, as plain data, so that an unchanged row is known by comparing it. */
export interface RowState {
  value: unknown;
  source: string;
  issues: Pick<Issue, 'severity' | 'message'>[];
  readOnly: boolean;
  /** Its value is in the link, under this panel's scope. */
  inLink: boolean;
  /** The link holds something for it, usable or not, that a reset removes. */
  resettable: boolean;
  note: string | undefined;
}

/** Where the link stands among the lookups. */
export interface LinkAccess {
  /** The panel's scope, with its dot. */
  prefix: string;
  /** The sources that win over the link; `undefined` when nothing reads the link. */
  above: string[] | undefined;
}

/** `markerSize` as `Marker size`. */
function inWords(name: string): string {
  const words = name.replace(/\B[A-Z](?=[a-z])/g, (capital) => ` ${capital.toLowerCase()}`);
  return words.replace(/[-_]/g, ' ').replace(/^./, (first) => first.toUpperCase());
}

export const labelOf = ({ field, segments }: FieldInfo): string => field.label ?? inWords(segments.at(-1) ?? '');

export const groupOf = ({ segments }: FieldInfo): string => segments.slice(0, -1).map(inWords).join(' › ');

export const linkKeyOf = ({ field, key }: FieldInfo): string => field.keys?.url ?? key;

/** Whether every word of a search is in the setting's names or description. */
export function matches(info: FieldInfo, search: string): boolean {
  const names = [groupOf(info), labelOf(info), info.path, linkKeyOf(info), info.field.description];
  const text = names.join(' ').toLowerCase();
  const words = search.toLowerCase().split(/\s+/);
  return words.every((word) => text.includes(word));
}

export function stateOf(info: FieldInfo, explanation: Explanation<unknown>, { prefix, above }: LinkAccess): RowState {
  const { source = 'default', key = '' } = explanation.origins[info.path] ?? {};
  const issues = explanation.issues.filter(({ path }) => path === info.path);
  const isOurs = (from: { source: string; key: string }) => from.source === 'url' && from.key.startsWith(prefix);
  const inLink = isOurs({ source, key });
  let lock: string | undefined;
  if (linkFields(info).length === 0) lock = 'A link cannot change this setting.';
  else if (above?.includes(source)) lock = `Set by ${source}, which wins over the link.`;
  const shared = `Set by the link's ${key}, which other parts of the page share. A change here is for this part only.`;
  return {
    value: valueAt(explanation.config, info.segments),
    source,
    issues: [...new Map(issues.map(({ severity, message }) => [message, { severity, message }])).values()],
    readOnly: !above || lock !== undefined,
    inLink,
    resettable: inLink || issues.some((issue) => issue.code === 'invalid' && isOurs(issue)),
    note: lock ?? (source === 'url' && !inLink ? shared : undefined),
  };
}

/** The issues that no row shows. Those of hidden fields are mentioned, but not named. */
export function otherIssues(issues: Issue[], all: FieldInfo[], shown: FieldInfo[]): RowState['issues'] {
  const others = issues.flatMap(({ severity, message, path }) => {
    const isIts = (info: FieldInfo) => info.path === path;
    if (!all.some(isIts)) return { severity, message };
    if (shown.some(isIts) || severity === 'warning') return [];
    return { severity, message: 'A hidden setting is missing or not valid. Ask a developer to look at it.' };
  });
  return [...new Map(others.map((issue) => [issue.message, issue])).values()];
}
