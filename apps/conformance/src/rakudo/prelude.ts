/** Marks an answer among whatever else a snippet prints. */
export const MARK = '=> ';

/** Reads a snippet a line, and prints an answer a line. It mirrors answer.ts and fixtures.ts. */
export const PRELUDE = String.raw`
use MONKEY-SEE-NO-EVAL;
class Count does Iterator { has $!last = 0; method pull-one { $!last < 3 ?? ++$!last !! IterationEnd } }
class Animal {}; class Dog is Animal {}; class Stone {}
subset Even of Int where { .defined && $_ %% 2 };

sub show(Mu \result) {
    my Mu \value = result<>;
    value.exception.throw if value.WHAT =:= Failure && value.DEFINITE && (value.handled = True);
    value.DEFINITE && Iterable.ACCEPTS(value.WHAT) && !Range.ACCEPTS(value.WHAT) && value.is-lazy
        ?? 'lazy ' ~ value.head(6).List.raku
        !! value.raku
}

sub outcome(&step) {
    CATCH { default { return .^name ~~ /^ 'X::' [Multi | Cannot | OutOfRange | 'TypeCheck::Assignment']/ ?? .^name !! 'error' } }
    show(step())
}

sub answer(Str $code) {
    # A stray next or last would act on the loop below, and shift every later answer.
    CONTROL { when CX::Warn { .resume }; when CX::Next | CX::Last | CX::Redo { return 'throws X::ControlFlow' } }
    CATCH { default { return 'throws ' ~ .^name.subst(/'+{' .*/, '') } }
    show(EVAL $code)
}

$*OUT.out-buffer = False;
say '${MARK}', answer($_).subst("\n", '\n', :g) for $*IN.lines;
`;
