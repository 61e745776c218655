const MAX_BYTES = 1024 * 1024;

// JSON starts with an ASCII character, so UTF-16 shows by a zero byte even without a byte-order mark.
function encodingOf([first, second]: Uint8Array): string {
  if (first === 0xfe || first === 0) return 'utf-16be';
  return first === 0xff || second === 0 ? 'utf-16le' : 'utf-8';
}

/** Reads a JSON file as text, and stops as soon as it proves too large. */
export async function fetchText(url: URL, options: RequestInit): Promise<string> {
  const response = await fetch(url, options);
  if (!response.ok) throw new Error(`The server answered ${response.status}`);
  const reader = response.body?.getReader();
  const chunks = [];
  let size = 0;
  for (let chunk; (chunk = (await reader?.read())?.value); chunks.push(chunk)) {
    size += chunk.length;
    if (size > MAX_BYTES) throw new Error('The file is over the limit of 1 MiB');
  }
  const bytes = new Uint8Array(await new Blob(chunks).arrayBuffer());
  try {
    return new TextDecoder(encodingOf(bytes), { fatal: true }).decode(bytes);
  } catch {
    throw new Error('The file is not in UTF-8 or UTF-16');
  }
}
