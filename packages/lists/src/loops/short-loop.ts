const FIRST_PERIOD = 128;
const LONGEST_PERIOD = 2 ** 15;
const AGREEING_SAMPLES = 4;

/**
 * A loop for short arrays, where computing a key would cost more than the work. A loop is right for any chain of
 * its shape, and fastest for the callbacks that it has seen; so the key is only sampled, and when the samples settle
 * on other callbacks, these get a fresh loop. Each change halves the rate, so no pattern of calls can thrash it.
 */
export class ShortLoop<Loop> {
  loop: Loop | undefined = undefined;
  /** Runs until the next sample. */
  countdown = FIRST_PERIOD;
  private period = FIRST_PERIOD;
  private key: string | undefined = undefined;
  private streak = 0;

  sample(key: string | undefined, generate: () => Loop | undefined): void {
    this.streak = key === this.key ? this.streak + 1 : 1;
    this.key = key;
    if (this.streak === AGREEING_SAMPLES) {
      this.loop = generate();
      this.period = Math.min(2 * this.period, LONGEST_PERIOD);
    }
    // An odd step, so that the samples do not keep falling on one of several chains that take turns.
    this.countdown = this.period + 1;
  }
}
