/** The exact versions that more than one fixture installs. */
export const react = {
  18: { react: '18.3.1', 'react-dom': '18.3.1', '@types/react': '18.3.33', '@types/react-dom': '18.3.7' },
  19: { react: '19.3.1', 'react-dom': '19.3.1', '@types/react': '19.3.4', '@types/react-dom': '19.3.0' },
};
export const typescript = { typescript: '5.9.3', '@types/node': '20.19.43' };
export const routers = { 'react-router': '7.18.8', '@tanstack/react-router': '1.171.0' };
export const next = { next: '16.5.2' };
/** What `fixtures/app` imports, beside React. */
export const app = { '@openfeature/web-sdk': '1.10.0' };
export const jest = {
  29: { jest: '29.7.0', 'jest-environment-jsdom': '29.7.0' },
  30: { jest: '30.5.2', 'jest-environment-jsdom': '30.5.2' },
};
