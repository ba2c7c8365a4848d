import { createRequire } from 'node:module';
import { parseArgs } from 'node:util';
import { align } from '@unmarshal/core/internal';
import type { Command, Options, SourceCommand } from './command.js';
import { docs } from './commands/docs.js';
import { envExample } from './commands/env-example.js';
import { explain } from './commands/explain.js';
import { jsonSchema } from './commands/json-schema.js';
import { site } from './commands/site.js';
import { types } from './commands/types.js';
import { init } from './init/command.js';
import { loadSchema } from './load-schema.js';
import type { Result } from './result.js';

const COMMANDS = new Map<string, Command | SourceCommand>([
  ['init', init],
  ['docs', docs],
  ['types', types],
  ['json-schema', jsonSchema],
  ['explain', explain],
  ['env-example', envExample],
  ['site', site],
]);

const SHARED: Options = {
  export: {
    value: 'NAME',
    help: 'The schema or configurable component (default, the only such component, unmarshaller or schema unless given)',
  },
  tsconfig: { value: 'FILE', help: 'The file with paths and JSX settings (the nearest tsconfig.json unless given)' },
  'vite-config': { value: 'FILE', help: "The Vite config, or none (the project's own unless given)" },
  help: { help: 'Show this help' },
  version: { help: 'Show the version' },
};

const usageOf = (name: string, { operands, takesSeveralModules }: Command | SourceCommand): string =>
  ['unmarshal', name, takesSeveralModules ? 'MODULE...' : 'MODULE', ...operands].join(' ');

function help(commands: [string, Command | SourceCommand][]): Result {
  const list = (options: Options) =>
    align(Object.entries(options).map(([name, { value = '', help }]) => [`  --${name} ${value}`, help]));
  const parts = commands.map(([name, one]) => `${usageOf(name, one)}\n  ${one.summary}\n${list(one.options)}`);
  const shared = `Except for init, MODULE is a .ts, .tsx, .js, .jsx, .mjs or .cjs file that exports a schema or a configurable component.\n${list(SHARED)}`;
  return { output: [...parts, shared].join('\n') };
}

const version = (): Result => ({
  output: `${createRequire(import.meta.url)('@unmarshal/cli/package.json').version}\n`,
});

function parse(name: string, args: string[], options: Options) {
  const kinds = Object.entries(options).map(
    ([option, { value }]) => [option, { type: value ? 'string' : 'boolean' }] as const,
  );
  try {
    return parseArgs({
      args,
      allowPositionals: true,
      options: { ...Object.fromEntries(kinds), help: { type: 'boolean', short: 'h' } },
    });
  } catch (error) {
    throw new Error(`${(error as Error).message.split(/\.\s/)[0]}. See unmarshal ${name} --help.`);
  }
}

/** Does what a command line asks. A mistake in it, or in the files that it names, throws. */
export async function run([name = '--help', ...args]: string[]): Promise<Result> {
  if (['--help', '-h', 'help'].includes(name)) return help([...COMMANDS]);
  if (['--version', '-v'].includes(name)) return version();
  const command = COMMANDS.get(name);
  if (!command) throw new Error(`"${name}" is not a command. Start with one of ${[...COMMANDS.keys()].join(', ')}.`);

  const { values: given, positionals } = parse(name, args, { ...command.options, ...SHARED });
  const values: Record<string, string> = {};
  const switches = new Set<string>();
  for (const [option, value] of Object.entries<unknown>(given)) {
    if (value === '') throw new Error(`--${option} is empty.`);
    if (typeof value === 'string') values[option] = value;
    else switches.add(option);
  }
  if (switches.has('help')) return help([[name, command]]);
  if (switches.has('version')) return version();

  const [file, ...operands] = positionals;
  if (file === undefined || (operands.length > command.operands.length && !command.takesSeveralModules)) {
    throw new Error(`Expected ${usageOf(name, command)}, but got ${positionals.length} argument(s).`);
  }
  if ('runOnSource' in command) return command.runOnSource(file, { operands, values, switches });
  const written = command.writes && values[command.writes];
  const module = await loadSchema(file, values.export, {
    tsconfig: values.tsconfig,
    viteConfig: values['vite-config'],
    written,
  });
  return command.run(module.schema, { module, operands, values, switches });
}
