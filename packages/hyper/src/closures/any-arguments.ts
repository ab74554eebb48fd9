/** A function with more parameters than this does not get them all from `anyArguments`. */
export const MOST_ARGUMENTS = 32;

const anything: object = new Proxy(
  {},
  {
    get(_, key) {
      if (key === Symbol.toPrimitive) return () => 0;
      return key === Symbol.iterator ? () => anyArguments().values() : anything;
    },
  },
);

/** Arguments that any pattern can take apart, and that set off no default. */
export const anyArguments = (): unknown[] => Array<object>(MOST_ARGUMENTS).fill(anything);
