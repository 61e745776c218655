// Loads each element when its tag first appears. The build splits the kit into chunks that export a function and
// import nothing. So all that a tag needs is fetched at once, and one that fails spoils no other: a browser
// remembers a failed import, and fails every module that depends on it.

type Exports = Record<string, unknown>;
type Factory = (require: (index: number) => Exports, exports: Exports) => void;

/** From the build. It is in each chunk's name, so that a cache never mixes two releases. */
declare const BUILD_HASH: string;
/** From the build: for each tag without its prefix, the number of its chunk, and those of what it depends on. */
declare const NEEDS: Record<string, number[]>;

interface Chunk {
  failures: number;
  fetching?: Promise<unknown>;
  factory?: Factory;
  exports?: Exports;
}

const chunks: Chunk[] = [];
const needs = new Map(Object.entries(NEEDS).map(([name, indices]) => [`bare-${name}`, indices]));
const undefinedTags = `:is(${[...needs.keys()].join()}):not(:defined)`;

function fetchChunk(index: number): Promise<unknown> {
  const chunk = (chunks[index] ??= { failures: 0 });
  const url = `./chunks/${BUILD_HASH}-${index}.js${chunk.failures ? `?retry=${chunk.failures}` : ''}`;
  return (chunk.fetching ??= import(url).then(
    (module: { default: Factory }) => (chunk.factory = module.default),
    (error: unknown) => {
      chunk.failures++;
      chunk.fetching = undefined;
      throw error;
    },
  ));
}

function run(index: number): Exports {
  const chunk = chunks[index]!;
  if (!chunk.exports) chunk.factory!(run, (chunk.exports = {}));
  return chunk.exports;
}

async function load(tag: string): Promise<void> {
  const needed = needs.get(tag)!;
  // All of them settle first, or the next try could wait for a request that is about to fail.
  const failure = (await Promise.allSettled(needed.map(fetchChunk))).find((one) => one.status === 'rejected');
  if (failure) throw new Error(`<${tag}> did not load. ${failure.reason}`);
  run(needed[0]!);
}

/** Starts to load the tags on and in some nodes, each once. */
function loadIn(nodes: Node[]): Promise<void>[] {
  const tags = new Set<string>();
  for (const node of nodes as Partial<Element>[]) {
    if (node.matches?.(undefinedTags)) tags.add(node.localName!);
    for (const { localName } of node.querySelectorAll?.(undefinedTags) ?? []) tags.add(localName);
  }
  return [...tags].map(load);
}

function loadOrReport(nodes: Node[]): void {
  for (const loading of loadIn(nodes)) loading.catch((error: unknown) => console.error(error));
}

let observer: MutationObserver | undefined;

function watch(root: Node): void {
  observer ??= new MutationObserver((records) =>
    loadOrReport(records.flatMap(({ addedNodes }) => [...addedNodes])),
  );
  observer.observe(root, { childList: true, subtree: true });
}

/**
 * Loads the elements in a shadow root, now and as more appear there. It resolves when those that are there now
 * are defined, and rejects if one of them did not load.
 */
export async function discover(root: Document | DocumentFragment | Element): Promise<void> {
  if (!root?.querySelectorAll)
    throw new TypeError('discover() takes a shadow root, an element or a document.');
  watch(root);
  await Promise.all(loadIn([root]));
}

if (globalThis.document) {
  watch(document);
  loadOrReport([document]);
}
