'use client';
import type { SettingInfo } from '@unmarshal/core';
import { same, type TypeInfo, typeOf } from '@unmarshal/core/bindings';
import { memo, type NamedExoticComponent, type ReactElement, useId, useRef } from 'react';
import { Choices, Select, Switch } from './choice-inputs.js';
import type { InputProps } from './input-props.js';
import { Messages } from './messages.js';
import { problemWith } from './read-text.js';
import { labelOf, linkKeyOf, type RowState } from './row-state.js';
import { ColorBox, DateBox, NumberBox, Slider, TextBox } from './text-inputs.js';
import type { Draft, Editor } from './use-editor.js';

const inputs: Record<TypeInfo['control'], (props: InputProps) => ReactElement> = {
  text: TextBox,
  list: TextBox,
  object: TextBox,
  records: TextBox,
  length: TextBox,
  day: TextBox,
  number: NumberBox,
  duration: NumberBox,
  range: Slider,
  color: ColorBox,
  date: DateBox,
  boolean: Switch,
  select: Select,
  radio: Choices,
  'multi-select': Choices,
};

interface RowProps {
  info: SettingInfo;
  state: RowState;
  draft: Draft | undefined;
  prefix: string;
  editor: Editor;
}

function SettingRow({ info, state, draft, prefix, editor }: RowProps): ReactElement {
  const id = useId();
  const control = useRef<HTMLDivElement>(null);
  const { value, source, readOnly, note } = state;
  const label = labelOf(info);
  const wanted = inputs[typeOf(info.field).control];
  const Input = (wanted === Select || wanted === Choices) && !info.field.of ? TextBox : wanted;
  const problem = draft && !draft.valid && problemWith(info, draft.text, value, source);
  const issues = problem ? [{ severity: 'error' as const, message: problem }] : state.issues;
  // A refused value in the link counts as `null`, so that a blank still removes it.
  const inLink = state.inLink ? value : state.resettable ? null : undefined;
  const Label = Input === Choices ? 'span' : 'label';

  function reset() {
    editor.reset([info.path]);
    // The button is about to go, and the focus must not go with it.
    control.current?.querySelector<HTMLElement>('input:not([tabindex]), select, textarea')?.focus();
  }

  return (
    <div className="um-row" data-path={info.path} data-control={info.control}>
      <div className="um-name">
        <Label htmlFor={Input === Choices ? undefined : id}>{label}</Label>
        <span className="um-source" data-source={source} title={`The value comes from: ${source}`}>
          {source}
        </span>
        {(state.resettable || problem) && (
          <button type="button" className="um-reset" aria-label={`Reset ${label}`} onClick={reset}>
            Reset
          </button>
        )}
      </div>
      <div className="um-control" ref={control}>
        <Input
          info={info}
          label={label}
          value={value}
          text={draft?.text ?? (value == null ? '' : info.format(value))}
          readOnly={readOnly}
          aria={{
            id,
            'aria-describedby': `${id}about ${id}issues`,
            'aria-invalid': issues.some(({ severity }) => severity === 'error'),
          }}
          choose={(next) => editor.choose(info, next)}
          enter={(text) => editor.enter(info, text, inLink)}
          slide={(next) => editor.slide(info, next, inLink)}
        />
      </div>
      <p id={`${id}about`} className="um-about um-quiet">
        <span>{info.field.description}</span> <code title="Its key in a link">{prefix + linkKeyOf(info)}</code>
        {note && <em>{note}</em>}
      </p>
      <Messages id={`${id}issues`} issues={issues} />
    </div>
  );
}

/** One setting. It renders again only when something that it shows has changed. */
export const Row: NamedExoticComponent<RowProps> = /* @__PURE__ */ memo(SettingRow, (a, b) => same(a, b));
