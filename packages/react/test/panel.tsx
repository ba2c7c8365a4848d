// Shows a panel in jsdom, and reads and works it.
import { act, fireEvent, render, screen } from '@testing-library/react';
import { ConfigProvider, urlLookup } from '@unmarshal/react';
import { ConfigPanel } from '@unmarshal/react/panel';
import { expect } from 'vitest';
import { rest } from './write-clock.ts';

export function show(schema, query = '', { scope, ...props } = {}) {
  history.pushState(null, '', `/?${query}`);
  return render(
    <ConfigProvider overrides={urlLookup()} scope={scope} onIssue={() => {}}>
      <ConfigPanel schema={schema} {...props} />
    </ConfigProvider>,
  );
}

const texts = (elements) => [...elements].map(({ textContent }) => textContent);

export const row = (path) => document.querySelector(`[data-path="${path}"]`);
export const box = (path) => row(path).querySelector('.um-box');
export const state = (path) => [box(path).value, row(path).querySelector('.um-source').textContent];
export const messages = (path) => texts(row(path).querySelectorAll('.um-message'));
export const titles = () => texts(document.querySelectorAll('.um-fold'));
export const paths = () => [...document.querySelectorAll('[data-path]')].map(({ dataset }) => dataset.path);
export const everything = () =>
  document.body.innerHTML + [...document.querySelectorAll('.um-box')].map(({ value }) => value);

export const type = (path, value) => fireEvent.change(box(path), { target: { value } });
export const reset = (path) => fireEvent.click(row(path).querySelector('.um-reset'));
export const button = (name) => screen.getByRole('button', { name });
export const click = (name) => fireEvent.click(button(name));

export async function lands(query) {
  await rest();
  expect(decodeURIComponent(location.search)).toBe(query);
}

/** What a copy button gives. jsdom has no clipboard, so the panel shows it. */
export async function copied(name) {
  await act(async () => click(name));
  return screen.getByLabelText(/from here/).value;
}
