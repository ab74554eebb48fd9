/** Counts on standard error, if that is a terminal. Call the result once for each of `total` steps. */
export function progress(label: string, total: number): () => void {
  let done = 0;
  return () => {
    if (!process.stderr.isTTY) return;
    process.stderr.write(++done < total ? `\r${label} ${done}/${total}` : '\r\x1b[K');
  };
}
