import type { Topic } from '../case';
import failures from './containers/failures';
import matching from './containers/matching';
import printing from './containers/printing';
import scalars from './containers/scalars';
import truth from './containers/truth';
import variables from './containers/variables';
import closures from './hyper/closures';
import results from './hyper/results';
import buffer from './iterator-core/buffer';
import protocol from './iterator-core/protocol';
import arrays from './lists/arrays';
import hashes from './lists/hashes';
import hyperOperators from './lists/hyper-operators';
import laziness from './lists/laziness';
import lists from './lists/lists';
import loops from './lists/loops';
import methods from './lists/methods';
import operations from './lists/operations';
import ranges from './lists/ranges';
import reducing from './lists/reducing';
import reshaping from './lists/reshaping';
import selecting from './lists/selecting';
import seqs from './lists/seqs';
import subscripts from './lists/subscripts';
import binding from './signatures/binding';
import dispatch from './signatures/dispatch';
import introspection from './signatures/introspection';
import signatureMethods from './signatures/methods';
import routines from './signatures/routines';
import slurpies from './signatures/slurpies';
import types from './signatures/types';

export const TOPICS: Topic[] = [
  protocol,
  buffer,
  scalars,
  variables,
  truth,
  failures,
  matching,
  printing,
  lists,
  arrays,
  seqs,
  laziness,
  loops,
  ranges,
  operations,
  hashes,
  selecting,
  reshaping,
  reducing,
  methods,
  subscripts,
  hyperOperators,
  binding,
  slurpies,
  routines,
  dispatch,
  types,
  signatureMethods,
  introspection,
  results,
  closures,
];
