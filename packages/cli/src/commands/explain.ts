import { explain as explainConfig, type Issue, queryLookup } from '@unmarshal/core';
import { splitUrl } from '@unmarshal/core/bindings';
import type { Command } from '../command.js';
import { configToJson, configToText } from '../print-config.js';

const IN_FRAGMENT: Issue = {
  severity: 'warning',
  code: 'fragment',
  source: 'url',
  key: '',
  message: 'What follows # is not part of the query, so it is ignored. Inside a value, write # as %23.',
};

export const explain: Command = {
  summary: 'Show each value that a link gives, its source and the issues. Exits 1 on an error.',
  operands: ["'LINK'"],
  options: { json: { help: 'Print JSON' } },
  run(schema, { operands: [typed = ''], switches }) {
    const link = typed.trim();
    const explanation = explainConfig(queryLookup(link), schema);
    if (splitUrl(link)[2].includes('=')) explanation.issues.push(IN_FRAGMENT);
    return {
      output: (switches.has('json') ? configToJson : configToText)(schema, explanation),
      exitCode: explanation.issues.some(({ severity }) => severity === 'error') ? 1 : 0,
    };
  },
};
