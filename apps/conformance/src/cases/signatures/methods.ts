import { Any, Cool, Int, Str } from '@rakuish/containers';
import { dispatcher, multiMethod, optional, slurpy, sub, type ParameterSpec } from '@rakuish/signatures';
import { same, topic } from '../../case';

const LISTS: [raku: string, parameters: ParameterSpec[]][] = [
  ['Int $', [Int]],
  ['Any $', [Any]],
  ['Str $', [Str]],
  ['Int $ where 1', [Int.where(1)]],
  ['Cool $, $?', [Cool, optional()]],
  ['Int $, *@', [Int, slurpy()]],
];

/** Three classes, each below the one before. */
function family() {
  class A {
    declare m: (value: unknown) => unknown;
  }
  class B extends A {}
  class C extends B {}
  return { A, B, C };
}

const says = (parameter: typeof Any, text: string) => sub([parameter], () => text);
const goesOn = (text: string) => sub([Int, dispatcher<string>()], (_, next) => text + next.callsame());

export default topic(
  'signatures',
  'methods',
  LISTS.flatMap(([above, ofA]) =>
    LISTS.map(([below, ofB]) =>
      same(
        `my class A { multi method m(${above}) { 'A' } }; my class B is A { multi method m(${below}) { 'B' } }; B.new.m(1)`,
        () => {
          const { A, B } = family();
          multiMethod(
            A,
            'm',
            sub(ofA, () => 'A'),
          );
          multiMethod(
            B,
            'm',
            sub(ofB, () => 'B'),
          );
          return new B().m(1);
        },
      ),
    ),
  ),
  same(
    `my class A { multi method m(Int) { 'A' } }; my class B is A { multi method m(Int) { 'B' ~ callsame } }; my class C is B { }; (C.new.m(1), A.new.m(1))`,
    () => {
      const { A, B, C } = family();
      multiMethod(A, 'm', says(Int, 'A'));
      multiMethod(B, 'm', goesOn('B'));
      return [new C().m(1), new A().m(1)];
    },
  ),
  same(
    `my class A { method m($) { 'A' } }; my class B is A { multi method m(Int) { 'B' ~ callsame } }; B.new.m(1)`,
    () => {
      const { A, B } = family();
      A.prototype.m = () => 'A';
      multiMethod(B, 'm', goesOn('B'));
      return new B().m(1);
    },
  ),
  same(
    `my class A { method m($) { 'A' } }; my class B is A { multi method m(Int) { 'B' } }; B.new.m('a')`,
    () => {
      const { A, B } = family();
      A.prototype.m = () => 'A';
      multiMethod(B, 'm', says(Int, 'B'));
      return new B().m('a');
    },
  ),
  same(
    `my class A { multi method m(Str) { 'A' } }; my class B is A { method m($) { 'B' } }; my class C is B { multi method m(Int) { 'C' } }; C.new.m('a')`,
    () => {
      const { A, B, C } = family();
      multiMethod(A, 'm', says(Str, 'A'));
      B.prototype.m = () => 'B';
      multiMethod(C, 'm', says(Int, 'C'));
      return new C().m('a');
    },
  ),
  same(
    `my class A { multi method m(Int) { 'A' } }; my class B is A { proto method m($) {*}; multi method m(Str) { 'B' } }; B.new.m(1)`,
    () => {
      const { A, B } = family();
      multiMethod(A, 'm', says(Int, 'A'));
      multiMethod(B, { name: 'm', proto: [Any] }, says(Str, 'B'));
      return new B().m(1);
    },
  ),
  same(
    `my class A { multi method m(Str) { samewith(1) }; multi method m(Int) { 'A' } }; my class B is A { multi method m(Int) { 'B' } }; B.new.m('a')`,
    () => {
      const { A, B } = family();
      multiMethod(
        A,
        'm',
        sub([Str, dispatcher()], (_, next) => next.samewith(1)),
        says(Int, 'A'),
      );
      multiMethod(B, 'm', says(Int, 'B'));
      return new B().m('a');
    },
  ),
);
