/** Where a user stands among steps in markup. Users keep these for good: a change of shape needs a new version. */
export interface Place {
  /** The current step's name, or null when finished. */
  step: string | null;
  progress: number;
  /** The names of the steps before it. If it is removed, the first step not among them takes its place. */
  done: string[];
}

const VERSION = 1;

const keyOf = (name: string): string => `bare-step-hud:${name}`;

function read(name: string): Partial<Place & { version: number }> | null | undefined {
  try {
    return JSON.parse(localStorage.getItem(keyOf(name))!) as object | null;
  } catch {
    // Forbidden or damaged storage is as good as none.
    return undefined;
  }
}

export function loadPlace(name: string): Place | undefined {
  const { version, step, progress, done } = read(name) ?? {};
  const isWhole =
    (step === null || typeof step === 'string') &&
    Number.isInteger(progress) &&
    progress! >= 0 &&
    Array.isArray(done);
  return version === VERSION && isWhole ? { step, progress: progress!, done } : undefined;
}

/** Saves a place, or without one forgets it. What a newer version of the kit has saved stays untouched. */
export function savePlace(name: string, place?: Place): void {
  if (Number(read(name)?.version) > VERSION) return;
  try {
    if (place) localStorage.setItem(keyOf(name), JSON.stringify({ version: VERSION, ...place }));
    else localStorage.removeItem(keyOf(name));
  } catch {
    // In full or forbidden storage, progress lasts as long as the page.
  }
}
