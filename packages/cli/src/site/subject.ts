// What a site is made of.
import { basename, extname, resolve } from 'node:path';
import { isComponent, isConfigurable } from '../components.js';
import type { SchemaModule } from '../load-schema.js';
import { secretWithValue } from './secrets.js';

export interface Subject {
  file: string;
  /** `undefined` if the component is configurable, and so has its own schema. */
  schemaExport: string | undefined;
  componentExport: string;
  /** The component's name in JSX. */
  name: string;
  tag: string;
}

/** Names that SVG and MathML have taken. */
const TAKEN = /^(annotation-xml|color-profile|missing-glyph|font-face(-(src|uri|format|name))?)$/;

function componentExportOf({ file, exports }: SchemaModule, wanted: string | undefined): string {
  const named = Object.keys(exports).filter((name) => /^[A-Z]/.test(name) && isComponent(exports[name]));
  const name = wanted ?? (isComponent(exports.default) || named.length !== 1 ? 'default' : (named[0] as string));
  if (Object.hasOwn(exports, name) && isComponent(exports[name])) return name;
  const hint = named.length > 0 ? `--component can name: ${named.join(', ')}.` : 'Export one beside the schema.';
  throw new Error(`${file} exports no component as ${name}. ${hint}`);
}

const pascal = (text: string): string =>
  text.replace(/(?:^|[^a-z\d]+)(.?)/gi, (_, first: string) => first.toUpperCase());

function nameOf({ file, exports }: SchemaModule, exported: string): string {
  const { displayName, name } = exports[exported] as { displayName?: string; name?: string };
  // A bundler calls a default export that has no name `file_default`.
  const names = [exported, displayName, name, pascal(basename(file, extname(file)))];
  return names.find((one) => /^[A-Z][A-Za-z\d]*$/.test(one ?? '')) ?? 'Widget';
}

function tagOf(name: string, wanted: string | undefined): string {
  const words = name.replace(/([a-z\d])([A-Z])/g, '$1-$2').toLowerCase();
  const tag = wanted ?? (words.includes('-') && !TAKEN.test(words) ? words : `${words}-widget`);
  if (/^[a-z][a-z\d._]*-[a-z\d._-]*$/.test(tag) && !TAKEN.test(tag)) return tag;
  throw new Error(
    `--tag ${tag} is not a custom element's name. That is in lower case and has a hyphen, such as my-chart.`,
  );
}

/** Throws if the module lacks a component, or must not reach a browser. */
export function subjectOf(module: SchemaModule, options: Record<string, string | undefined>): Subject {
  const hasOwnSchema = isConfigurable(module.exports[module.name]);
  const componentExport = componentExportOf(module, options.component ?? (hasOwnSchema ? module.name : undefined));
  if (hasOwnSchema && componentExport !== module.name) {
    throw new Error(`${componentExport} is not configurable. Name its schema with --export, or leave out --component.`);
  }
  if (!hasOwnSchema && isConfigurable(module.exports[componentExport])) {
    throw new Error(`${componentExport} has a schema of its own. Use --export ${componentExport}.`);
  }
  const secret = secretWithValue(module.schema);
  if (secret)
    throw new Error(
      `${secret} is a secret with a value in the schema, which the site would publish. Remove the value.`,
    );
  const name = nameOf(module, componentExport);
  return {
    file: resolve(module.file),
    schemaExport: hasOwnSchema ? undefined : module.name,
    componentExport,
    name,
    tag: tagOf(name, options.tag),
  };
}
