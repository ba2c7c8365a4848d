// Finds the components that a site shows.
import { resolve } from 'node:path';
import type { Schema } from '@unmarshal/core';
import { isComponent, isConfigurable } from '../components.js';
import type { ImportOptions } from '../import-module.js';
import { findConfigurables, findSchemaExport, isSchema, loadModule } from '../load-schema.js';
import { getName, getSlug, getTag } from './names.js';
import { findPublishedSecret } from './secrets.js';

type Exports = Record<string, unknown>;

interface Pair {
  componentExport: string;
  /** `undefined` if the schema is the component's `schema` property. */
  schemaExport: string | undefined;
}

/** One component of a site. */
export interface Subject extends Pair {
  file: string;
  isConfigurable: boolean;
  /** Where the component's sample props are in the module's exports, if it has any. */
  samplePath: string[] | undefined;
  /** The module exports `siteMessages`. */
  hasMessages: boolean;
  /** The module exports a `store` with `load` and `save`. */
  hasStore: boolean;
  /** The component's name in JSX. */
  name: string;
  /** The name of the component's folder, in a site with several components. */
  slug: string;
  tag: string;
}

export interface SubjectOptions extends ImportOptions {
  viteConfig: string | undefined;
  export: string | undefined;
  component: string | undefined;
  tag: string | undefined;
}

const listComponents = (exports: Exports): string[] =>
  Object.keys(exports).filter((name) => /^[A-Z]/.test(name) && isComponent(exports[name]));

/** Pairs a component with its `schema` property, or `Button` with the export `buttonSchema`. */
function pairByName(exports: Exports, componentExport: string): Pair | undefined {
  const component = exports[componentExport];
  if (!isComponent(component)) return undefined;
  if (isSchema((component as { schema?: unknown }).schema)) return { componentExport, schemaExport: undefined };
  const wanted = `${componentExport}schema`.toLowerCase();
  const schemaExport = Object.keys(exports).find((name) => name.toLowerCase() === wanted && isSchema(exports[name]));
  return schemaExport ? { componentExport, schemaExport } : undefined;
}

function findComponentExport(file: string, exports: Exports, wanted: string | undefined): string {
  const named = listComponents(exports);
  const name = wanted ?? (isComponent(exports.default) || named.length !== 1 ? 'default' : (named[0] as string));
  if (Object.hasOwn(exports, name) && isComponent(exports[name])) return name;
  const hint = named.length > 0 ? `--component can name: ${named.join(', ')}.` : 'Export one beside the schema.';
  throw new Error(`${file} exports no component as ${name}. ${hint}`);
}

/** Pairs the schema that every command would choose with its component. */
function pairWithMainSchema(file: string, exports: Exports, options: SubjectOptions): Pair {
  const name = findSchemaExport(file, exports, options.export, options.component);
  const hasOwnSchema = isConfigurable(exports[name]);
  const componentExport = findComponentExport(file, exports, options.component ?? (hasOwnSchema ? name : undefined));
  if (hasOwnSchema && componentExport !== name) {
    throw new Error(`${componentExport} is not configurable. Name its schema with --export, or leave out --component.`);
  }
  if (!hasOwnSchema && isConfigurable(exports[componentExport])) {
    throw new Error(`${componentExport} has a schema of its own. Use --export ${componentExport}.`);
  }
  return { componentExport, schemaExport: hasOwnSchema ? undefined : name };
}

function findPairs(file: string, exports: Exports, options: SubjectOptions): Pair[] {
  const hasMainSchema = ['default', 'unmarshaller', 'schema'].some((name) => isSchema(exports[name]));
  const isChosen = options.export || (hasMainSchema && (options.component || findConfigurables(exports).length < 2));
  const names = options.component ? [options.component] : [...listComponents(exports), 'default'];
  const pairs = isChosen
    ? []
    : names
        .filter((name) => names.find((other) => exports[other] === exports[name]) === name)
        .flatMap((name) => pairByName(exports, name) ?? []);
  return pairs.length > 0 ? pairs : [pairWithMainSchema(file, exports, options)];
}

/** In a module with several components, `sampleProps` may be keyed by their exports' names. */
function findSamplePath(file: string, exports: Exports, componentExport: string): string[] | undefined {
  const { sampleProps } = exports;
  if (sampleProps === undefined) return undefined;
  const isProps = (value: unknown) => typeof value === 'object' && value !== null && !Array.isArray(value);
  if (!isProps(sampleProps)) throw new Error(`${file} exports sampleProps, which is not an object of props.`);
  const entries = Object.entries(sampleProps as object);
  if (!entries.some(([name, props]) => isComponent(exports[name]) && isProps(props))) return ['sampleProps'];
  const [stray] = entries.find(([name, props]) => !isComponent(exports[name]) || !isProps(props)) ?? [];
  if (stray) throw new Error(`${file} lists sampleProps by component, but ${stray} is not a component's props.`);
  return entries.some(([name]) => name === componentExport) ? ['sampleProps', componentExport] : undefined;
}

/** A module may export something else under this name, such as a Redux store. */
function isStore(value: unknown): boolean {
  const { load, save } = (value ?? {}) as Exports;
  return typeof load === 'function' && typeof save === 'function';
}

function toSubject(file: string, exports: Exports, pair: Pair, wantedTag: string | undefined): Subject {
  const component = exports[pair.componentExport] as { schema?: Schema };
  const schema = (pair.schemaExport ? exports[pair.schemaExport] : component.schema) as Schema;
  const samplePath = findSamplePath(file, exports, pair.componentExport);
  const sampleProps = samplePath?.reduce((value, name) => value[name] as Exports, exports);
  const secret = findPublishedSecret(schema, sampleProps);
  if (secret) throw new Error(secret);
  const name = getName(file, pair.componentExport, component);
  return {
    ...pair,
    file: resolve(file),
    isConfigurable: isConfigurable(component),
    samplePath,
    hasMessages: exports.siteMessages !== undefined,
    hasStore: isStore(exports.store),
    name,
    slug: getSlug(name),
    tag: getTag(name, wantedTag),
  };
}

/** Loads the modules. Throws if one has no component to show, or must not reach a browser. */
export async function findSubjects(files: readonly string[], options: SubjectOptions): Promise<Subject[]> {
  const subjects: Subject[] = [];
  for (const file of new Set(files)) {
    const { exports } = await loadModule(file, options);
    subjects.push(...findPairs(file, exports, options).map((pair) => toSubject(file, exports, pair, options.tag)));
  }
  if (options.tag && subjects.length > 1) {
    throw new Error(`--tag names one element, but the site has ${subjects.length} components.`);
  }
  for (const subject of subjects) {
    const twin = subjects.find((other) => other !== subject && other.tag === subject.tag);
    if (twin) {
      throw new Error(
        `${subject.name} in ${subject.file} and ${twin.name} in ${twin.file} would both be <${twin.tag}>. Export one under another name.`,
      );
    }
  }
  return subjects;
}
