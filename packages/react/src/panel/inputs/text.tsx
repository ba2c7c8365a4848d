'use client';
import { typeOf } from '@unmarshal/core/internal';
import { type ChangeEvent, type ReactElement, useState } from 'react';
import { usePanel } from '../panel-context.js';
import type { ControlProps } from './control-props.js';

export function TextBox({ setting, value, text, readOnly, inputProps, onText }: ControlProps): ReactElement {
  const { words } = usePanel();
  // A one-line box would drop line breaks. Changing back to one would take the focus away.
  const [multiline, setMultiline] = useState(setting.control === 'object');
  if (!multiline && text.includes('\n')) setMultiline(true);
  const props = {
    ...inputProps,
    className: 'um-box',
    value: text,
    readOnly,
    placeholder: value == null ? words.notSet : undefined,
    // Laid out right to left, `#fff` and `-3` would have their first character last.
    dir: typeOf(setting.field).control === 'text' ? 'auto' : 'ltr',
    autoComplete: 'off',
    autoCapitalize: 'off',
    spellCheck: false,
    onChange: (event: ChangeEvent<HTMLInputElement | HTMLTextAreaElement>) => onText(event.target.value),
  };
  return multiline ? <textarea {...props} rows={3} /> : <input {...props} type="text" />;
}
