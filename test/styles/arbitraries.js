// Inputs that are nearly right, since random characters alone would all be refused at once.

import fc from 'fast-check';

const joined = (pieces, maxLength) =>
  fc.array(fc.constantFrom(...pieces), { minLength: 1, maxLength }).map((list) => list.join(''));

const syntax = [...'{};:()[]"\'\\/*@<!,\n ', '/*', 'url('];
const good = [
  '1',
  '1 2',
  '.5',
  '-3px',
  '9%',
  '1e308',
  'auto',
  'red',
  '#f00',
  'center',
  '90deg',
  ' ',
  '1 1 red',
];
const number = fc.oneof(fc.double({ min: -1, max: 2 }), fc.double(), fc.constantFrom('50%', '90deg', 255));
const channels = fc.array(number, { minLength: 3, maxLength: 4 }).map((list) => list.join(', '));

export const values = fc.oneof(
  joined(good, 2),
  joined([...good, ...syntax], 5),
  fc.tuple(fc.constantFrom('rgb', 'hsla'), channels).map(([name, list]) => `${name}(${list})`),
  fc.tuple(fc.constantFrom('srgba', 'linear_rgba', 'hsla'), channels).map((parts) => parts.join(' ')),
  fc.string(),
);

export const selectors = fc.oneof(fc.constant('a'), joined(['a', '.b', ':not(', '[c=', ...syntax], 6));

export const properties = fc.constantFrom(
  ...'color width max_width margin padding border border_top border_radius box_shadow rotation z_index align_self'.split(
    ' ',
  ),
);
