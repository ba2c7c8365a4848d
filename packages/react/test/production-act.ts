// Production React has no `act`. This one lets Testing Library run there: it waits until React's scheduler is idle.
import { createRequire } from 'node:module';
import { flushSync } from 'react-dom';
import { reactIsIdle } from './scheduler.ts';

const React = createRequire(import.meta.filename)('react');
if (React.act) throw new Error('These tests must run on a production build of React.');

let isActing = false;

React.act = (action) => {
  // A nested `flushSync` would make the updates of a transition urgent.
  if (isActing) return action();
  isActing = true;
  let result: Promise<unknown> | undefined;
  try {
    result = flushSync(action);
  } finally {
    isActing = false;
  }
  return typeof result?.then === 'function' ? result.then((value) => reactIsIdle().then(() => value)) : undefined;
};
