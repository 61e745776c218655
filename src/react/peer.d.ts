// React is an optional peer, so the build cannot count on its types.
declare module 'react' {
  export function useState<T>(initial: T): [T, (next: T) => void];
  export function useEffect(effect: () => void, dependencies: unknown[]): void;
}
