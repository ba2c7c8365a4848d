import type { Source } from './model.js';

/** The source of a value that the schema's author wrote, and that is shaped like a prop. */
export const DEFAULT_SOURCE: Source = { source: 'default', final: true, trusted: true };
