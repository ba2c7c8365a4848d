/** The options of `defineSchema`. */
export const SCHEMA_OPTIONS: readonly string[] = ['namespace', 'sources', 'presets', 'defaults', 'when', 'rules'];
