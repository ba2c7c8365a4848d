import type { LeafInfo, SchemaView } from '@unmarshal/core/internal';

/** The leaves that a source may set, and those that it may not, whose names are still taken. */
export const allLeavesOf = ({ leaves, closedLeaves }: SchemaView): LeafInfo[] => [...leaves, ...closedLeaves];
