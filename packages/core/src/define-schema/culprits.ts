// Decides which values to ignore when a rule is broken.
import type { SchemaView } from '../lookups/open-lookup.js';
import type { Candidate, Layer, Plan, Resolution, Source } from '../resolver/model.js';
import { getSchemaView } from '../resolver/schema-view.js';
import type { Outcome } from './evaluate.js';

export interface Blame {
  /** The candidates to ignore. There are none if only the schema author's own values break the rule. */
  culprits: Candidate[];
  /** The candidates that rank higher than the culprits, but are kept because the culprits' source may not set them. */
  spared: Candidate[];
}

export const isFromLayer = ({ lookup, scope }: Candidate, layer: Layer): boolean =>
  layer.lookup === lookup && layer.scope === scope;

const hasClosedMember = (members: SchemaView | undefined): boolean =>
  !!members && (members.closedLeaves.length > 0 || members.leaves.some((leaf) => hasClosedMember(leaf.members)));

/** Whether a source is allowed to set the field that a candidate is for, including all members of a list. */
function maySet(source: Source, { setting, leaf }: Candidate, plan: Plan): boolean {
  const leaves = getSchemaView(plan, source).leavesBySetting[setting.index] ?? [];
  return leaves.some(
    ({ field, members }) =>
      field === leaf?.field && !hasClosedMember(members) && (!source.inClosedList || field.sources),
  );
}

/**
 * Blames the highest source among those that led to the rule's values. But a source must not be able to remove a value
 * that it may not set, so such a value is blamed last.
 */
export function findCulprits(outcomes: readonly Outcome[], { plan, layers }: Resolution): Blame {
  const causes = [...new Set(outcomes.flatMap((outcome) => outcome.causes))];
  // A choice can also break a rule by deselecting the preset under which the rule held.
  const choices = [...new Set(outcomes.flatMap((outcome) => outcome.unmatchedPresetInputs))];
  const suspects = [...new Set([...causes, ...choices])];
  const lookups = [...new Set(suspects.map(({ lookup }) => lookup))];
  const isRemovable = (candidate: Candidate) =>
    lookups.every((lookup) => lookup.source === candidate.lookup.source || maySet(lookup, candidate, plan));

  /** Returns the highest layer's candidates from the first group that has any. */
  function pickHighest(...groups: Candidate[][]): Candidate[] {
    const group = groups.find(({ length }) => length > 0) ?? [];
    const highest = layers.find((layer) => group.some((candidate) => isFromLayer(candidate, layer)));
    return group.filter((candidate) => highest && isFromLayer(candidate, highest));
  }

  const usual = pickHighest(causes, choices);
  // If each source is closed to another's value, the link gives way, since anyone can send a link.
  const fromLinks = suspects.filter(({ lookup }) => lookup.source === 'url');
  const culprits = pickHighest(causes.filter(isRemovable), choices.filter(isRemovable), fromLinks, usual);
  return { culprits, spared: usual.filter((candidate) => !culprits.includes(candidate)) };
}
