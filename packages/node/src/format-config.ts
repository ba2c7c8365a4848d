import { type Explanation, fields, type Issue, type Origin, type Schema } from '@unmarshal/core';
import { align, printable, printableJson, valueAt } from '@unmarshal/core/bindings';

const MASK = '(secret)';

/** The settings that may be listed, with secrets masked. Core keeps secrets out of origins and issues. */
function settingsOf(schema: Schema, { config, origins }: Explanation<unknown>) {
  return fields(schema)
    .filter(({ internal }) => !internal)
    .map((info) => {
      const value = valueAt(config, info.segments) ?? null;
      return { info, value: info.secret && value !== null ? MASK : value, origin: origins[info.path] as Origin };
    });
}

export const formatIssue = ({ severity, location, message }: Issue): string =>
  printable(`${severity}: ${location && !message.startsWith(location) ? `${location}: ` : ''}${message}`);

/** A table of each value with its origin, then the issues. */
function configToText(schema: Schema, explanation: Explanation<unknown>): string {
  const rows = settingsOf(schema, explanation).map(({ info, value, origin: { source, key = info.key, location } }) => {
    const isQuoted = typeof value === 'string' || (Array.isArray(value) && value.length === 0);
    const text =
      value === null ? '(unset)' : info.secret ? MASK : isQuoted ? JSON.stringify(value) : info.format(value);
    return [info.path, key, location ? `${source} (${location})` : source, text];
  });
  const issues = explanation.issues.map(formatIssue);
  return `${align([['path', 'key', 'source', 'value'], ...rows])}\n${issues.join('\n') || 'No issues.'}\n`;
}

/** `{ values, origins, issues }`, the first two by path. An unset value is `null`. */
function configToJson(schema: Schema, explanation: Explanation<unknown>): string {
  const settings = settingsOf(schema, explanation);
  return printableJson({
    values: Object.fromEntries(settings.map(({ info, value }) => [info.path, value])),
    origins: Object.fromEntries(settings.map(({ info, origin }) => [info.path, origin])),
    issues: explanation.issues,
  });
}

/** What `explain` gave, as a table or as JSON: each value with its origin, then the issues. Secrets are masked. */
export function formatConfig(schema: Schema, explanation: Explanation<unknown>, options?: { json?: boolean }): string {
  return (options?.json ? configToJson : configToText)(schema, explanation);
}
