// Constructed style sheets. Without them, Lit puts `<style>` elements into shadow roots, which jsdom ignores.

import { fill } from './patch.js';

function topLevelRules(css: string): string[] {
  const rules = [''];
  let depth = 0;
  for (const [token] of css.matchAll(/\/\*[^]*?\*\/|"[^"]*"|'[^']*'|[^]/g)) {
    if (!token.startsWith('/*')) rules[rules.length - 1] += token;
    if (token === '{') depth++;
    if (token === '}' && --depth === 0) rules.push('');
  }
  return rules.slice(0, -1);
}

const adopted = new WeakMap<Node, CSSStyleSheet[]>();

export function fillStyleSheets(): void {
  fill(CSSStyleSheet.prototype, {
    replaceSync(css: string): void {
      while (this.cssRules.length > 0) this.deleteRule(0);
      for (const rule of topLevelRules(css)) {
        try {
          this.insertRule(rule, this.cssRules.length);
        } catch {
          // A browser drops what it cannot parse, too.
        }
      }
    },
    replace(css: string): Promise<CSSStyleSheet> {
      this.replaceSync(css);
      return Promise.resolve(this);
    },
  });

  for (const prototype of [Document.prototype, ShadowRoot.prototype]) {
    fill(prototype, {
      get adoptedStyleSheets(): CSSStyleSheet[] {
        if (!adopted.has(this)) adopted.set(this, []);
        return adopted.get(this)!;
      },
      set adoptedStyleSheets(sheets: CSSStyleSheet[]) {
        adopted.set(this, [...sheets]);
      },
    });
  }
}
