import { explain as explainConfig, type Issue, queryLookup } from '@unmarshal/core';
import { splitUrl, toIssue } from '@unmarshal/core/internal';
import { envLookup, fileLookup, formatConfig } from '@unmarshal/node';
import type { Command } from '../command.js';

const FRAGMENT_REMARK = 'What follows # is not part of the query, so it is ignored. Inside a value, write # as %23';

/** It is about no key, so its remark stands alone. */
const IN_FRAGMENT: Issue = {
  severity: 'warning',
  code: 'fragment',
  source: 'url',
  key: '',
  reason: { kind: 'remark', text: FRAGMENT_REMARK },
  message: `${FRAGMENT_REMARK}.`,
};

/** The message about a large file names an option of `fileLookup`, for which this command has a flag. */
function withFlagName(issue: Issue): Issue {
  if (issue.reason?.kind !== 'file') return issue;
  const text = issue.reason.text.replace('the option allowLargeFiles', '--allow-large-files');
  return toIssue({ ...issue, reason: { kind: 'file', text } });
}

export const explain: Command = {
  summary:
    'Show each value that a link, the environment or a file gives, its source and the issues. Exits 1 on an error.',
  operands: ["['LINK']"],
  options: {
    env: { help: 'Read the environment, below the link' },
    file: { value: 'FILE', help: 'Read a JSON, YAML, .env or JavaScript file, or - for standard input, below both' },
    prefix: { value: 'PREFIX', help: 'Start each variable with this, as envLookup does' },
    'allow-large-files': { help: 'Read a file of up to 10 MiB in any format' },
    json: { help: 'Print JSON' },
  },
  run(schema, { operands: [typed], values: { file, prefix }, switches }) {
    if (typed === undefined && !file && !switches.has('env'))
      throw new Error("Give a 'LINK', --file or --env to explain.");
    const link = typed?.trim() ?? '';
    const fileOptions = { prefix, allowLargeFiles: switches.has('allow-large-files') };
    const explanation = explainConfig(
      [queryLookup(link), switches.has('env') ? envLookup({ prefix }) : [], file ? fileLookup(file, fileOptions) : []],
      schema,
    );
    explanation.issues = explanation.issues.map(withFlagName);
    const [, , fragment] = splitUrl(link);
    if (fragment.includes('=')) explanation.issues.push(IN_FRAGMENT);
    return {
      output: formatConfig(schema, explanation, { json: switches.has('json') }),
      exitCode: explanation.issues.some(({ severity }) => severity === 'error') ? 1 : 0,
    };
  },
};
