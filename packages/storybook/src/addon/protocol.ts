// What the preview, which has the schema, tells the panel, which runs in another frame. It does not travel in the
// meta's parameters: Storybook replaces spread ones when the meta has a doc comment.

import type { Description } from '@unmarshal/core/internal';

/** Sent with a `Report` when a story renders and whenever its query changes. */
export const REPORT_EVENT = 'unmarshal/report';

/** A line of the panel's table. */
export interface Row extends Description {
  key: string;
  path: string;
  description: string | undefined;
}

export interface Report {
  storyId: string;
  query: string;
  rows: Row[];
}
