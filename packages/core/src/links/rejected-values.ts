// Finds the values that a link contains but that are not used, so that an editor can show them for correction.
import type { Resolution } from '../resolver/model.js';

export interface RejectedValue {
  /** The text in the link, or the JSON value if the setting is a member of a record that is written as JSON. */
  raw: unknown;
  /** The parsed value, if it is valid on its own but breaks a rule. */
  value: unknown;
}

/** By the setting's path in the config, such as `size` or `plans.1.price`. */
export type RejectedValues = ReadonlyMap<string, RejectedValue>;

/** Returns the rejected values of one scope of a link, without secrets. `scope` includes its dot: `sales.`. */
export function getRejectedValues(root: Resolution, scope: string): RejectedValues {
  const found = new Map<string, RejectedValue>();
  function visit({ rejected, pendingIssues = [], lists }: Resolution, pathStart: string): void {
    const againstRules = pendingIssues.flatMap(({ code, candidate, others = [] }) =>
      code === 'rule' ? [candidate, ...others] : [],
    );
    for (const { lookup, key, setting, raw, value } of [...rejected, ...againstRules]) {
      if (lookup.source !== 'url' || !key?.startsWith(scope) || setting.containsSecret || raw == null) continue;
      found.set(pathStart + setting.path, { raw, value });
    }
    for (const [{ path }, { records }] of lists ?? []) {
      for (const [index, record] of records.entries()) visit(record, `${pathStart}${path}.${index}.`);
    }
  }
  visit(root, '');
  return found;
}
