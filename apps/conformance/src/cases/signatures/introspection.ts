import { Any, coerce, Int, Positional, smartmatch, Str, UInt } from '@rakuish/containers';
import {
  captureParam,
  named,
  optional,
  param,
  signature,
  slurpy,
  slurpyNamed,
  sub,
  type Parameter,
  type ParameterSpec,
} from '@rakuish/signatures';
import { differs, each, same, topic, type Sample } from '../../case';

const SIGNATURES: [raku: string, parameters: ParameterSpec[]][] = [
  ['', []],
  ['Any $', [Any]],
  ['Int $', [Int]],
  ['Int:D $', [Int.D]],
  ['UInt $', [UInt]],
  ['1', [1]],
  ['Int(Str) $', [coerce(Int, { from: Str })]],
  ['Str $', [Str]],
  ['Int $?', [optional(Int)]],
  ['Int $ is rw', [param(Int, { is: 'rw' })]],
  ['Int $, Str $', [Int, Str]],
  ['Any $, Any $?', [Any, optional()]],
  ['Int $, *@', [Int, slurpy()]],
  ['*@', [slurpy()]],
  ['|', [captureParam()]],
  [':$a', [named('a')]],
  ['Int :$a!', [named('a', Int, { required: true })]],
  [':a(:$b)', [named('b', Any, { aliases: ['a'] })]],
  ['*%', [slurpyNamed()]],
  ['@ (Int $)', [param(Positional, { unpack: [Int] })]],
  ['@ (Any $)', [param(Positional, { unpack: [Any] })]],
];

const PARAMETERS: Sample<Parameter>[] = [
  ['Int $a', () => param(Int)],
  ['Int:D $a', () => param(Int.D)],
  ['Str:U $a?', () => optional(Str.U)],
  ['Int $a = 3', () => optional(Int, { default: 3 })],
  ['Int $a is rw', () => param(Int, { is: 'rw' })],
  ['Int $a is copy', () => param(Int, { is: 'copy' })],
  ['Int $a is raw', () => param(Int, { is: 'raw' })],
  ['@a', () => param(Positional)],
  ['Int :$a', () => named('a', Int)],
  ['Int :b(:$a)!', () => named('a', Int, { aliases: ['b'], required: true })],
  ['*@a', () => slurpy()],
  ['*%a', () => slurpyNamed()],
  ['|a', () => captureParam()],
];

export default topic(
  'signatures',
  'introspection',
  SIGNATURES.filter(([wide]) => wide !== '*@').map(([wide, parameters]) =>
    same(
      `(${SIGNATURES.map(([narrow]) => `:(${narrow})`).join(', ')}).grep({ $_ ~~ :(${wide}) }, :k).List`,
      () =>
        SIGNATURES.flatMap(([, narrow], i) =>
          smartmatch(signature(...narrow), signature(...parameters)) ? [i] : [],
        ),
    ),
  ),
  same('(:(Int $, *@) ~~ :(*@), :(|) ~~ :(*@))', () =>
    [signature(Int, slurpy()), signature(captureParam())].map((narrow) =>
      smartmatch(narrow, signature(slurpy())),
    ),
  ),
  differs(
    ':(:$a) ~~ :(*@)',
    () => smartmatch(signature(named('a')), signature(slurpy())),
    'Bool::False',
    'A slurpy array takes no named argument.',
  ),
  each(
    PARAMETERS,
    'given :(§).params[0] { (.optional, .positional, .named, .slurpy, .capture, .named_names) }',
    (p) => [p.optional, p.positional, p.named, p.slurpy, p.capture, p.namedNames],
  ),
  each(
    PARAMETERS,
    'given :(§).params[0] { (.rw, .copy, .raw, .readonly, .sigil, .modifier, .default.defined) }',
    (p) => [p.rw, p.copy, p.raw, p.readonly, p.sigil, p.modifier, !!p.default],
  ),
  same(':(Int $a = 3).params[0].default.()', () => optional(Int, { default: 3 }).default?.()),
  same(':(1).params[0].constraint_list', () => param(1).constraints),
  same(':(UInt $).params[0].nominal_type', () => param(UInt).nominalType),
  same(':(Int(Str) $).params[0].coerce_type', () => param(coerce(Int, { from: Str })).coerceType),
  same(
    ':(@ (Int $, Str $)).params[0].sub_signature.arity',
    () => param(Positional, { unpack: [Int, Str] }).subSignature?.arity,
  ),
  same('(sub (--> Int) { }.returns, sub { }.returns)', () => [
    sub([], () => 1, { returns: Int }).returns,
    sub([], () => 1).returns,
  ]),
);
