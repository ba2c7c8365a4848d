import { ConfigProvider, urlLookup } from '@unmarshal/react';
import { lazy, StrictMode, Suspense } from 'react';
import { createRoot } from 'react-dom/client';
import { App } from '@/app';
import { saved } from '@/saved-settings';
import './index.css';

// A real app would load this only for the people who may edit the page.
const PageEditor = lazy(() => import('@/page-editor'));

const root = document.getElementById('root');
if (!root) throw new Error('The page has no #root element.');

// Wait a moment for the saved values, so that visitors do not see the old prices first.
await Promise.race([saved.ready, new Promise((resolve) => setTimeout(resolve, 1000))]);

createRoot(root).render(
  <StrictMode>
    <ConfigProvider overrides={[urlLookup(), saved]} onIssue={(issue) => console.warn(issue.message)}>
      <App />
      <Suspense>
        <PageEditor />
      </Suspense>
    </ConfigProvider>
  </StrictMode>,
);
