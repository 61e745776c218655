// Keeps the declarations in the shape that apps' subclasses rely on, where src/ has another.

/** TypeScript lets no field override an accessor, although these work either way. */
const WERE_FIELDS = /^( +)get (guard|load|when)\(\): (.+);\n +set \2\(.+\n/gm;

/** Many elements had these without a parameter, so a subclass may call `super.updated()`. */
const callbacks = ['willUpdate', 'firstUpdated', 'updated']
  .map((name) => `    protected ${name}(changed?: import('@lit/reactive-element').PropertyValues): void;\n`)
  .join('');

export const asReleased = (declarations) =>
  declarations
    .replace(WERE_FIELDS, '$1$2?: $3;\n')
    .replace(/^( +)get labels\(\):/gm, '$1readonly labels:')
    // If it were declared, a subclass that repeats it would need `override`.
    .replace(/^ +static formAssociated: boolean;\n/gm, '')
    // A subclass may give one sheet or a list, and may spread its parent's. No other type allows all three.
    .replace(/^( +static styles): .+;$/gm, '$1: any;')
    .replace(/^export declare class BareElement .*\n/m, `$&${callbacks}`);
