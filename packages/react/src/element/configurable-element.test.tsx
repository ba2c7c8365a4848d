// @vitest-environment jsdom
import { act } from '@testing-library/react';
import { builder as b, queryLookup } from '@unmarshal/core';
import { configurable } from '@unmarshal/react';
import { defineElement } from '@unmarshal/react/element';
import { expect, test, vi } from 'vitest';

const schema = {
  size: b.number('size', { defaultValue: 128 }),
  color: b.color('color', { defaultValue: 'black' }),
  open: b.boolean('open', { defaultValue: false }),
};
const Code = configurable((props) => JSON.stringify(props), schema, { namespace: 'code' });

test.each([
  ['code-alone', (options) => [options]],
  ['code-twice', (options) => [Code, options]],
  ['code-schema', (options) => [Code.schema, options]],
])('<%s> passes a configurable component only what is set', async (tag, toArguments) => {
  const onIssue = vi.fn();
  defineElement(tag, Code, ...toArguments({ lookup: queryLookup('code.color=red&code.size=1'), onIssue }));
  const element = document.createElement(tag);
  const propsAfter = async (change) => {
    await act(async () => void change());
    return JSON.parse(element.textContent);
  };
  expect(await propsAfter(() => document.body.append(element))).toEqual({ size: 1, color: 'red' });
  expect(await propsAfter(() => element.setAttribute('size', '2'))).toEqual({ size: 2, color: 'red' });
  expect(await propsAfter(() => Object.assign(element, { size: 'large' }))).toEqual({ size: 'large', color: 'red' });
  expect(await propsAfter(() => element.setAttribute('color', 'blu'))).toEqual({ size: 'large', color: 'red' });
  const calls = onIssue.mock.calls.map(([{ source, key }, target]) => [source, key, target === element]);
  expect(calls).toEqual([['attribute', 'color', true]]);
  await act(async () => element.remove());
});

test('a configurable component needs no other argument', async () => {
  defineElement('code-bare', Code);
  const element = document.createElement('code-bare');
  await act(async () => document.body.append(element));
  expect(element.textContent).toBe('{}');
  await act(async () => element.remove());
});
