import { ConfigProvider, urlLookup } from '@unmarshal/react';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { App } from '@/app';
import './index.css';

const root = document.getElementById('root');
if (!root) throw new Error('The page has no #root element.');

createRoot(root).render(
  <StrictMode>
    <ConfigProvider overrides={urlLookup()} onIssue={(issue) => console.warn(issue.message)}>
      <App />
    </ConfigProvider>
  </StrictMode>,
);
