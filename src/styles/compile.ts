import { declaration, findProperty } from './properties.js';
import { isSelfContained } from './selector.js';
import { tidy, words } from './values.js';

type Entry = [key: string, value: unknown];

const shortNames = new Map([
  ['w', 'width'],
  ['h', 'height'],
  ['m', 'margin'],
  ['p', 'padding'],
  ['bg', 'background_color'],
  ['round', 'border_radius'],
]);

const isObject = (value: unknown): value is object =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

const quote = (value: unknown): string =>
  typeof value === 'object' ? 'a list or an object' : `"${`${value as string}`.slice(0, 80)}"`;

/** Reads `w:100 bg:#fff border:5#f00`. */
function shortEntries(selector: string, rule: string): Entry[] {
  const [before, ...parts] = tidy(rule).split(/([\w-]+) ?:/);
  if (before || (parts.length === 0 && rule.trim()))
    throw new Error(`${selector}: expected name:value pairs, not ${quote(rule)}`);
  const entries: Entry[] = [];
  while (parts.length > 0) {
    const [key, value] = parts.splice(0, 2) as [string, string];
    const hash = key === 'border' ? value.indexOf('#') : -1;
    if (hash < 0) entries.push([shortNames.get(key) ?? key, value]);
    else entries.push([key, value.slice(0, hash)], ['border_color', value.slice(hash)]);
  }
  return entries;
}

function compileRule([key, rule]: Entry): string {
  const selector = key.trim().replace(/\s+/g, ' ');
  if (!isSelfContained(selector)) throw new Error(`${quote(key)} is not a selector`);
  const isShort = typeof rule === 'string';
  if (!isShort && !isObject(rule)) throw new Error(`${selector}: expected an object or a string`);

  const boxes = [];
  const others = [];
  for (const [key, value] of isShort ? shortEntries(selector, rule) : (Object.entries(rule) as Entry[])) {
    const [name, read] = findProperty(key) ?? [];
    if (!name) throw new Error(`${selector}: unknown property ${quote(key)}`);
    // Rust writes an absent option as null.
    if (value == null) continue;
    const isBox = /^(margin|padding|border)$/.test(name);
    const sides = words(value);
    const [left, right, top, bottom] = sides;
    const css = read!(isBox && !isShort && sides.length === 4 ? `${top} ${right} ${bottom} ${left}` : value);
    if (css === null) throw new Error(`${selector}: ${key} cannot be ${quote(value)}`);
    if (isBox) boxes.push(declaration(name, css));
    else others.push(declaration(name, css));
  }
  // Whole boxes go first, so that a single side wins wherever it stands.
  return [selector, '{', ...boxes, ...others, '}'].join(' ');
}

/** Turns a JSON style sheet into CSS, one rule to a line. A fault throws, naming its selector and property. */
export function compileStyles(sheet: string | object): string {
  let rules: unknown = sheet;
  try {
    // Trimming also drops a byte-order mark.
    if (typeof sheet === 'string') rules = JSON.parse(sheet.trim());
  } catch (cause) {
    throw new Error(`The styles are not valid JSON. ${(cause as Error).message}`, { cause });
  }
  if (!isObject(rules)) throw new Error('The styles must be an object of selectors and rules');
  return Object.entries(rules).map(compileRule).join('\n');
}
