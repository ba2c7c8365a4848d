'use client';
import { typeOf } from '@unmarshal/core/internal';
import { type ChangeEvent, type ReactElement, useState } from 'react';
import { usePanel } from '../panel-context.js';
import type { ControlProps } from './control-props.js';

interface TextBoxProps extends ControlProps {
  placeholder?: string | undefined;
}

export function TextBox({
  setting,
  value,
  text,
  readOnly,
  inputProps,
  placeholder,
  onText,
}: TextBoxProps): ReactElement {
  const { messages } = usePanel();
  const { control } = typeOf(setting.field);
  // An `<input>` would drop line breaks. Never switch back from the `<textarea>`, because that would lose the focus.
  const [multiline, setMultiline] = useState(setting.control === 'object' || control === 'textarea');
  if (!multiline && text.includes('\n')) setMultiline(true);
  const props = {
    ...inputProps,
    className: 'um-box',
    value: text,
    readOnly,
    placeholder: value == null ? messages.notSet : placeholder,
    // In a right-to-left layout, `#fff` and `-3` would show their first character last.
    dir: control === 'text' || control === 'textarea' ? 'auto' : 'ltr',
    autoComplete: 'off',
    autoCapitalize: 'off',
    spellCheck: false,
    onChange: (event: ChangeEvent<HTMLInputElement | HTMLTextAreaElement>) => onText(event.target.value),
  };
  return multiline ? <textarea {...props} rows={3} /> : <input {...props} type="text" />;
}
