'use client';
import type { SettingInfo } from '@unmarshal/core';
import { labelOfMember, same, typeOf, withImageNames } from '@unmarshal/core/internal';
import type { ReactElement } from 'react';
import { usePanel } from '../panel-context.js';
import type { ControlProps } from './control-props.js';

const formatChoice = (value: unknown, { format, alternatives }: SettingInfo): string =>
  format(withImageNames(value, alternatives));

export function Switch({ value, readOnly, inputProps, onChange }: ControlProps): ReactElement {
  const { messages } = usePanel();
  return (
    <>
      {value == null && <span className="um-quiet">{messages.notSet}</span>}
      <input
        {...inputProps}
        type="checkbox"
        role="switch"
        aria-checked={value === true}
        checked={value === true}
        disabled={readOnly}
        onChange={(event) => onChange(event.target.checked)}
      />
    </>
  );
}

export function Select({ setting, value, text, readOnly, inputProps, onChange }: ControlProps): ReactElement {
  const { messages } = usePanel();
  const members = setting.field.of ?? [];
  const chosen = members.findIndex((member) => same(member, value));
  return (
    <select
      {...inputProps}
      className="um-box"
      value={chosen}
      disabled={readOnly}
      onChange={(event) => onChange(members[Number(event.target.value)])}
    >
      {chosen < 0 && <option value={-1}>{value == null ? messages.notSet : text}</option>}
      {members.map((member, index) => (
        // biome-ignore lint/suspicious/noArrayIndexKey: choices never move, and two may have the same text
        <option key={index} value={index}>
          {labelOfMember(member, setting.field) ?? formatChoice(member, setting)}
        </option>
      ))}
    </select>
  );
}

function getSelected(value: unknown, isList: boolean): unknown[] {
  if (value == null) return [];
  return isList && Array.isArray(value) ? value : [value];
}

/** Radio buttons for a single choice, or checkboxes for a list of choices. */
export function Choices({ setting, label, value, readOnly, inputProps, onChange }: ControlProps): ReactElement {
  const isList = typeOf(setting.field).item !== undefined;
  const chosen = getSelected(value, isList);
  function toggle(member: unknown, on: boolean) {
    if (!isList) onChange(member);
    else onChange(on ? [...chosen, member] : chosen.filter((one) => !same(one, member)));
  }
  return (
    <fieldset
      className="um-choices"
      aria-label={label}
      aria-describedby={inputProps['aria-describedby']}
      disabled={readOnly}
    >
      {setting.field.of?.map((member, index) => {
        const name = formatChoice(isList ? [member] : member, setting);
        return (
          // biome-ignore lint/suspicious/noArrayIndexKey: choices never move, and two may have the same text
          <label key={index}>
            <input
              type={isList ? 'checkbox' : 'radio'}
              name={inputProps.id}
              checked={chosen.some((one) => same(one, member))}
              onChange={(event) => toggle(member, event.target.checked)}
            />
            {labelOfMember(member, setting.field) ?? name}
          </label>
        );
      })}
    </fieldset>
  );
}
