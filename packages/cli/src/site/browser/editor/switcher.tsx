import { type ReactElement, useId } from 'react';
import { Icon, type IconName } from './icon.js';

interface SwitcherProps<Name extends IconName> {
  label: string;
  /** Each option is the name of its icon, and the key of its label. */
  options: readonly Name[];
  labels: NoInfer<Record<Name, string>>;
  value: Name;
  onChange: NoInfer<(value: Name) => void>;
}

/** A row of radio buttons that look like icon buttons. */
export function Switcher<Name extends IconName>({
  label,
  options,
  labels,
  value,
  onChange,
}: SwitcherProps<Name>): ReactElement {
  const group = useId();
  return (
    <div className="us-switcher" role="radiogroup" aria-label={label}>
      {options.map((option) => (
        <label key={option} title={labels[option]}>
          <input type="radio" name={group} checked={option === value} onChange={() => onChange(option)} />
          <Icon name={option} />
          <span className="us-wide-only">{labels[option]}</span>
        </label>
      ))}
    </div>
  );
}
