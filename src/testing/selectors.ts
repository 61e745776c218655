// Matches selectors that hold what the DOM's own engine does not know, and leaves it their other parts.

import { isShadowRoot, rootOf } from './tree.js';

/** Returns undefined to leave the answer to the DOM. */
type Test = (element: Element, argument: string) => boolean | undefined;

const pseudoClasses = new Map<string, Test>();

export function definePseudoClass(name: string, test: Test): void {
  pseudoClasses.set(name, test);
}

export const hasOwnPseudoClass = (selector: string): boolean =>
  [...String(selector).matchAll(/:([\w-]+)/g)].some(([, name]) => pseudoClasses.has(name!));

/** Cuts a text before each of some characters, except within brackets or quotes. */
function cutBefore(text: string, characters: RegExp): string[] {
  const pieces = [''];
  let depth = 0;
  for (const [token] of text.matchAll(/\\.|"[^"]*"|'[^']*'|::|[^]/g)) {
    if (depth === 0 && characters.test(token[0]!)) pieces.push('');
    if (token === '(' || token === '[') depth++;
    if (token === ')' || token === ']') depth--;
    pieces[pieces.length - 1] += token;
  }
  return pieces.filter(Boolean);
}

export const splitList = (list: string): string[] =>
  cutBefore(list, /,/).map((selector) => selector.replace(/^,/, '').trim());

interface Step {
  /** How it relates to the step before. */
  combinator: string;
  simples: string[];
}

function parse(selector: string): Step[] {
  const steps: Step[] = [];
  let combinator = '';
  for (const piece of cutBefore(selector, /[\s>+~]/)) {
    combinator = /^[>+~]/.exec(piece)?.[0] ?? combinator;
    const compound = piece.replace(/^[\s>+~]/, '');
    if (!compound) continue;
    steps.push({ combinator, simples: cutBefore(compound, /[.#:[]/) });
    combinator = '';
  }
  return steps;
}

export interface Context {
  /** What `:scope` means. */
  scope?: Node;
  /** What `:host` means, for a rule of a shadow root. */
  host?: Element;
}

function matchesSimple(element: Element, simple: string, context: Context): boolean {
  if (simple.startsWith('::')) return false;
  const [, name = '', argument = ''] = /^:([\w-]+)(?:\(([^]*)\))?$/.exec(simple) ?? [];
  if (name === 'host') return element === context.host && (!argument || matches(element, argument, {}));
  // To the rules of its own shadow root, a host is nothing but `:host`.
  if (element === context.host) return false;
  if (name === 'scope') return element === context.scope;
  if (name === 'not') return !matches(element, argument, context);
  if (name === 'is' || name === 'where') return matches(element, argument, context);
  return pseudoClasses.get(name)?.(element, argument) ?? domMatches(element, simple);
}

let asksDom = false;

/** Whether the question under way is one of ours, which the DOM must answer. */
export const isForDom = (): boolean => asksDom;

function domMatches(element: Element, simple: string): boolean {
  asksDom = true;
  try {
    return element.matches(simple);
  } finally {
    asksDom = false;
  }
}

function neighbour(element: Element, combinator: string, { host }: Context): Element | null {
  if (element === host) return null;
  if (combinator === '+' || combinator === '~') return element.previousElementSibling;
  return element.parentElement ?? (isShadowRoot(rootOf(element)) ? (host ?? null) : null);
}

function matchesSteps(element: Element, steps: Step[], context: Context): boolean {
  const { combinator, simples } = steps.at(-1)!;
  if (!simples.every((simple) => matchesSimple(element, simple, context))) return false;
  if (steps.length === 1) return true;
  for (let other: Element | null = element; (other = neighbour(other, combinator, context));) {
    if (matchesSteps(other, steps.slice(0, -1), context)) return true;
    if (combinator === '>' || combinator === '+') break;
  }
  return false;
}

const parsed = new Map<string, Step[][]>();

export function matches(element: Element, list: string, context: Context): boolean {
  if (!parsed.has(list)) parsed.set(list, splitList(list).map(parse));
  return parsed.get(list)!.some((steps) => matchesSteps(element, steps, context));
}
