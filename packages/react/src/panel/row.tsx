'use client';
import { same } from '@unmarshal/core/internal';
import { memo, type NamedExoticComponent, type ReactElement, useId, useMemo, useRef } from 'react';
import { Choices } from './inputs/choices.js';
import { inputFor, ownInputFor } from './inputs/input-for.js';
import { ListItems } from './list-items.js';
import { holdsItems, itemSettingOf } from './list-reading.js';
import { groupOf, labelOf, linkKeyOf } from './names.js';
import { Notices } from './notices.js';
import { usePanel } from './panel-context.js';
import { problemWith, readText } from './read-text.js';
import { RecordCards } from './record-cards.js';
import { hasRefusedText, type RowModel } from './row-model.js';
import { INPUT } from './use-focus.js';
import { useKept } from './use-kept.js';

/** A longer list starts as text. */
const MANY_ITEMS = 40;

interface RowProps {
  row: RowModel;
  /** It is in a card, where no group names its holders. */
  isMember?: boolean;
}

const renderMember = (row: RowModel) => <Row key={row.info.path} row={row} isMember />;

function SettingRow({ row, isMember }: RowProps): ReactElement {
  const { words, controls, editor, prefix } = usePanel();
  const { info, value, source, readOnly, note, drafts } = row;
  const id = useId();
  const control = useRef<HTMLDivElement>(null);
  const label = [isMember && groupOf(info), labelOf(info)].filter(Boolean).join(' › ');
  const draft = Object.hasOwn(drafts, info.path) ? drafts[info.path] : undefined;
  const problem = draft?.valid === false && problemWith(info, draft.text, value, source);
  const notices = problem ? [{ severity: 'error' as const, message: words.issue(problem) }] : row.notices;
  const tag = words.source(source === 'default' && info.workedOut ? 'worked-out' : source);

  const isOwn = ownInputFor(info, controls) !== undefined;
  const itemSetting = useMemo(() => itemSettingOf(info), [info]);
  const item = itemSetting && !isOwn && holdsItems(info, itemSetting, value) ? itemSetting : undefined;
  const [prefersText, setPrefersText] = useKept<boolean | undefined>(`text ${info.path}`, () => undefined);
  const asText = prefersText ?? (draft !== undefined || (Array.isArray(value) && value.length > MANY_ITEMS));
  const Input = inputFor(info, controls);
  const hasCards = info.members !== undefined && !isOwn;
  const hasParts = hasCards || (item !== undefined && !asText);
  const Label = hasParts || Input === Choices ? 'span' : 'label';
  const inputProps = {
    id,
    'aria-describedby': `${id}about ${id}issues`,
    'aria-invalid': notices.some(({ severity }) => severity === 'error'),
  };

  function reset() {
    editor.choose(row, undefined);
    // The button is about to go, and the focus must not go with it.
    const find = (selector: string) => [...(control.current?.querySelectorAll<HTMLElement>(selector) ?? [])];
    const target = hasParts ? find('[data-tool=add]').at(-1) : find(INPUT)[0];
    target?.focus();
  }

  function input(): ReactElement {
    if (hasCards) return <RecordCards row={row} label={label} renderMember={renderMember} />;
    if (item && !asText) return <ListItems row={row} item={item} label={label} inputProps={inputProps} />;
    return (
      <Input
        setting={info}
        label={label}
        value={value}
        text={draft?.text ?? (value == null ? '' : info.format(value))}
        readOnly={readOnly}
        inputProps={inputProps}
        onChange={(next) => editor.choose(row, next)}
        onSlide={(next) => editor.slide(row, next)}
        onText={(text) => editor.enter(row, { text, result: readText(info, text) })}
      />
    );
  }

  return (
    <div className="um-row" data-path={info.path} data-control={info.control} data-wide={item && ''}>
      <div className="um-name">
        <Label htmlFor={Label === 'label' ? id : undefined}>{label}</Label>
        <span className="um-source" data-source={source} title={words.sourceTitle(tag)}>
          {tag}
        </span>
        {(row.resettable || hasRefusedText(row)) && (
          <button type="button" className="um-reset" aria-label={words.resetOf(label)} onClick={reset}>
            {words.reset}
          </button>
        )}
        {item && !readOnly && (
          <button type="button" className="um-mode" onClick={() => setPrefersText(!asText)}>
            {asText ? words.asItems : words.asText}
          </button>
        )}
      </div>
      <div className="um-control" ref={control}>
        {input()}
      </div>
      <p id={`${id}about`} className="um-about um-quiet">
        <span>{info.field.description}</span>{' '}
        <code dir="ltr" title={words.keyTitle}>
          {prefix + linkKeyOf(info)}
        </code>
        {note && <em>{note}</em>}
      </p>
      <Notices id={`${id}issues`} notices={notices} />
    </div>
  );
}

/** One setting. It renders again only when something that it shows has changed. */
export const Row: NamedExoticComponent<RowProps> = /* @__PURE__ */ memo(SettingRow, (a, b) => same(a, b));
