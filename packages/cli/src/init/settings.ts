// Turns props into settings, going into objects and arrays of objects.
import { ts } from '@ts-morph/common';
import type { ChoiceContext } from './choices.js';
import { fitsRecords, parseDefaultTag, withDefault } from './default-value.js';
import { getFields, getItemTypes, isElement } from './fields.js';
import { memberOf, UNKNOWN } from './literal.js';
import type { Field, Setting, Skipped } from './model.js';
import { isAppearanceName, isBehaviourOrData } from './prop-names.js';
import { getOwnProps, isBuiltIn, isStyleProp, type Prop } from './props.js';
import { describeMisfit, getExclusion, isCallable } from './skip-reasons.js';
import { readVariantDefault, type SourceFacts } from './source.js';

/** The component, or the object prop, whose members are being read. */
interface Owner {
  name: string;
  path: string[];
  /** The types of this object and of those around it. */
  ancestors: ts.Type[];
  defaults: unknown;
  isBehaviourOrData: boolean;
  /** How many more members may be read within the component's current prop. */
  budget?: { left: number };
}

interface Members {
  settings: Setting[];
  skipped: Skipped[];
}

type Context = ChoiceContext & Pick<SourceFacts, 'htmlNames'>;

const MAX_DEPTH = 3;
const MAX_MEMBERS = 60;
const METHODS = 'objects with methods';

function isAppearance({ type, of, isList }: Field, name: string): boolean {
  if (type === 'color' || type === 'cssLength' || of) return true;
  return (type === 'number' || type === 'boolean') && (!isList || isAppearanceName(name));
}

function getDefault({ name, declarations, comment }: Prop, owner: Owner, checker: ts.TypeChecker): unknown {
  const inCode =
    memberOf(owner.defaults, name) ??
    declarations.map((one) => readVariantDefault(one, checker)).find((one) => one !== undefined);
  return inCode === undefined || inCode === UNKNOWN ? parseDefaultTag(comment.defaultText) : inCode;
}

/** Returns the one member of a union that is an object of plain data. */
function findObject(types: readonly ts.Type[], checker: ts.TypeChecker): ts.Type | undefined {
  const isObject = (type: ts.Type): boolean =>
    type.isIntersection() ? type.types.every(isObject) : !!(type.flags & ts.TypeFlags.Object);
  const objects = types.filter(
    (type) => isObject(type) && !isCallable(type) && !isElement(type) && !checker.isArrayLikeType(type),
  );
  return objects.length === 1 ? objects[0] : undefined;
}

/** A lookup may create an object, and could not give it these methods. */
const needsMethods = (props: Prop[]): boolean =>
  props.some(({ isRequired, types }) => isRequired && types.every(isCallable));

/** Whether an object that a link creates would lack a required member, as `imageSettings` would lack its `src`. */
const isIncompleteFromLinks = (props: Prop[], members: Setting[]): boolean =>
  props.some(({ name, isRequired }) => {
    const member = members.find((one) => one.name === name);
    if (!isRequired || member?.kind === 'holder') return false;
    if (member?.kind !== 'value') return member?.defaultValue === undefined;
    return !member.isAppearance && member.fields[0]?.defaultValue === undefined;
  });

function closeToLinks(setting: Setting): Setting {
  if (setting.kind === 'holder') return { ...setting, members: setting.members.map(closeToLinks) };
  return setting.kind === 'value' ? { ...setting, isAppearance: false } : setting;
}

function findId(props: Prop[], settings: Setting[]): string | undefined {
  const isText = (one: Setting) =>
    one.kind === 'value' && one.fields.every(({ type, isList }) => type === 'string' && !isList);
  return ['id', 'slug'].find(
    (name) =>
      props.some((prop) => prop.name === name && prop.isRequired) &&
      settings.some((one) => one.name === name && isText(one)),
  );
}

/** Reads an object or an array of objects. Returns a reason if the prop must be skipped. */
function readNested(prop: Prop, inner: Owner, context: Context): Members | string {
  const { checker } = context;
  const itemTypes = getItemTypes(prop.types, checker);
  const item = findObject(itemTypes, checker);
  const object = item ?? findObject(prop.types, checker);
  if (!object) return describeMisfit(itemTypes.length > 0 ? itemTypes : prop.types, checker);
  if (inner.ancestors.includes(object)) return 'recursive types';
  if (inner.path.length > MAX_DEPTH) return 'nested too deeply';

  const declarations = object.getProperties().flatMap(({ declarations = [] }) => declarations);
  if (declarations.length > 0 && declarations.every(isStyleProp)) return 'class names and styles';
  if (declarations.length > MAX_MEMBERS && declarations.some(isBuiltIn)) return 'DOM nodes and attributes';
  const props = getOwnProps(object, checker);
  if (props.length === 0) return 'objects without fixed members';
  if (object.symbol?.flags & ts.SymbolFlags.Class || (!item && needsMethods(props))) return METHODS;

  const budget = inner.budget ?? { left: MAX_MEMBERS };
  budget.left -= props.length;
  const owner = { ...inner, ancestors: [...inner.ancestors, object], budget };
  const { settings: members, skipped } = readMembers(budget.left < 0 ? [] : props, owner, context);
  if (budget.left < 0) return `objects with over ${MAX_MEMBERS} members`;
  if (members.length === 0)
    return skipped.every(({ reason }) => reason === skipped[0]?.reason)
      ? (skipped[0] as Skipped).reason
      : 'objects with no usable member';

  const methods = skipped.filter(({ reason }) => reason === METHODS || reason === 'functions');
  // Mostly code, such as a locale or an adapter.
  if (!item && methods.length > 3 && methods.length > members.length) return METHODS;

  const {
    name,
    comment: { description, deprecated },
  } = prop;
  const common = { name, description, deprecated, members };
  if (!item) {
    const holder: Setting = { kind: 'holder', ...common };
    const isUnsafe = !prop.isRequired && isIncompleteFromLinks(props, members);
    return { settings: [isUnsafe ? closeToLinks(holder) : holder], skipped };
  }
  const defaultValue = fitsRecords(members, inner.defaults) ? inner.defaults : undefined;
  return { settings: [{ kind: 'records', ...common, id: findId(props, members), defaultValue }], skipped };
}

function readProp(prop: Prop, owner: Owner, context: Context): Members | string {
  const { name, comment } = prop;
  const exclusion = getExclusion(prop, context.htmlNames);
  if (exclusion) return exclusion;
  const defaultValue = getDefault(prop, owner, context.checker);
  const fields = getFields(prop, { ...context, owner: owner.name, defaultValue });
  const choices = fields.flatMap(({ of = [] }) => of).map(({ value }) => value);
  const isClosed = owner.isBehaviourOrData || isBehaviourOrData(name, choices);
  // When a lookup creates an object, only a default can supply a fixed member such as `type: 'band'`.
  const isFixed = prop.isRequired && prop.types.length === 1 && choices.length === 1;
  if (fields.length === 0) {
    return readNested(
      prop,
      { ...owner, name, path: [...owner.path, name], defaults: defaultValue, isBehaviourOrData: isClosed },
      context,
    );
  }
  const setting: Setting = {
    kind: 'value',
    name,
    description: comment.description,
    deprecated: comment.deprecated,
    fields: withDefault(fields, isFixed ? choices[0] : defaultValue),
    isAppearance: !isClosed && fields.every((field) => isAppearance(field, name)),
  };
  return { settings: [setting], skipped: [] };
}

function readMembers(props: Prop[], owner: Owner, context: Context): Members {
  const results = props.map((prop): Members => {
    const result = readProp(prop, owner, context);
    if (typeof result !== 'string') return result;
    return { settings: [], skipped: [{ path: [...owner.path, prop.name].join('.'), reason: result }] };
  });
  return { settings: results.flatMap(({ settings }) => settings), skipped: results.flatMap(({ skipped }) => skipped) };
}

export function getSettings(
  name: string,
  props: Prop[],
  { defaults, htmlNames }: SourceFacts,
  context: ChoiceContext,
): Members {
  return readMembers(
    props,
    { name, path: [], ancestors: [], defaults, isBehaviourOrData: false },
    { ...context, htmlNames },
  );
}
