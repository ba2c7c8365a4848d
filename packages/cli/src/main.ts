import { errorLine } from './error-line.js';
import { run } from './run.js';

const print = process.stdout.write.bind(process.stdout);
// What the schema's module logs must not end up in `unmarshal types > config.ts`.
process.stdout.write = process.stderr.write.bind(process.stderr);

/** A reader such as `head` may stop early. */
const hasStoppedReading = (error: NodeJS.ErrnoException): boolean => error.code === 'EPIPE';

function fail(error: unknown): void {
  process.stderr.write(errorLine(error), () => process.exit(2));
}

process.on('uncaughtException', fail);
process.stdout.on('error', (error) => {
  if (!hasStoppedReading(error)) fail(error);
});

// The module may have left a timer running, so exit outright, but only once both pipes have taken everything.
run(process.argv.slice(2)).then(({ output, warning, exitCode = 0, staysRunning }) => {
  if (warning) process.stderr.write(errorLine(warning));
  print(output, (error) => {
    if (staysRunning) return;
    const lost = error && !hasStoppedReading(error);
    process.stderr.write('', () => process.exit(lost ? 2 : exitCode));
  });
}, fail);
