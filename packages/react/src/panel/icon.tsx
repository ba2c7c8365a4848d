import type { ReactElement } from 'react';
import { ignoreDoubleClick } from './clicks.js';

const PATHS = {
  calendar: 'M2.5 3.5h11v10h-11zM2.5 6.5h11M5.5 1.5v3M10.5 1.5v3',
  image: 'M2.5 2.5h11v11h-11zM2.5 11l3.5-3.5 6 6M10.5 5.5h.01',
  'broken-image': 'M2.5 2.5h11v11h-11zM6 6l4 4M10 6l-4 4',
  fold: 'M4 6l4 4 4-4',
  up: 'M8 13V3M4 7l4-4 4 4',
  down: 'M8 3v10M4 9l4 4 4-4',
  duplicate: 'M5.5 5.5h8v8h-8zM2.5 10.5v-8h8',
  remove: 'M4 4l8 8M12 4l-8 8',
  add: 'M8 3v10M3 8h10',
};

type IconName = keyof typeof PATHS;

export const Icon = ({ name }: { name: IconName }): ReactElement => (
  <svg className={`um-icon um-icon-${name}`} viewBox="0 0 16 16" aria-hidden="true">
    <path d={PATHS[name]} />
  </svg>
);

interface IconButtonProps {
  icon: IconName;
  label: string;
  /** Shown beside the icon. */
  text?: string;
  enabled?: boolean;
  onClick(): void;
}

/** It uses `aria-disabled`, because `disabled` would drop the focus when a moved item reaches the end of its list. */
export function IconButton({ icon, label, text, enabled = true, onClick }: IconButtonProps): ReactElement {
  function click() {
    if (icon !== 'add') ignoreDoubleClick();
    onClick();
  }
  return (
    <button
      type="button"
      className={icon === 'add' ? 'um-button um-add' : 'um-tool'}
      data-tool={icon}
      aria-label={label}
      title={text ? undefined : label}
      aria-disabled={!enabled}
      onClick={enabled ? click : undefined}
    >
      <Icon name={icon} />
      {text}
    </button>
  );
}
