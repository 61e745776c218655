/** Path and query values, decoded. */
export type RouteParams = Record<string, string>;

/** Values to build a URL from. Null and undefined are left out. */
export type RouteParamsInit = Record<string, string | number | boolean | null | undefined>;

export interface RouteLocation {
  /** The innermost route's name. */
  name: string;
  params: RouteParams;
  /** The path, query and hash, in the form that `href()` gives. */
  url: string;
}

/** What `guard` and `load` are given: where the navigation leads, and more. */
export interface RouteContext extends RouteLocation {
  /** Null on the first load. */
  from: RouteLocation | null;
  /** Aborted when a later navigation takes over, or the router is removed. */
  signal: AbortSignal;
}

/** False refuses. A name, a URL or `{ name, params }` redirects. Anything else lets it pass. */
export type GuardResult = boolean | string | URL | { name: string; params?: RouteParamsInit } | null | void;

export type BeforeNavigateEvent = CustomEvent<{ to: RouteLocation; from: RouteLocation }>;
export type NavigateErrorEvent = CustomEvent<{ error: unknown; url: string }>;
export type RouteEvent = CustomEvent<RouteLocation>;
