// Matching and building paths. Nothing here knows an element or a history.

import type { RouteParams, RouteParamsInit } from './types.js';

/** Without a trailing slash, so the root is the empty text. */
export const trimPath = (path: string): string => path.replace(/\/$/, '');

/** A child's path follows its parent's, unless it already spells that out. */
export const joinPaths = (parent: string, path: string): string =>
  trimPath(path.startsWith(`${parent}/`) ? path : `${parent}/${path}`.replace(/\/+/g, '/'));

// URLs drop the segments "." and "..", even when escaped, and no param matches an empty one.
// Those get a comma after them, which is otherwise always escaped.
const encodeSegment = (text: string): string => encodeURIComponent(text).replace(/^\.{0,2}$/, '$&,');

/** Text that is not validly escaped stays as it is. */
export function percentDecode(text: string, otherwise = text): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return otherwise;
  }
}

const decode = (text: string): string =>
  percentDecode(text.replace(/(?<=^|\/)(\.{0,2}),(?=\/|$)/g, '$1'), text);

/** The pattern that matches just this text. */
export const escapePattern = (text: string): string => text.replace(/[:*+?(){}\\]/g, '\\$&');

/** Whether a pattern spells out a hash or a query, which no pathname has. Its regexps may hold anything. */
export const goesBeyondPath = (path: string): boolean =>
  /#|\\\?|\?[^/]*=/.test(path.replace(/(?<!\\)\(.*\)/, ''));

/** Gives a pathname's params, or nothing if it does not match. */
export type Matcher = (pathname: string) => RouteParams | undefined;

/** Throws if the path is not a valid pattern. */
export function compile(path: string): Matcher {
  const pattern = new URLPattern({ pathname: path });
  // Comparing the fixed start first spares nearly every route the cost of exec().
  const start = trimPath(pattern.pathname.split(/[:*({\\]/)[0]!);
  return (pathname) => {
    if (!pathname.startsWith(start)) return undefined;
    pathname = trimPath(pathname);
    const found = pattern.exec({ pathname }) ?? pattern.exec({ pathname: `${pathname}/` });
    if (!found) return undefined;
    const groups = Object.entries(found.pathname.groups);
    return Object.fromEntries(groups.flatMap(([name, text]) => (text ? [[name, decode(text)]] : [])));
  };
}

// An escaped character; or a {group} or a param, and its modifier. A param is :name, (regexp), both, or *.
const token =
  /\\(.)|(?:\{(.*?)\}|(\/?)(?=[:(*])(?::([$\p{IDC}]+))?(\((?:\\.|\(.*?\)|[^)])*\)|(?<=^|[^$\p{IDC}])\*)?)([?*+]?)/gu;

export function assignParams(query: URLSearchParams, params?: RouteParamsInit | null): URLSearchParams {
  for (const [name, value] of Object.entries(params ?? {})) if (value != null) query.set(name, `${value}`);
  return query;
}

/** The path and query that carry the params. Throws if one is missing, or does not fit its pattern. */
export function buildUrl(path: string, params?: RouteParamsInit | null): string {
  const values = assignParams(new URLSearchParams(), params);
  let unnamed = 0;
  const fill = (part: string, optionalPart?: boolean): string =>
    part.replace(token, (_, ...[escaped, group, slash, name, shape, modifier]: (string | undefined)[]) => {
      if (escaped) return escaped;
      const optional = optionalPart || modifier === '?' || modifier === '*' || shape === '*';
      if (group !== undefined) {
        const text = fill(group, optional);
        // An optional group is left out unless a param fills it.
        return optional && text === group.replace(token, '$1') ? '' : text;
      }
      const value = values.get((name ??= `${unnamed++}`));
      if (optional && !value) return '';
      if (value === null) throw new Error(`${path} needs the param "${name}".`);
      const segments = shape === '*' || modifier === '*' || modifier === '+' ? value.split('/') : [value];
      return slash + segments.map(encodeSegment).join('/');
    });

  const pathname = fill(path) || '/';
  const used = compile(path)(new URL(pathname, 'http://a').pathname);
  if (!used || Object.keys(used).some((name) => used[name] !== values.get(name)))
    throw new Error(`${pathname} does not fit ${path}.`);
  for (const name in used) values.delete(name);
  return values.size ? `${pathname}?${values}` : pathname;
}
