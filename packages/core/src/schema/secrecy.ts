// Which fields are secret. Everything else asks this file, directly or through the plan.
import { isObject } from '../plain-data.js';
import type { Field, Holder, Or, Schema } from './field.js';
import { mapFields } from './map-fields.js';

/** Whether a field is secret, or has a secret field inside it at any depth. */
export function containsSecret(node: Schema[string]): boolean {
  if (!isObject(node)) return false;
  const { secret, members = (node as Holder | Or).children ?? {} } = node as Field;
  return !!secret || Object.values(members).some(containsSecret);
}

/** Returns the members of a secret list, with every field marked as secret at every depth. */
export const markSecret = (members: Schema): Schema =>
  mapFields(members, (field) => ({
    ...field,
    secret: true,
    ...(field.members && { members: markSecret(field.members) }),
  }));
