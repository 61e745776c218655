// The properties of a JSON rule, and the CSS that each stands for.

import { parseColor } from './color.js';
import { parseAngle, parseLength, quantity, squash, tidy, words } from './values.js';

/** Gives the CSS for a value, or null if it is bad. */
type Reader = (value: unknown) => string | null;

const keyword =
  (list: string, aliases: Record<string, string> = {}): Reader =>
  (value) =>
    new Map([
      ...list.split(' ').map((word) => [squash(word), word] as const),
      ...Object.entries(aliases),
    ]).get(squash(value)) ?? null;

/** A length that CSS takes for the property. Bevy allows `auto` everywhere, so it may need another word. */
const length =
  (auto: string | null, refused = /^-/): Reader =>
  (value) => {
    const css = parseLength(value);
    return css === 'auto' ? auto : css && !refused.test(css) ? css : null;
  };

const upToFour =
  (read: Reader): Reader =>
  (value) => {
    const list = words(value).map(read);
    return list.length > 4 || list.includes(null) ? null : list.join(' ');
  };

const numeric =
  (accepts: (amount: number) => boolean): Reader =>
  (value) => {
    const [amount, unit] = quantity(value);
    return unit === '' && accepts(amount) ? `${amount}` : null;
  };

const space = length('0');
const borderWidth = length('0', /^-|%/);
const shadowLength = length(null, /%/);

function shadow(text: string): string | null {
  const parts: string[] = text.match(/(srgba|linear_rgba|hsla) .*|\w+\(.*?\)|[^ #]+|#\w*/g) ?? [];
  const lengths = parts.flatMap((part) => shadowLength(part) ?? []);
  const rest = parts.filter((part) => part !== 'inset' && !shadowLength(part)).map(parseColor);
  const [, y, blur, , extra] = lengths;
  if (!y || blur?.startsWith('-') || extra || rest.length > 1 || rest[0] === null) return null;
  return [...lengths, ...rest].join(' ') + (parts.includes('inset') ? ' inset' : '');
}

const shadows: Reader = (value) => {
  // The commas within a colour do not separate shadows.
  const list = tidy(value).split(/(?<!(?:srgba|linear_rgba|hsla) .*),(?![^(]*\))/);
  const css = list.map(shadow);
  return tidy(value) === 'none' ? 'none' : css.includes(null) ? null : css.join(', ');
};

const alignment = (more: string): Reader =>
  keyword(`normal start end flex-start flex-end center stretch ${more}`, { default: 'initial' });

const sides = (name: string): string => `${name}-left ${name}-right ${name}-top ${name}-bottom`;

const readers: [names: string, read: Reader][] = [
  ['color background-color border-color', parseColor],
  ['font-size', length(null)],
  ['width height min-width min-height flex-basis', length('auto')],
  ['max-width max-height', length('none')],
  [`left right top bottom ${sides('margin')}`, parseLength],
  [`row-gap column-gap ${sides('padding')}`, space],
  [sides('border'), borderWidth],
  ['margin', upToFour(parseLength)],
  ['padding border-radius', upToFour(space)],
  ['border', upToFour(borderWidth)],
  ['box-shadow', shadows],
  ['z-index', numeric(Number.isSafeInteger)],
  ['flex-grow flex-shrink', numeric((amount) => amount >= 0)],
  ['rotation', (value) => (parseAngle(value) === null ? null : `${parseAngle(value)}rad`)],
  ['visibility', keyword('visible hidden', { inherited: 'inherit' })],
  ['display', keyword('flex grid block none inline inline-block inline-flex inline-grid contents')],
  ['position-type', keyword('relative absolute fixed sticky static')],
  ['overflow-x overflow-y', keyword('visible clip hidden scroll auto')],
  ['flex-direction', keyword('row column row-reverse column-reverse')],
  ['flex-wrap', keyword('nowrap wrap wrap-reverse')],
  ['align-items justify-items', alignment('baseline')],
  ['align-self justify-self', alignment('baseline auto')],
  ['align-content', alignment('space-between space-around space-evenly baseline')],
  ['justify-content', alignment('space-between space-around space-evenly')],
];

/** A property's name in kebab-case and its reader, by any spelling of the name. */
export function findProperty(key: string): [name: string, read: Reader] | undefined {
  const wanted = squash(key);
  for (const [names, read] of readers) {
    const name = names.split(' ').find((name) => name.replaceAll('-', '') === wanted);
    if (name) return [name, read];
  }
  return undefined;
}

export function declaration(name: string, css: string): string {
  // A border has no width in CSS until it has a style.
  if (/^border(-(left|right|top|bottom))?$/.test(name)) return `${name}-style: solid; ${name}-width: ${css};`;
  return `${name === 'rotation' ? 'rotate' : name.replace('-type', '')}: ${css};`;
}
