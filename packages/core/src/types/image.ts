import type { FieldFactory } from '../schema/factory.js';
import { defineType } from './define-type.js';
import { trimmed } from './trimmed.js';
import { parseUrl } from './url.js';

const LINK_SCHEME = /^https?:/;
/** A bundler turns a small imported file into a `data:` URL, and a file that the user picked has a `blob:` URL. */
const PROP_SCHEME = /^(https?:|blob:|data:image\/)/;

/**
 * The URL of a picture. A link may give an http(s) or relative URL. Props, defaults and presets may also give a
 * `data:image/…` or `blob:` URL, such as an imported file.
 *
 * @example
 * import logo from './logo.svg';
 * const schema = { logo: image('logo', { defaultValue: logo }) };
 */
export const image: FieldFactory<string> = /* @__PURE__ */ defineType<string>({
  name: 'image',
  expected: 'the http(s) or relative URL of an image',
  parser: /* @__PURE__ */ trimmed((raw) => parseUrl(raw, LINK_SCHEME)),
  fromProp: /* @__PURE__ */ trimmed((prop) => parseUrl(prop, PROP_SCHEME)),
  freeText: true,
  control: 'image',
  typescript: 'string',
  json: { type: 'string' },
});
