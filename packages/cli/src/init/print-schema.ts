import { propertyName, quote } from '../typescript/syntax.js';
import { assignKeys } from './keys.js';
import { array, type Code, call, object, property } from './layout.js';
import { isPlainObject } from './literal.js';
import type {
  Choice,
  EnumMember,
  Field,
  FieldType,
  HolderSetting,
  RecordsSetting,
  Setting,
  ValueSetting,
} from './model.js';

export interface PrintedSchema {
  code: Code;
  /** The exports of core that the code uses. */
  imports: Set<string>;
  /** Whether the code uses the constant `sources`. */
  usesSources: boolean;
}

interface PrintOptions {
  openAll: boolean;
  /** Imports an enum, and returns its name in the module. */
  importEnum(member: EnumMember): string;
}

/** The types that are exports of core, rather than members of `builder`. */
const isExport = (type: string): boolean => ['cssLength', 'image', 'records'].includes(type);

function printValue(value: unknown): Code {
  if (Array.isArray(value)) return array(value.map(printValue));
  if (isPlainObject(value)) return object(Object.entries(value).map(([name, one]) => property(name, printValue(one))));
  if (typeof value !== 'string') return String(value);
  const text = quote(value);
  return value.includes("'") && !value.includes('"') ? `"${text.slice(1, -1).replaceAll("\\'", "'")}"` : text;
}

const option = (name: string, value: unknown): Code[] =>
  value === undefined ? [] : [property(name, printValue(value))];

const optionsArgument = (options: Code[]): Code[] => (options.length > 0 ? [object(options)] : []);

export function printSchema(schema: readonly Setting[], { openAll, importEnum }: PrintOptions): PrintedSchema {
  const imports = new Set<string>();
  let usesSources = false;

  function factory(type: FieldType | 'list' | 'or' | 'holder' | 'records'): string {
    imports.add(isExport(type) ? type : 'builder');
    return isExport(type) ? type : `builder.${type}`;
  }

  function sourcesOption(isAppearance: boolean): Code[] {
    if (openAll || isAppearance) return [];
    usesSources = true;
    return ['sources'];
  }

  function printChoice({ value, member }: Choice): Code {
    if (!member) return printValue(value);
    const name = propertyName(member.name);
    return importEnum(member) + (name === member.name ? `.${name}` : `[${name}]`);
  }

  function typeOptions({ type, isList, of, defaultValue }: Field): Code[] {
    const printItem = (value: unknown) => {
      const choice = of?.find((one) => one.value === value);
      return choice ? printChoice(choice) : printValue(value);
    };
    const options: Code[] = [];
    if (isList && type !== 'string') options.push(property('item', isExport(type) ? factory(type) : quote(type)));
    if (of) options.push(property('of', array(of.map(printChoice))));
    if (defaultValue === undefined) return options;
    const value = Array.isArray(defaultValue) ? array(defaultValue.map(printItem)) : printItem(defaultValue);
    return [...options, property('defaultValue', value)];
  }

  function printFields({ fields, description, deprecated, isAppearance }: ValueSetting, key: string): Code {
    const calls = fields.map((field, index) => {
      const options = [
        ...typeOptions(field),
        ...option('description', index === 0 ? description : undefined),
        ...option('deprecated', deprecated),
        ...sourcesOption(isAppearance),
      ];
      return call(factory(field.isList ? 'list' : field.type), quote(key), ...optionsArgument(options));
    });
    return calls.length > 1 ? call(factory('or'), ...calls) : (calls[0] as Code);
  }

  function printRecords({ members, id, defaultValue, description, deprecated }: RecordsSetting, key: string): Code {
    const options = [
      ...option('id', id),
      ...option('defaultValue', defaultValue),
      ...option('description', description),
      ...option('deprecated', deprecated),
      ...sourcesOption(false),
    ];
    return call(
      factory('records'),
      quote(key),
      printMembers(members, assignKeys(members)),
      ...optionsArgument(options),
    );
  }

  function printHolder({ members, description, deprecated }: HolderSetting, keys: Map<Setting, string>): Code {
    // A holder has no `deprecated` option, so its members take it.
    const code = printMembers(members, keys, deprecated);
    return call(factory('holder'), code, ...optionsArgument(option('description', description)));
  }

  function printMembers(settings: readonly Setting[], keys: Map<Setting, string>, deprecated?: string | true): Code {
    const properties = settings.map((original) => {
      const setting = { ...original, deprecated: original.deprecated ?? deprecated };
      if (setting.kind === 'holder') return property(setting.name, printHolder(setting, keys));
      const key = keys.get(original) as string;
      return property(
        setting.name,
        setting.kind === 'records' ? printRecords(setting, key) : printFields(setting, key),
      );
    });
    return object(properties, true);
  }

  const code = printMembers(schema, assignKeys(schema));
  return { code, imports, usesSources };
}
