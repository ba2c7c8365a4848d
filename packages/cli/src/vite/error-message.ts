import { existsSync, readFileSync } from 'node:fs';
import { relative } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import type { Rolldown } from 'vite';
import { CWD } from './config-file.js';

/** An error whose message is complete, and is shown without the name of its class. */
export class LoadError extends Error {}

type BuildError = Rolldown.RolldownError & { errors?: BuildError[] };

const UNRESOLVED_PACKAGE = /failed to resolve import "(.+?)" from "(.+?)"/;

/** Import errors have positions in the compiled code, so their line is looked up in the source. */
function findLine(file: string, texts: string[]): number | undefined {
  const lines = existsSync(file) ? readFileSync(file, 'utf8').split('\n') : [];
  return lines.findIndex((line) => texts.some((text) => line.includes(text))) + 1 || undefined;
}

const quotedForms = (specifier: string): string[] => [`'${specifier}'`, `"${specifier}"`];

function withPlace(text: string, file: string | undefined, line: number | undefined): string {
  return file ? `${relative(CWD, file)}${line ? `:${line}` : ''}: ${text}` : text;
}

function describeBuildError(error: BuildError): string {
  if (error.errors?.[0]) return describeBuildError(error.errors[0]);
  const message = stripVTControlCharacters(error.message);
  const file = error.loc?.file ?? error.id;
  const [, specifier, importer] =
    error.code === 'UNRESOLVED_IMPORT' ? [message, error.exporter, file] : (UNRESOLVED_PACKAGE.exec(message) ?? []);
  if (specifier && importer) {
    return withPlace(`Could not resolve "${specifier}"`, importer, findLine(importer, quotedForms(specifier)));
  }
  // The first line has the cause, except when a native plugin throws. A code frame or a backtrace follows.
  const [firstLine = ''] = message.replace(/^.*threw an error\s+Caused by:\s+(0: )?/, '').split('\n');
  const text = firstLine.replace(/^\[[\w:-]+\]:? /, '');
  const missingName = error.code === 'MISSING_EXPORT' && /"(.+?)"/.exec(text)?.[1];
  const line = missingName && file ? findLine(file, [missingName]) : error.loc?.line;
  return withPlace(text, file, line);
}

/** The first error of a build, with its file and line, or else what was thrown. */
export function messageOf(error: unknown): string {
  if (error instanceof LoadError) return error.message;
  const first = error instanceof AggregateError ? undefined : (error as BuildError | undefined)?.errors?.[0];
  if (first?.message) return describeBuildError(first);
  return String(error)
    .replace(/ imported from .*\.timestamp-.*/, '')
    .replace(/data:text\/javascript[\w;,+/=]+/g, 'the module');
}

/** The name of the hook, if a plugin threw the error. */
export function getFailedHook(error: unknown): string | undefined {
  const failure = error as BuildError | undefined;
  return failure?.hook ?? failure?.errors?.[0]?.hook;
}
