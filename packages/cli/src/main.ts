import { printable } from '@unmarshal/core/bindings';
import { run } from './run.js';

const print = process.stdout.write.bind(process.stdout);
// What the schema's module logs must not end up in `unmarshal types > config.ts`.
process.stdout.write = process.stderr.write.bind(process.stderr);

function fail(error: unknown): void {
  const message = error instanceof Error ? error.message : String(error);
  process.stderr.write(`unmarshal: ${printable(message.replace(/\s*\n\s*/g, ' '))}\n`, () => process.exit(2));
}

process.on('uncaughtException', fail);
// A reader such as `head` may stop early.
process.stdout.on('error', (error: NodeJS.ErrnoException) => error.code === 'EPIPE' || fail(error));

// The module may have left a timer running, so exit outright, but only once both pipes have taken everything.
run(process.argv.slice(2)).then(({ output, warning, exitCode = 0 }) => {
  if (warning) process.stderr.write(`unmarshal: ${printable(warning)}\n`);
  print(output, (error) => {
    const lost = error && (error as NodeJS.ErrnoException).code !== 'EPIPE';
    process.stderr.write('', () => process.exit(lost ? 2 : exitCode));
  });
}, fail);
