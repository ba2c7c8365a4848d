import { readProps } from '@unmarshal/core/internal';
import { type Kind, UNREAD } from './view.js';

/** A config from props, laid over what the providers give. */
export const OWN_PROPS: Kind = {
  read({ stack, schema, props, snapshot, readAt }, onServer) {
    if (!stack) return readProps(schema, props as object, snapshot);
    return stack.readProps(schema, props as object, snapshot, onServer, readAt !== UNREAD);
  },
};
