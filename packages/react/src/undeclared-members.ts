// Development only: callers check NODE_ENV, so production bundles leave this module out.
import type { Field, Holder, Or, Schema } from '@unmarshal/core';
import { isRecord } from '@unmarshal/core/internal';

/** Returns the schemas that describe each record of a list. An `or` of `records` has several. */
function getRecordSchemas(node: Schema[string]): Schema[] {
  if (node.type === 'or') return (node as Or).children.flatMap(getRecordSchemas);
  const { members } = node as Field;
  return members ? [members] : [];
}

/** Yields the path of each member of `value` that none of the schemas declares, at any depth. */
function* findInObject(value: unknown, schemas: Schema[], path: string): Generator<string> {
  if (!isRecord(value) || schemas.length === 0) return;
  for (const [name, member] of Object.entries(value)) {
    const nodes = schemas.flatMap((schema) => (Object.hasOwn(schema, name) ? (schema[name] ?? []) : []));
    if (nodes.length > 0) yield* findInProp(member, nodes, `${path}.${name}`);
    else if (member !== undefined) yield `${path}.${name}`;
  }
}

function* findInProp(value: unknown, nodes: Schema[string][], path: string): Generator<string> {
  if (Array.isArray(value)) {
    const schemas = nodes.flatMap(getRecordSchemas);
    for (const record of value) yield* findInObject(record, schemas, `${path}.N`);
  } else {
    const schemas = nodes.flatMap((node) => (node.type === 'holder' ? [(node as Holder).children] : []));
    yield* findInObject(value, schemas, path);
  }
}

const warnedPaths = /* @__PURE__ */ new Set<string>();

/** Warns once for each member of a holder or record prop that is in neither the config nor the rest props. */
export function warnAboutUndeclaredMembers(props: object, schema: Schema): void {
  for (const [name, node] of Object.entries(schema)) {
    for (const path of findInProp(props[name as keyof object], [node], name)) {
      if (warnedPaths.has(path)) continue;
      warnedPaths.add(path);
      console.warn(
        `[unmarshal] The prop ${path} is not in the schema, so it is left out of the config. Declare it, or wrap the component in configurable(), which keeps undeclared members.`,
      );
    }
  }
}
