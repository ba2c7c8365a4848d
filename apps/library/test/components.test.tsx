import { fireEvent, render, screen } from '@testing-library/react';
import { type Issue, queryLookup } from '@unmarshal/core';
import { ConfigProvider } from '@unmarshal/react';
import { createRef, type ReactElement } from 'react';
import { describe, expect, test, vi } from 'vitest';
import { Button, Calendar, Card, Chart } from '../src/index.js';

/** Renders as an app does whose address has this query. */
function renderAt(query: string, element: ReactElement) {
  const link = queryLookup(query);
  const issues: Issue[] = [];
  const view = render(element, {
    wrapper: ({ children }) => (
      <ConfigProvider overrides={link} onIssue={(issue) => issues.push(issue)}>
        {children}
      </ConfigProvider>
    ),
  });
  return { ...view, issues };
}

const variable = (element: HTMLElement, name: string) => element.style.getPropertyValue(`--ui-${name}`);

describe('Button', () => {
  test('a link restyles it, and cannot enable it', () => {
    const { issues } = renderAt('?button.radius=0&button.disabled=false', <Button disabled>Pay</Button>);
    const button = screen.getByRole<HTMLButtonElement>('button');
    expect([variable(button, 'radius'), button.disabled]).toEqual(['0px', true]);
    expect(issues.map(({ path }) => path)).toEqual(['disabled']);
  });

  test('other props reach the element, and settings do not', () => {
    const ref = createRef<HTMLButtonElement>();
    const onClick = vi.fn();
    render(
      <Button ref={ref} onClick={onClick} icon="★" className="wide" style={{ margin: 4 }} width={120}>
        Pay
      </Button>,
    );
    const button = screen.getByRole('button', { name: 'Pay' });
    fireEvent.click(button);
    expect(onClick).toHaveBeenCalledOnce();
    expect(ref.current).toBe(button);
    expect([button.className, button.style.margin, variable(button, 'width')]).toEqual([
      'ui-button wide',
      '4px',
      '120px',
    ]);
    expect(button.hasAttribute('width')).toBe(false);
  });
});

test("Card follows its own namespace, and leaves the button's alone", () => {
  const ref = createRef<HTMLElement>();
  renderAt(
    '?card.theme=dark&card.radius=2rem&padding=0',
    <Card ref={ref} heading="Plan">
      <Button>Pay</Button>
    </Card>,
  );
  const card = ref.current as HTMLElement;
  expect(['background', 'radius', 'padding'].map((name) => variable(card, name))).toEqual([
    '#0f172a',
    '2rem',
    '1.5rem',
  ]);
  expect(variable(screen.getByText('Pay'), 'radius')).toBe('8px');
});

describe('Calendar', () => {
  const buttonOf = (day: string) => document.querySelector(`[data-day="${day}"] button`) as HTMLButtonElement;
  const picked = () => document.querySelector('[aria-selected=true]')?.getAttribute('data-day');

  test('uncontrolled, it keeps the pick', () => {
    render(<Calendar defaultValue="2027-03-10" />);
    expect(picked()).toBe('2027-03-10');
    fireEvent.click(buttonOf('2027-03-12'));
    expect(picked()).toBe('2027-03-12');
  });

  test('controlled, it follows its owner and no link', () => {
    const onChange = vi.fn();
    const { rerender } = renderAt('?calendar.value=2027-03-01', <Calendar value="2027-03-10" onChange={onChange} />);
    fireEvent.click(buttonOf('2027-03-12'));
    expect([picked(), onChange.mock.calls]).toEqual(['2027-03-10', [['2027-03-12']]]);
    rerender(<Calendar value="2028-01-05" />);
    expect(picked()).toBe('2028-01-05');
    rerender(<Calendar value="" />);
    expect(picked()).toBeUndefined();
  });

  test('a link marks days, and cannot open one', () => {
    renderAt(
      '?calendar.marked=17+Mar+2027&calendar.closed=&calendar.max=2030-01-01',
      <Calendar defaultValue="2027-03-10" min="2027-03-08" max="2027-03-20" closed={['2027-03-15']} />,
    );
    expect(document.querySelector('.ui-calendar-marked')?.textContent).toBe('17');
    const open = ['07', '08', '15', '20', '21'].filter((day) => !buttonOf(`2027-03-${day}`).disabled);
    expect(open).toEqual(['08', '20']);
  });

  test('limits the wrong way round are an issue', () => {
    const { issues } = renderAt('', <Calendar min="2027-03-20" max="2027-03-08" />);
    expect(issues.map(({ message }) => message)).toEqual([expect.stringContaining('min must not be after max')]);
  });
});

describe('Chart', () => {
  const legend = () =>
    screen.getAllByRole('listitem').map((item) => [item.textContent, item.querySelector('span')?.style.background]);

  test('a link adds a series and picks the dark preset, under a colour of its own', () => {
    const { issues } = renderAt(
      '?chart.theme=dark&chart.text=fff&chart.series.1.name=Costs&chart.series.1.values=3,4&chart.series.1.color=red',
      <Chart series={[{ name: 'Sales', values: [5, 6] }]} />,
    );
    expect(legend()).toEqual([
      ['Sales', 'rgb(129, 140, 248)'],
      ['Costs', 'red'],
    ]);
    const chart = screen.getByRole('figure');
    expect([variable(chart, 'background'), variable(chart, 'text'), issues]).toEqual(['#0f172a', '#fff', []]);
  });

  test('a setting that does not apply, and an axis upside down, are issues', () => {
    const { issues } = renderAt('?chart.curved=0&chart.min=90', <Chart kind="bar" axis={{ max: 50 }} />);
    expect(issues.map(({ code }) => code).sort()).toEqual(['no-effect', 'rule']);
  });
});
