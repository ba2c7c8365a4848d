'use client';
import { MAX_RECORDS, typeOf } from '@unmarshal/core/internal';
import { type ReactElement, type ReactNode, useState } from 'react';
import { Counts } from './counts.js';
import { Icon, IconButton } from './icon.js';
import { useSwatch } from './inputs/color.js';
import { getCardTitle } from './names.js';
import { usePanel } from './panel-context.js';
import { isLocked, needsAttention, type RowModel } from './row-model.js';
import { useSavedRows } from './saving/saved-rows.js';
import { useCardKeys } from './use-card-keys.js';
import { INPUT, useFocus } from './use-focus.js';
import { usePanelState } from './use-panel-state.js';

/** If there are more cards than this, they start collapsed. */
const MAX_OPEN_CARDS = 2;

/** Which cards are open, by React key. A card that is added later follows `others`. */
interface OpenCards {
  byKey: ReadonlyMap<number, boolean>;
  others: boolean;
}

function Dot({ color }: { color: unknown }): ReactElement {
  return <span ref={useSwatch(color)} className="um-dot" />;
}

interface RecordCardsProps {
  row: RowModel;
  label: string;
  renderMember(member: RowModel): ReactNode;
}

/** Shows a list of records, with one card for each record. */
export function RecordCards({ row, label, renderMember }: RecordCardsProps): ReactElement {
  const { messages, editor, hideLocked } = usePanel();
  const { isListAwaited } = useSavedRows();
  const { info, records = [], readOnly } = row;
  const { minItems = 0, maxItems = MAX_RECORDS } = info.field;
  const keys = useCardKeys(row);
  const [openCards, setOpenCards] = usePanelState(`cards ${row.id}`, (): OpenCards => {
    const toCheck = keys.filter((_, index) => records[index]?.some(needsAttention));
    return { byKey: new Map(toCheck.map((key) => [key, true])), others: records.length <= MAX_OPEN_CARDS };
  });
  const [announcement, announce] = useState('');
  const [container, focus] = useFocus();
  const indexes = records.map((_, index) => index);
  const isOpen = (index: number) => openCards.byKey.get(keys[index] as number) ?? openCards.others;
  const cardAt = (index: number) => `:scope > .um-card:nth-child(${index + 1})`;
  const canAdd = records.length < maxItems;

  function toggle(index: number) {
    setOpenCards({ ...openCards, byKey: new Map(openCards.byKey).set(keys[index] as number, !isOpen(index)) });
  }
  function setNextCardOpen(others: boolean) {
    setOpenCards({ byKey: new Map(keys.map((key, index) => [key, isOpen(index)])), others });
  }
  function rearrange(order: number[], place: number, tool?: string) {
    // While the store still returns the old list, going back to its order is a change too.
    editor.rearrange(row, order, isListAwaited);
    focus(`${cardAt(place)} ${tool ? `[data-tool=${tool}]` : '.um-fold'}`, ':scope > [data-tool=add]');
  }
  function move(name: string, from: number, to: number) {
    const order = indexes.filter((index) => index !== from);
    order.splice(to, 0, from);
    rearrange(order, to, to < from ? 'up' : 'down');
    announce(messages.moved(name, to + 1, records.length));
  }
  function duplicate(index: number) {
    const doubled = indexes.flatMap((one) => (one === index ? [one, one] : one));
    setNextCardOpen(isOpen(index));
    rearrange(doubled, index + 1);
  }
  function remove(index: number) {
    const others = indexes.filter((one) => one !== index);
    rearrange(others, Math.min(index, others.length - 1));
  }
  function add() {
    editor.rearrange(row, [...indexes, records.length]);
    setNextCardOpen(true);
    focus(`${cardAt(records.length)} ${INPUT}`);
  }

  function renderCard(members: RowModel[], index: number): ReactElement {
    const name = getCardTitle(info, members) ?? messages.nth(label, index + 1);
    const color = members.find((member) => typeOf(member.info.field).control === 'color')?.value;
    return (
      <fieldset key={keys[index]} className="um-card" aria-label={name}>
        <div className="um-card-head">
          <button type="button" className="um-fold" aria-expanded={isOpen(index)} onClick={() => toggle(index)}>
            <Icon name="fold" />
            {color != null && <Dot color={color} />}
            <bdi>{name}</bdi>
          </button>
          {!isOpen(index) && <Counts toCheck={members.filter(needsAttention).length} />}
          {!readOnly && (
            <>
              <IconButton
                icon="up"
                label={messages.moveUp(name)}
                enabled={index > 0}
                onClick={() => move(name, index, index - 1)}
              />
              <IconButton
                icon="down"
                label={messages.moveDown(name)}
                enabled={index < records.length - 1}
                onClick={() => move(name, index, index + 1)}
              />
              <IconButton
                icon="duplicate"
                label={messages.duplicate(name)}
                enabled={canAdd}
                onClick={() => duplicate(index)}
              />
              <IconButton
                icon="remove"
                label={messages.remove(name)}
                enabled={records.length > minItems}
                onClick={() => remove(index)}
              />
            </>
          )}
        </div>
        {isOpen(index) && members.filter((member) => !hideLocked || !isLocked(member)).map(renderMember)}
      </fieldset>
    );
  }

  return (
    <div ref={container} className="um-cards">
      {records.map(renderCard)}
      {!readOnly && (
        <IconButton icon="add" label={messages.addTo(label)} text={messages.add} enabled={canAdd} onClick={add} />
      )}
      <span className="um-unseen" aria-live="polite">
        {announcement}
      </span>
    </div>
  );
}
