import { explain, fields, objectLookup } from '@unmarshal/core';

const SOURCE = 'sdk';

/** Returns the keys under which a store may set a setting. A closed list's member needs `sources` of its own. */
const getKeys = (setting, inClosedList) =>
  setting.leavesFor(SOURCE).flatMap(({ key, field }) => (inClosedList && !field.sources ? [] : key));

/** Returns the paths of the secret settings, with those of records' members as `plans.token`. */
function getSecretPaths(settings) {
  return settings.flatMap(({ path, secret, members = [] }) =>
    secret ? [path] : getSecretPaths(members).map((member) => `${path}.${member}`),
  );
}

/** Reads one value as a page would. Rules that compare settings are left to the page, which knows the props. */
function checkValue(schema, settings, key, value) {
  const { origins, issues } = explain({ ...objectLookup({ [key]: value }), source: SOURCE }, schema);
  const secrets = getSecretPaths(settings);
  const isSecret = ([path, { source }]) => source === SOURCE && secrets.includes(path.replace(/\.\d+(?=\.)/g, ''));
  if (Object.entries(origins).some(isSecret)) return 'contains a secret, and anyone can read this store';
  // A record may have members that the schema does not declare.
  const issue = issues.find(({ code }) => code === 'invalid' || code === 'not-allowed');
  return issue && `is not valid: ${issue.message.replace(/\.( Using .*| It is left unset\.)?$/s, '')}`;
}

/** Checks `.order`, `home` or `home.price`. The list may come from a page's props, so any record's name is accepted. */
function checkRecordKey(schema, settings, list, rest, value, inClosedList) {
  const [listKey] = getKeys(list, inClosedList);
  const [, member] = /^[^.]+\.(.+)$/s.exec(rest) ?? [];
  if (member)
    return checkKey(list.field.members, list.members, member, value, !listKey) ?? { problem: 'is not a setting' };
  if (!listKey) return { problem: `is closed to the source "${SOURCE}"` };
  if (rest === '.order') {
    const isOrder = [value].flat().every((name) => typeof name === 'string' || Number.isInteger(name));
    return { problem: isOrder ? undefined : 'must be a list of indices or ids' };
  }
  if (!/^[^.]+$/.test(rest)) return { problem: 'is not a setting' };
  return { problem: checkValue(schema, settings, `${listKey}.0`, value) };
}

/** Returns `{ problem }` if the key belongs to this schema. The `problem` is undefined if the value may be saved. */
function checkKey(schema, settings, key, value, inClosedList = false) {
  const setting = settings.find((other) => getKeys(other).includes(key)) ?? settings.find((other) => other.key === key);
  if (setting?.secret) return { problem: 'is a secret, and anyone can read this store' };
  if (setting && !getKeys(setting, inClosedList).includes(key))
    return { problem: `is closed to the source "${SOURCE}"` };
  if (setting) return { problem: checkValue(schema, settings, key, value) };
  const list = settings.find((other) => other.members && key.startsWith(`${other.key}.`));
  if (list?.secret) return { problem: 'is a secret, and anyone can read this store' };
  return list && checkRecordKey(schema, settings, list, key.slice(list.key.length + 1), value, inClosedList);
}

/** Tries the whole key first, and then without its scopes: `sales.title`, then `title`. */
function findProblem(described, key, value) {
  const parts = key.split('.');
  for (let start = 0; start < parts.length && parts[start - 1] !== ''; start++) {
    const unscoped = parts.slice(start).join('.');
    const results = described.flatMap(([schema, settings]) => checkKey(schema, settings, unscoped, value) ?? []);
    // If several schemas have the key, it is enough that one accepts the value.
    if (results.length > 0) return results.every(({ problem }) => problem) ? results[0].problem : undefined;
  }
  return 'is not a setting';
}

/** Returns a sentence for each change that may not be saved. Any key may be deleted, even one that no schema has now. */
export function checkChanges(schemas, changes) {
  const described = schemas.map((schema) => [schema, fields(schema)]);
  return Object.entries(changes).flatMap(([key, value]) => {
    if (key.length > 300) return `The key that starts with "${key.slice(0, 30)}" is too long.`;
    const problem = value === null ? undefined : findProblem(described, key, value);
    return problem ? `"${key}" ${problem}.` : [];
  });
}
