import { fireEvent, render, screen } from '@testing-library/react';
import { ConfigProvider, propsLookup, urlLookup } from '@unmarshal/react';
import { ConfigPanel, type ConfigPanelProps, type ControlProps, type PanelMessages } from '@unmarshal/react/panel';
import { act, type ReactElement } from 'react';
import { addressAfter } from './page.js';
import { print } from './print.js';
import { pricing } from './schema.js';

const controls = new Map<string, ControlProps>();
function Control(props: ControlProps): ReactElement {
  controls.set(props.setting.path, props);
  return <output {...props.inputProps}>{props.text}</output>;
}

const messages: Partial<PanelMessages> = {
  save: 'Speichern',
  settings: { title: { label: 'Titel' } },
  issue: ({ key, reason, message }) => (reason?.kind === 'max' ? `${key}: höchstens ${reason.limit}` : message),
};
const saved: Record<string, unknown>[] = [];
const props: ConfigPanelProps = {
  schema: pricing,
  lookup: propsLookup({ since: new Date(0), seats: { max: 5 } }),
  controls: { ratio: Control, 'plans.N.price': Control },
  messages,
  onSave: (values) => saved.push(values),
  className: 'mine',
};

history.replaceState(null, '', '/?hero.pricing.title=Linked&hero.pricing.shape=4:3&pricing.fade=9s');
const { container, unmount } = render(
  <ConfigProvider overrides={urlLookup()} scope="hero">
    <ConfigPanel {...props} />
  </ConfigProvider>,
);
const inputs = (label: string): HTMLInputElement[] => screen.getAllByLabelText(label, { selector: 'input' });
print(
  'the inputs',
  ['Titel', 'Max', 'Name'].map((label) => inputs(label).map(({ value }) => value)),
);
print('the class and a translated issue', [
  container.querySelector('.mine') !== null,
  container.textContent?.includes('pricing.fade: höchstens 5000'),
]);
print(
  'the props of custom controls',
  [...controls]
    .map(([path, { label, value, text, readOnly }]) => ({ path, label, value, text, readOnly }))
    .sort((a, b) => a.path.localeCompare(b.path)),
);

print('onChange', await addressAfter(() => controls.get('plans.1.price')?.onChange(39)));
print('onText', await addressAfter(() => controls.get('shape')?.onText('16:9')));
print('onSlide', await addressAfter(() => controls.get('plans.0.price')?.onSlide(1)));

await act(async () => void fireEvent.click(screen.getByText('Speichern')));
print('the first argument of onSave', saved);
unmount();
