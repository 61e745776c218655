import { colorNames } from './color-names.js';
import { quantity, squash, tidy } from './values.js';

const round = (amount: number): number => Number(amount.toFixed(3));

// The transfer function of sRGB.
const fromLinear = (amount: number): number =>
  amount <= 0.0031308 ? amount * 12.92 : 1.055 * amount ** (1 / 2.4) - 0.055;

/** Reads a name, hex, one of Bevy's forms such as `srgba 1, 0, 0, 1`, or a function. Returns CSS, or null. */
export function parseColor(value: unknown): string | null {
  const text = tidy(value);
  if (/^#([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/.test(text)) return text;
  if (colorNames.split(' ').includes(squash(text))) return squash(text);

  const [, name = '', list = ''] =
    /^(rgba?|hsla?)\((.*)\)$/.exec(text) ?? /^(srgba|linear_rgba|hsla) (.*)/.exec(text) ?? [];
  const isFunction = text.endsWith(')');
  const isHsl = name.startsWith('hsl');
  const channels = list
    .trim()
    .split(/ ?[,/] ?| /)
    .map(quantity);
  const isHue = (index: number): boolean => isHsl && index === 0;
  const isReadable = channels.every(([, unit = '?'], index) =>
    (isHue(index) ? /^(deg|turn|g?rad|)$/ : /^%?$/).test(unit),
  );
  if (channels.length < 3 || channels.length > 4 || !isReadable) return null;

  const isPlainCss = channels.some(([amount, unit], index) => !isHue(index) && (unit || amount > 1));
  if (isPlainCss && !isFunction) return null;
  const [first, second, third, alpha = 1] = channels.map(([amount, unit], index) => {
    if (isPlainCss || unit || index === 3) return amount + unit!;
    // A function's hue may be a channel from 0 to 1 like the others.
    if (isHue(index)) return isFunction && amount > 0 && amount <= 1 ? round(amount * 360) : amount;
    const fraction = Math.max(amount, 0);
    if (isHsl) return `${round(fraction * 100)}%`;
    return round((name === 'linear_rgba' ? fromLinear(fraction) : fraction) * 255);
  });
  return `${isHsl ? 'hsl' : 'rgb'}(${first} ${second} ${third} / ${alpha})`;
}
