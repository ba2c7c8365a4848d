import type { ComponentProps, ReactElement } from 'react';

const PATHS = {
  sliders: 'M2 4.5h6M12 4.5h2M2 11.5h2M8 11.5h6M10 2.5a2 2 0 100 4 2 2 0 000-4M6 9.5a2 2 0 100 4 2 2 0 000-4',
  pick: 'M5 13.5H2.5v-11h11V5M7 7l2.6 7.5 1.4-3.5 3.5-1.4z',
  move: 'M2 5h12M11 2l3 3-3 3M14 11H2M5 8l-3 3 3 3',
  close: 'M4 4l8 8M12 4l-8 8',
  previous: 'M10 3L5 8l5 5',
  next: 'M6 3l5 5-5 5',
};

type IconName = keyof typeof PATHS;

export const InspectorIcon = ({ name }: { name: IconName }): ReactElement => (
  <svg className={`um-icon um-icon-${name}`} viewBox="0 0 16 16" aria-hidden="true">
    <path d={PATHS[name]} />
  </svg>
);

interface ToolButtonProps extends ComponentProps<'button'> {
  icon: IconName;
  label: string;
}

export const ToolButton = ({ icon, label, ...props }: ToolButtonProps): ReactElement => (
  <button type="button" className="um-tool" aria-label={label} title={label} {...props}>
    <InspectorIcon name={icon} />
  </button>
);
