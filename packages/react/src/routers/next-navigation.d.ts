// Next.js is too large to install for three signatures. `npm run compat` runs the real one.
declare module 'next/navigation.js' {
  type Navigate = (href: string, options?: { scroll?: boolean }) => void;
  export function usePathname(): string;
  export function useRouter(): { push: Navigate; replace: Navigate };
  export function useSearchParams(): URLSearchParams;
}
