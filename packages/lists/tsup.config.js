import { library } from '../../tooling/config/tsup.js';

// Members that nothing outside this package's own files uses: not generated code, not hyper, not another installed
// copy. No user's minifier can shorten them, and the size budget needs it.
const PRIVATE = `
  admit admitAll applyOwn contain countdown created deletions defer draw elements extend fail fallback
  failure fuel hole interner interpret isHot isLazyFrame isPure isShared isSimple known lastHead laziness listOf moves
  needElement obey others paused period produced puller put refill sample shape shortLoop slips slotAt slots
  create frame last loop over reifyAll reifyUntilLazy stage steer
  sprint kind numeric position raw take streak table untilLazy warmUp below depth seen setUp atEnd always more results like`;

export default library(['index', 'node', 'internal'], {
  esbuildOptions(options) {
    // With `sideEffects: false` honoured, esbuild would skip family/members.ts, which ties the knot.
    options.ignoreAnnotations = true;
    options.mangleProps = new RegExp(`^(${PRIVATE.trim().split(/\s+/).join('|')})$`);
  },
});
