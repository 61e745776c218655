// Reading what people and other programs have written.

export type Fields = Record<string, unknown>;

export const isObject = (value: unknown): value is Fields =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** Text or a number as trimmed text, so that 7, "7" and " 7" are one id. Anything else is undefined. */
export const toText = (value: unknown): string | undefined =>
  ((typeof value === 'string' || typeof value === 'number') && String(value).trim()) || undefined;

/** A number, also from text. Anything else is NaN. */
export const toNumber = (value: unknown): number => Number(toText(value));

export function refuse(subject: string, cause: string): never {
  throw new Error(`${subject}: ${cause}.`);
}

/** Names a quest, or one of its steps, in a message. */
export const named = (quest: unknown, step?: unknown): string =>
  `Quest "${quest as string}"${step === undefined ? '' : `, step "${step as string}"`}`;

/** JSON.parse() drops the first of two steps with one key. A space keeps them apart until ids are trimmed. */
function keepDuplicates(json: string): string {
  const open: Set<string>[] = [];
  const keyOrBrace = /("[^"\\]*(?:\\.[^"\\]*)*)"(\s*:(?=\s*{))?|[{}]/g;
  let head = '';
  let copied = 0;
  // One match at a time: replace() holds them all at once, which makes large files slow.
  for (const { 0: token, 1: key = '', 2: namesObject, index } of json.matchAll(keyOrBrace)) {
    if (token === '{') open.push(new Set());
    if (token === '}') open.pop();
    if (!namesObject) continue;
    if (open.at(-1)!.has(key)) {
      const keyEnd = index + key.length;
      head += `${json.slice(copied, keyEnd)} `;
      copied = keyEnd;
    }
    open.at(-1)!.add(key);
  }
  return head + json.slice(copied);
}

/** Parses JSON text, with or without a byte-order mark. What is parsed already passes through. */
export function parse(input: unknown, subject: string): unknown {
  if (typeof input !== 'string') return input;
  const json = input.trim();
  let parsed: unknown;
  try {
    // First as it is, so that an error gives the right position.
    parsed = JSON.parse(json);
  } catch (error) {
    refuse(subject, `not valid JSON (${(error as Error).message})`);
  }
  const whole = keepDuplicates(json);
  return whole === json ? parsed : JSON.parse(whole);
}
