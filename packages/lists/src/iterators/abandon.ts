/** Closes `source` on the way out of `error`, which matters more than any error from closing. */
export function abandon(source: { close(): unknown }, error: unknown): never {
  try {
    source.close();
  } catch {
    throw error;
  }
  throw error;
}
