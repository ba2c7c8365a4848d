import { readProps } from '@unmarshal/core/internal';
import { type ReadStrategy, UNREAD } from './request.js';

/** Merges the component's props into the providers' config, or into the defaults if there is no provider. */
export const PROPS_STRATEGY: ReadStrategy = {
  read({ stack, schema, props, snapshot, readAt }, onServer) {
    if (!stack) return readProps(schema, props as object, snapshot);
    return stack.readProps(schema, props as object, snapshot, onServer, readAt !== UNREAD);
  },
};
