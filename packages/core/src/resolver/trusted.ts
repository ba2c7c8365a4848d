import { propsLookup } from '../lookups/props.js';
import { createLayers } from './layer.js';
import type { Layer, LayerLookup, Plan, Source } from './model.js';

export const DEFAULT_SOURCE: Source = { source: 'default', final: true, trusted: true };

/** A layer of values, nested like props, that neither `sources` nor a rule keeps out. */
export function createTrustedLayer(plan: Plan, values: object, rest?: Partial<LayerLookup>): Layer {
  return createLayers({ ...propsLookup(values), ...DEFAULT_SOURCE, ...rest }, plan)[0] as Layer;
}
