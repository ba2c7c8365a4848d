'use client';
import { hasLocalImage, same, typeOf } from '@unmarshal/core/internal';
import { memo, type NamedExoticComponent, type ReactElement, useId, useMemo, useRef } from 'react';
import { ignoreDoubleClick } from './clicks.js';
import { Choices } from './inputs/choices.js';
import { getCustomInput, getInput } from './inputs/input-for.js';
import { ListItems } from './list-items.js';
import { getItemSetting, isListOfItems } from './list-reading.js';
import { toLocalText } from './local-numbers.js';
import { getHolderLabel, getLabel, getLinkKey } from './names.js';
import { Notices } from './notices.js';
import { usePanel } from './panel-context.js';
import { getTextIssue, readText } from './read-text.js';
import { RecordCards } from './record-cards.js';
import { hasRejectedText, type RowModel } from './row-model.js';
import { useClearing } from './saving/use-clearing.js';
import { INPUT } from './use-focus.js';
import { usePanelState } from './use-panel-state.js';

/** A longer list is edited as text at first. */
const MAX_ITEM_INPUTS = 40;

interface RowProps {
  row: RowModel;
  /** The row is in a record card, where no section heading names its holders. */
  isMember?: boolean;
}

/** The key is the member's path inside its record, which stays the same when the record moves. */
const renderMember = (row: RowModel) => <Row key={row.info.path.replace(/\.\d+\./g, '.')} row={row} isMember />;

/** Returns the text that the link has for a setting, even if it is rejected, or else the value in use. */
function getText({ info, value, rejected }: RowModel): string {
  if (!rejected) return value == null ? '' : info.format(value);
  if (rejected.value !== undefined) return info.format(rejected.value);
  return typeof rejected.raw === 'string' ? rejected.raw : JSON.stringify(rejected.raw);
}

function SettingRow({ row: model, isMember = false }: RowProps): ReactElement {
  const { row, toWritten, button: clearButton } = useClearing(model, isMember, focusInput);
  const { messages, locale: panelLocale, controls, editor, prefix } = usePanel();
  const { info, value, source, readOnly, note, drafts } = row;
  const id = useId();
  const control = useRef<HTMLDivElement>(null);
  const label = [isMember && getHolderLabel(info), getLabel(info)].filter(Boolean).join(' › ');
  const hasCustomInput = getCustomInput(info, controls) !== undefined;
  // A custom input's text is always in a link's notation.
  const locale = hasCustomInput ? undefined : panelLocale;
  const draft = Object.hasOwn(drafts, row.id) ? drafts[row.id] : undefined;
  const problem = draft?.valid === false && getTextIssue(info, draft.text, locale, row);
  const notices = problem ? [{ severity: 'error' as const, message: messages.issue(problem) }] : row.notices;
  const tag = messages.source(source === 'default' && info.workedOut ? 'worked-out' : source);

  const itemSetting = useMemo(() => getItemSetting(info), [info]);
  const item = itemSetting && !hasCustomInput && isListOfItems(info, itemSetting, value) ? itemSetting : undefined;
  const [prefersText, setPrefersText] = usePanelState<boolean | undefined>(`text ${row.id}`, () => undefined);
  // Text that is not a valid list has no items to show.
  const needsText = draft?.valid === false || (row.rejected !== undefined && row.rejected.value === undefined);
  const allowsText = item !== undefined && !hasLocalImage(value, info.alternatives);
  const isLong = Array.isArray(value) && value.length > MAX_ITEM_INPUTS;
  const asText = needsText || (allowsText && (prefersText ?? isLong));
  const Input = getInput(info, controls);
  const hasCards = info.members !== undefined && !hasCustomInput && !needsText && !draft;
  const hasParts = hasCards || (item !== undefined && !asText);
  const Label = hasParts || Input === Choices ? 'span' : 'label';
  const isTextarea = typeOf(info.field).control === 'textarea';
  const inputProps = {
    id,
    'aria-describedby': `${id}about ${id}issues`,
    'aria-invalid': notices.some(({ severity }) => severity === 'error'),
  };

  function reset() {
    ignoreDoubleClick();
    editor.choose(row, undefined);
    focusInput();
  }

  /** Takes the focus from a button that is about to unmount. */
  function focusInput() {
    const find = (selector: string) => [...(control.current?.querySelectorAll<HTMLElement>(selector) ?? [])];
    const target = hasParts ? find('[data-tool=add]').at(-1) : find(INPUT)[0];
    target?.focus();
  }

  function enter(text: string) {
    if (item) setPrefersText(true);
    const result = readText(info, text, locale);
    editor.enter(row, { text, result: result && { value: toWritten(result.value, text) } });
  }

  function input(): ReactElement {
    if (hasCards) return <RecordCards row={row} label={label} renderMember={renderMember} />;
    if (item && !asText) return <ListItems row={row} item={item} label={label} inputProps={inputProps} />;
    return (
      <Input
        setting={info}
        label={label}
        value={hasCustomInput ? value : (row.rejected?.value ?? value)}
        text={draft?.text ?? toLocalText(info, getText(row), locale)}
        readOnly={readOnly}
        inputProps={inputProps}
        onChange={(next) => editor.choose(row, toWritten(next))}
        onSlide={(next) => editor.slide(row, next)}
        onText={enter}
      />
    );
  }

  return (
    <div
      className="um-row"
      data-path={info.path}
      data-control={info.control}
      data-wide={item || isTextarea ? '' : undefined}
    >
      <div className="um-name">
        <Label htmlFor={Label === 'label' ? id : undefined}>{label}</Label>
        <span className="um-source" data-source={source} title={messages.sourceTitle(tag)}>
          {tag}
        </span>
        {(row.resettable || hasRejectedText(row)) && (
          <button type="button" className="um-reset" aria-label={messages.resetOf(label)} onClick={reset}>
            {messages.reset}
          </button>
        )}
        {clearButton}
        {allowsText && !needsText && !readOnly && (
          <button type="button" className="um-mode" onClick={() => setPrefersText(!asText)}>
            {asText ? messages.asItems : messages.asText}
          </button>
        )}
      </div>
      <div className="um-control" ref={control}>
        {input()}
      </div>
      <p id={`${id}about`} className="um-about um-quiet">
        <span>{info.field.description}</span>{' '}
        <code dir="ltr" title={messages.keyTitle}>
          {prefix + getLinkKey(info)}
        </code>
        {note && <em>{note}</em>}
      </p>
      <Notices id={`${id}issues`} notices={notices} />
    </div>
  );
}

/** The row of one setting. It re-renders only when something that it shows has changed. */
export const Row: NamedExoticComponent<RowProps> = /* @__PURE__ */ memo(SettingRow, (a, b) => same(a, b));
