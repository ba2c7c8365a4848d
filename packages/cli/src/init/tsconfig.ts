import { dirname, resolve } from 'node:path';
import { ts } from '@ts-morph/common';
import { requireFile } from '../files.js';

function parse(file: string): ts.ParsedCommandLine {
  const { config, error } = ts.readConfigFile(file, ts.sys.readFile);
  if (error) throw new Error(`Could not read ${file}: ${ts.flattenDiagnosticMessageText(error.messageText, ' ')}`);
  return ts.parseJsonConfigFileContent(config, ts.sys, dirname(file), undefined, file);
}

/** Reads the given tsconfig, or else the nearest. One that only refers to others, as Vite's does, is followed. */
export function readTsconfig(folder: string, given: string | undefined): ts.ParsedCommandLine | undefined {
  if (given) requireFile(given);
  const nearest = (name: string) => ts.findConfigFile(folder, ts.sys.fileExists, name);
  const file = given ?? nearest('tsconfig.json') ?? nearest('jsconfig.json');
  if (!file) return undefined;
  const config = parse(resolve(file));
  if (config.fileNames.length > 0) return config;
  const referenced = (config.projectReferences ?? [])
    .map(ts.resolveProjectReferencePath)
    .filter(ts.sys.fileExists)
    .map(parse)
    .find(({ options }) => options.jsx);
  return referenced ? { ...referenced, options: { ...config.options, ...referenced.options } } : config;
}
