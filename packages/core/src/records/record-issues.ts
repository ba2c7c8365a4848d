import type { Issue } from '../issues/issue.js';
import type { Layer, Resolution, ResolvedList, Setting } from '../resolver/model.js';
import { resolve } from '../resolver/resolve.js';

/** A layer whose indexed keys set nothing, and so added no record. Its keys still deserve warnings. */
export type UnusedLayer = [index: number, Layer];

const isAboutKey = ({ code }: Issue): boolean => code === 'unknown-key' || code === 'not-allowed';

/** Returns the issues of a list's records, with their paths in the whole config. */
export function getRecordIssues(
  list: Setting,
  records: readonly Resolution[],
  unused: readonly UnusedLayer[],
  collect: Parameters<ResolvedList['getIssues']>[0],
): Issue[] {
  function getIssuesAt(record: Resolution, index: number): Issue[] {
    const withFullPath = <T extends { path?: string }>(item: T): T => ({
      ...item,
      path: `${list.path}.${index}${item.path === undefined ? '' : `.${item.path}`}`,
    });
    return collect(record, `${list.key}.${index}.`).map((issue) => ({
      ...withFullPath(issue),
      ...(issue.reason?.kind === 'rule' && {
        reason: { ...issue.reason, paths: issue.reason.paths.map((path) => withFullPath({ path }).path) },
      }),
      ...(issue.others && { others: issue.others.map(withFullPath) }),
    }));
  }
  return [
    ...records.flatMap(getIssuesAt),
    ...unused.flatMap(([index, layer]) => getIssuesAt(resolve(layer.plan, [layer]), index).filter(isAboutKey)),
  ];
}
