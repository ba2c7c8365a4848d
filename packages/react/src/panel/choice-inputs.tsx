'use client';
import { labelOfMember, same, typeOf } from '@unmarshal/core/bindings';
import type { ReactElement } from 'react';
import type { InputProps } from './input-props.js';

export function Switch({ value, readOnly, aria, choose }: InputProps): ReactElement {
  return (
    <>
      {value == null && <span className="um-quiet">Not set</span>}
      <input
        {...aria}
        type="checkbox"
        role="switch"
        aria-checked={value === true}
        checked={value === true}
        disabled={readOnly}
        onChange={(event) => choose(event.target.checked)}
      />
    </>
  );
}

export function Select({ info, value, text, readOnly, aria, choose }: InputProps): ReactElement {
  const members = info.field.of ?? [];
  const chosen = members.findIndex((member) => same(member, value));
  return (
    <select
      {...aria}
      className="um-box"
      value={chosen}
      disabled={readOnly}
      onChange={(event) => choose(members[Number(event.target.value)])}
    >
      {chosen < 0 && <option value={-1}>{value == null ? 'Not set' : text}</option>}
      {members.map(info.format).map((name, index) => (
        // biome-ignore lint/suspicious/noArrayIndexKey: members keep their places, and two may have one text
        <option key={index} value={index}>
          {labelOfMember(members[index], info.field) ?? name}
        </option>
      ))}
    </select>
  );
}

/** Radio buttons for one member, or check boxes for a list of them. */
export function Choices({ info, label, value, readOnly, aria, choose }: InputProps): ReactElement {
  const isList = typeOf(info.field).item !== undefined;
  const chosen: unknown[] = isList && Array.isArray(value) ? value : value == null ? [] : [value];
  function toggle(member: unknown, on: boolean) {
    if (!isList) choose(member);
    else choose(on ? [...chosen, member] : chosen.filter((one) => !same(one, member)));
  }
  return (
    <fieldset className="um-choices" aria-label={label} aria-describedby={aria['aria-describedby']} disabled={readOnly}>
      {info.field.of?.map((member, index) => {
        const name = info.format(isList ? [member] : member);
        return (
          // biome-ignore lint/suspicious/noArrayIndexKey: members keep their places, and two may have one text
          <label key={index}>
            <input
              type={isList ? 'checkbox' : 'radio'}
              name={aria.id}
              checked={chosen.some((one) => same(one, member))}
              onChange={(event) => toggle(member, event.target.checked)}
            />
            {labelOfMember(member, info.field) ?? name}
          </label>
        );
      })}
    </fieldset>
  );
}
