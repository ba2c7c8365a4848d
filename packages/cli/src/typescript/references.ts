// A function's type is gone at run time. So the written file asks the compiler, by naming what the project exports.
import { readFileSync } from 'node:fs';
import { dirname, relative, sep } from 'node:path';
import type { Field } from '@unmarshal/core';
import { jsxHookOf } from '@unmarshal/core/internal';
import { isConfigurable } from '../components.js';
import { isTypeScript, realPath, stemOf } from '../files.js';
import type { SchemaModule } from '../load-schema.js';
import { quote } from './syntax.js';

/** The two interfaces, by the names of core's types for them. */
export type Side = 'Config' | 'Props';

export interface References {
  /** The type of the field's validator, parser or defined type, if that is exported. */
  ofField(field: Field, side: Side): string | undefined;
  /** What the compiler infers at a path of the schema, or else `fallback`. Nothing, where it cannot be asked. */
  atPath(path: readonly string[], side: Side, fallback: string): string | undefined;
  /** The declarations that the answers so far rely on. */
  declarations(): string[];
}

/** For text whose file is not known. */
export const NO_REFERENCES: References = { ofField: () => undefined, atPath: () => undefined, declarations: () => [] };

const AT = `type _At<Type, Path, Else> = Path extends [infer Name, ...infer Rest]
  ? _At<Name extends keyof NonNullable<Type> ? NonNullable<Type>[Name] : unknown, Rest, Else>
  : unknown extends Type ? Else : Type;`;

/** Whether a file's types may come from the written one, which then cannot come from that file's in turn. */
function mayBeCircular(path: string, out: string, configName: string): boolean {
  const text = readFileSync(path, 'utf8');
  const imports = [...text.matchAll(/\bimport\b([^'";]*)['"]([^'"\n]+)['"]/g)];
  const takesConfig = (names: string) => /[*(]/.test(names) || names.split(/[^\w$]/).includes(configName);
  return (
    /\bSchemaOf\b/.test(text) ||
    imports.some(([, names = '', from = '']) => stemOf(from) === stemOf(out) && takesConfig(names))
  );
}

/** The definition that a factory from `defineType` puts on its fields. No other function is called. */
function definitionMadeBy(value: unknown): unknown {
  const isType = typeof value === 'function' && jsxHookOf(value)?.hasChildren === false;
  return isType ? value('key').definition : undefined;
}

export function referencesFor(
  out: string,
  configName: string,
  { file, name, exports, sources }: SchemaModule,
): References {
  const typeOfExport = (path: string, name: string) => {
    const from = relative(dirname(realPath(out)), realPath(path)).replaceAll(sep, '/');
    const specifier = from.replace(/^(?!\.\.\/)/, './').replace(/\.([cm]?)tsx?$/, '.$1js');
    return `(typeof import(${quote(specifier)}))[${quote(name)}]`;
  };
  const find = (test: (value: unknown) => boolean) => {
    for (const [path, exports] of sources) {
      const found = Object.keys(exports).find((one) => test(exports[one]));
      if (found) return typeOfExport(path, found);
    }
    return undefined;
  };
  const inferred = isTypeScript(file) && ![file, ...sources.keys()].some((one) => mayBeCircular(one, out, configName));
  const schemaType = typeOfExport(file, name) + (isConfigurable(exports[name]) ? "['schema']" : '');
  const used = new Set<Side>();

  return {
    ofField({ validate, parser, definition }: Field & { definition?: unknown }, side) {
      if (validate) {
        const validator = find((value) => value === validate);
        return validator && `NonNullable<NonNullable<${validator}['~standard']['types']>['output']>`;
      }
      if (parser) {
        const own = find((value) => value === parser);
        return own && `NonNullable<ReturnType<${own}>>`;
      }
      const factory = definition ? find((value) => definitionMadeBy(value) === definition) : undefined;
      return factory && `${factory}['~type'][${side === 'Props' ? "'value' | 'input'" : "'value'"}]`;
    },
    atPath(path, side, fallback) {
      if (!inferred) return undefined;
      used.add(side);
      return `_At<_${side}, [${path.join(', ')}], ${fallback}>`;
    },
    declarations: () => [
      ...[...used].map((side) => `type _${side} = import('@unmarshal/core').${side}<${schemaType}>;`),
      ...(used.size > 0 ? [AT] : []),
    ],
  };
}
