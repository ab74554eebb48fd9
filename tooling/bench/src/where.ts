/** From the line that `RAKUISH_TRACE` prints: where a run's items went. */
export function whereFrom(trace: string): string {
  const [, here = 0, there = 0] = (
    /(\d+) items on the calling thread, (\d+) on workers/.exec(trace) ?? []
  ).map(Number);
  return `${Math.round((100 * there) / (here + there))}% on workers`;
}

/** The same for a run in this process. */
export async function whereItRuns(run: () => unknown): Promise<string> {
  const write = process.stderr.write.bind(process.stderr);
  let trace = '';
  process.stderr.write = (text) => !!(trace += String(text));
  process.env.RAKUISH_TRACE = '1';
  try {
    await run();
  } finally {
    delete process.env.RAKUISH_TRACE;
    process.stderr.write = write;
  }
  return whereFrom(trace);
}
