import { readProps } from '@unmarshal/core/bindings';
import type { Kind } from './view.js';

/** A config from props, laid over what the providers give. */
export const OWN_PROPS: Kind = {
  read: ({ stack, request, snapshot }, onServer) =>
    readProps(stack, request.schema, request.props as object, snapshot, onServer),
};
