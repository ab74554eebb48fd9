import type { Script } from '../inspect/scripts';
import type { LoadingPolicy } from '../packages/loading-policy';
import { originOf, originOfScript } from '../packages/origin';
import type { Analysis } from '../source/analysis';
import { ANY_RANDOM } from '../source/randomness';
import type { Path } from '../transfer/path';
import { blameFor } from './blame';
import { signsOf } from './generator-signs';

/** Thrown to drop a capture that is under way, because a package is too large to go on copying. */
export class StartOver extends Error {}

/** How much of the installed packages' code is copied before loading them is tried. */
const MOST_FUNCTIONS = 2000;
const MOST_CHARACTERS = 1_500_000;

const randomScripts = new WeakMap<Script, boolean>();

function mentionsRandom(script: Script): boolean {
  if (!randomScripts.has(script)) randomScripts.set(script, ANY_RANDOM.test(script.source));
  return randomScripts.get(script) ?? false;
}

/** Looks at the code being copied for reasons to have workers load its package instead. */
export class LoadAdvisor {
  private asked = 0;
  private functions = 0;
  private characters = 0;

  constructor(private readonly loading: LoadingPolicy) {}

  note(fn: object, analysis: Analysis, script: Script, path: Path): void {
    const { loading } = this;
    const installed = originOfScript(script);
    if (installed.kind === 'package') {
      loading.noteCopied(installed);
      this.noteSize(fn, analysis, script, path);
    }
    const { drawsRandom, drawsSecurely } = signsOf(analysis);
    if (!drawsRandom && !analysis.counters.length) return;
    const origin = originOf(fn, script);
    if (origin.kind !== 'package') return;
    if (drawsSecurely || analysis.pools.length) loading.noteRandom(origin, analysis.pools);
    else if (analysis.counters.length && mentionsRandom(script)) loading.suspectSeed(origin);
  }

  /** The packages on the way from the user's code are the ones to load, with all that they stand on. */
  private noteSize(fn: object, analysis: Analysis, script: Script, path: Path): void {
    this.functions++;
    this.characters += analysis.text.length;
    if (
      this.functions < MOST_FUNCTIONS &&
      this.characters < MOST_CHARACTERS &&
      script.length < MOST_CHARACTERS
    )
      return;
    // Finding the package is not free, and one that could not be loaded is still being copied.
    if (this.asked++ % 100) return;
    const entered = blameFor(path, fn).owners.filter((owner) => owner.kind === 'package');
    if (entered.filter((owner) => this.loading.want(owner, 'large')).length) throw new StartOver();
  }
}
