'use client';
import { same } from '@unmarshal/core/internal';
import { useRef } from 'react';
import { useBeforePaint } from '../use-before-paint.js';
import { usePanel } from './panel-context.js';
import type { RowModel } from './row-model.js';
import { usePanelState } from './use-panel-state.js';

interface Card {
  id: string;
  value: unknown;
}

interface KeyedCards {
  cards: Card[];
  keys: number[];
  nextKey: number;
}

/**
 * A record's id may be its index in the underlying list, which changes when a save or a new prop reorders that list. So
 * an equal value counts for more than an equal id.
 */
const MATCHERS: ((a: Card, b: Card) => boolean)[] = [
  (a, b) => a.id === b.id && same(a.value, b.value),
  (a, b) => same(a.value, b.value),
  (a, b) => a.id === b.id,
];

function matchKeys(last: KeyedCards, cards: Card[]): KeyedCards {
  const unmatched = new Map(last.cards.map((card, index) => [card, last.keys[index]]));
  const found: (number | undefined)[] = [];
  for (const isMatch of MATCHERS) {
    for (const [index, card] of cards.entries()) {
      const match = found[index] === undefined && [...unmatched.keys()].find((old) => isMatch(old, card));
      if (!match) continue;
      found[index] = unmatched.get(match);
      unmatched.delete(match);
    }
  }
  let { nextKey } = last;
  const keys = cards.map((_, index) => found[index] ?? nextKey++);
  return { cards, keys, nextKey };
}

/** Returns React keys that follow a list's records, so that a card's state stays with its record. */
export function useCardKeys({ id, recordIds, value }: RowModel): number[] {
  const { editor } = usePanel();
  const cards = recordIds.map((recordId, index) => ({ id: recordId, value: (value as unknown[])[index] }));
  const [last, setLast] = usePanelState(`keys ${id}`, () => matchKeys({ cards: [], keys: [], nextKey: 0 }, cards));
  const current = same(last.cards, cards) ? last : matchKeys(last, cards);
  if (current !== last) setLast(current);

  // Drafts are stored by id, so they are dropped when their id passes to another record.
  const committed = useRef(current);
  useBeforePaint(() => {
    const getKey = (from: KeyedCards, recordId: string) =>
      from.keys[from.cards.findIndex((card) => card.id === recordId)];
    for (const card of committed.current.cards) {
      if (getKey(committed.current, card.id) !== getKey(current, card.id)) editor.discard(card.id);
    }
    committed.current = current;
  }, [current, editor]);
  return current.keys;
}
