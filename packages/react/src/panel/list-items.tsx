'use client';
import type { SettingInfo } from '@unmarshal/core';
import { hasLocalImage, typeOf, withValueAt } from '@unmarshal/core/internal';
import { type KeyboardEvent, type ReactElement, useState } from 'react';
import { IconButton } from './icon.js';
import type { ControlProps } from './inputs/control-props.js';
import { getCustomInput, getInput } from './inputs/input-for.js';
import { readItem } from './list-reading.js';
import { toLocalText } from './local-numbers.js';
import { Notices } from './notices.js';
import { usePanel } from './panel-context.js';
import { getItems, type RowModel } from './row-model.js';
import { INPUT, useFocus } from './use-focus.js';
import { useItemKeys } from './use-item-keys.js';

interface ListItemsProps {
  row: RowModel;
  /** A setting that describes one item. */
  item: SettingInfo;
  label: string;
  inputProps: ControlProps['inputProps'];
}

/** Shows a list with one input for each item. A new item is written to the link once it has a value. */
export function ListItems({ row, item, label, inputProps }: ListItemsProps): ReactElement {
  const { messages, locale: panelLocale, editor, controls } = usePanel();
  const { info, drafts, readOnly } = row;
  const locale = getCustomInput(item, controls) ? undefined : panelLocale;
  const { minItems = 0, maxItems = Infinity } = info.field;
  const items = getItems(row);
  const [keys, removeKey] = useItemKeys(items);
  const indexes = items.map((_, index) => index);
  // A link contains the whole list, and cannot contain these images.
  const localImages = indexes.filter((index) => hasLocalImage(items[index], item.alternatives));
  const idAt = (index: number) => `${row.id}.${index}`;
  const [newAt, setNewAt] = useState<number>();
  if (newAt !== undefined && newAt !== items.length) setNewAt(undefined);
  const hasNew = newAt !== undefined || idAt(items.length) in drafts;
  const [container, focus] = useFocus();
  const inputAt = (index: number) => `.um-item:nth-child(${index + 1}) ${INPUT}`;
  const Input = getInput(item, controls);

  function add() {
    setNewAt(items.length);
    focus(inputAt(items.length));
    // If the new item already exists, nothing re-renders, so focus it now.
    container.current?.querySelector<HTMLElement>(inputAt(items.length))?.focus();
  }
  function addOnEnter(event: KeyboardEvent) {
    const isTextBox = (event.target as Element).matches('input[type=text]');
    if (event.key !== 'Enter' || !isTextBox || event.defaultPrevented || event.nativeEvent.isComposing) return;
    // Enter would submit a form around the panel.
    event.preventDefault();
    if (!readOnly && items.length < maxItems) add();
  }
  function remove(index: number) {
    setNewAt(undefined);
    const others = indexes.filter((one) => one !== index);
    if (index === items.length) editor.discard(idAt(index));
    else {
      removeKey(index);
      editor.rearrange(row, others);
    }
    focus(`.um-item:nth-child(${index + 1}) [data-tool=remove]`, '[data-tool=add]');
  }

  const boxes = (hasNew ? [...indexes, items.length] : indexes).map((index) => {
    const draft = drafts[idAt(index)];
    const problem = draft?.valid === false ? readItem(info, item, items, index, draft.text, locale).problem : undefined;
    return { index, draft, problem, name: messages.nth(label, index + 1), id: `${inputProps.id}-${index}` };
  });
  const problems = new Set(boxes.flatMap(({ problem }) => (problem ? messages.issue(problem) : [])));
  const fitsLinkWithout = (index: number) => localImages.every((one) => one === index);
  const withItem = (index: number, next: unknown) => withValueAt(items, [`${index}`], next);

  return (
    <div ref={container} className="um-list">
      <div className="um-items" data-control={typeOf(item.field).control === 'image' ? 'image' : item.control}>
        {boxes.map(({ index, draft, problem, name, id }) => (
          // biome-ignore lint/a11y/noStaticElementInteractions: it handles the keys of the input inside it
          <div key={keys[index]} className="um-item" onKeyDown={addOnEnter}>
            <label className="um-unseen" htmlFor={id}>
              {name}
            </label>
            <Input
              setting={item}
              label={name}
              value={items[index]}
              text={draft?.text ?? (index < items.length ? toLocalText(item, item.format(items[index]), locale) : '')}
              readOnly={readOnly}
              inputProps={{ id, 'aria-describedby': `${inputProps.id}items`, 'aria-invalid': !!problem }}
              onChange={(next) =>
                next === undefined ? remove(index) : editor.choose(row, withItem(index, next), idAt(index))
              }
              onSlide={(next) => editor.slide(row, withItem(index, next), idAt(index))}
              onText={(text) =>
                editor.enter(row, { text, ...readItem(info, item, items, index, text, locale) }, idAt(index))
              }
            />
            {!readOnly && (
              <IconButton
                icon="remove"
                label={messages.remove(name)}
                enabled={index === items.length || (items.length > minItems && fitsLinkWithout(index))}
                onClick={() => remove(index)}
              />
            )}
          </div>
        ))}
        {!readOnly && (
          <IconButton icon="add" label={messages.addTo(label)} enabled={items.length < maxItems} onClick={add} />
        )}
      </div>
      <Notices
        id={`${inputProps.id}items`}
        notices={[...problems].map((message) => ({ severity: 'error', message }))}
      />
    </div>
  );
}
