import type { Issue } from '../issues/issue.js';
import type { Layer, Resolution, ResolvedList, Setting } from '../resolver/model.js';
import { resolve } from '../resolver/resolve.js';

/** A layer whose indexed keys set nothing, and so added no record. Its keys still deserve warnings. */
export type UnusedLayer = [index: number, Layer];

const isAboutKey = ({ code }: Issue): boolean => code === 'unknown-key' || code === 'not-allowed';

/** The issues of a list's records, with their paths in the whole config. */
export function getRecordIssues(
  list: Setting,
  records: readonly Resolution[],
  unused: readonly UnusedLayer[],
  collect: Parameters<ResolvedList['getIssues']>[0],
): Issue[] {
  function issuesAt(record: Resolution, index: number): Issue[] {
    const placed = <T extends { path?: string }>(one: T): T => ({
      ...one,
      path: `${list.path}.${index}${one.path === undefined ? '' : `.${one.path}`}`,
    });
    return collect(record, `${list.key}.${index}.`).map((issue) => ({
      ...placed(issue),
      ...(issue.reason?.kind === 'rule' && {
        reason: { ...issue.reason, paths: issue.reason.paths.map((path) => placed({ path }).path) },
      }),
      ...(issue.others && { others: issue.others.map(placed) }),
    }));
  }
  return [
    ...records.flatMap(issuesAt),
    ...unused.flatMap(([index, layer]) => issuesAt(resolve(layer.plan, [layer]), index).filter(isAboutKey)),
  ];
}
