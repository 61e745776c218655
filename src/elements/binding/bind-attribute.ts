import type { Cleanup } from '../../core/dom/events.js';
import { setAttribute } from '../../core/element/attributes.js';
import { asText, binding, fillTemplate } from './lookup.js';

const runsCode = /^(on.|srcdoc$|bind-)/i;
// A <base> decides where scripts come from, and SVG's animations can write any attribute.
const loadsCode = 'script, base, animate, set';
// Any other attribute may be a URL, for all we know of a custom element.
const holdsProse = /^(aria-.*|data-.*|alt|label|placeholder|title|value)$/;

// Browsers skip spaces and control characters in a scheme.
const isScriptUrl = (text: string): boolean => /^javascript:/i.test(text.replace(/[^!-~]/g, ''));

/** Keeps the attribute NAME up to date with the template in `bind-NAME`. */
export function bindAttribute(element: HTMLElement, source: string): Cleanup {
  const name = source.slice('bind-'.length);
  return binding(element, source, () => {
    if (runsCode.test(name) || element.matches(loadsCode))
      throw new Error('refused, since it could run code');
    const [value, complete] = fillTemplate(element, source);
    if (!complete) return;
    // ARIA spells its booleans out.
    const isFlag = typeof value === 'boolean' && !name.startsWith('aria-');
    const text = isFlag ? (value ? '' : null) : value == null ? null : asText(value);
    if (text && !holdsProse.test(name) && isScriptUrl(text)) {
      element.removeAttribute(name);
      throw new Error('refused a javascript: URL');
    }
    if (text === element.getAttribute(name)) return;
    // A strict content security policy refuses the attribute, but not the CSSOM.
    if (name === 'style' && text) element.style.cssText = text;
    else setAttribute(element, name, text);
  });
}
