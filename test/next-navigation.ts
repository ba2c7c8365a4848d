// Stands in for Next.js, which is too large for the workspace. `npm run compat` runs the real one.
export const next = { location: new URL('http://localhost/'), router: {} };

export const usePathname = () => next.location.pathname;
export const useSearchParams = () => next.location.searchParams;
export const useRouter = () => ({ ...next.router });
