import { writeSync } from 'node:fs';

const STDERR = 2;
const QUIET_MS = 1000;
const REFRESH_MS = 200;

/** A line on the terminal that counts what has been read, once the work has proved long. */
export class Progress {
  private readonly started = performance.now();
  private due = this.started + QUIET_MS;
  private isShown = false;

  update(count: number): void {
    const now = performance.now();
    if (now < this.due) return;
    this.due = now + REFRESH_MS;
    this.isShown = true;
    const rate = Math.round((count * 1000) / (now - this.started));
    writeSync(
      STDERR,
      `\r${count.toLocaleString('en')} lines read, ${rate.toLocaleString('en')} a second\x1b[K`,
    );
  }

  clear(): void {
    if (this.isShown) writeSync(STDERR, '\r\x1b[K');
    this.isShown = false;
  }
}
