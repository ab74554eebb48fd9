declare module 'lazy.js' {
  interface Sequence<T> {
    map<U>(fn: (value: T) => U): Sequence<U>;
    filter(fn: (value: T) => boolean): Sequence<T>;
    reduce<A>(fn: (acc: A, value: T) => A, start: A): A;
    find(fn: (value: T) => boolean): T | undefined;
    take(count: number): Sequence<T>;
    chunk(size: number): Sequence<T[]>;
    flatten(): Sequence<T extends (infer U)[] ? U : T>;
    uniq(): Sequence<T>;
    sum(): number;
    toArray(): T[];
  }
  export default function Lazy<T>(source: T[]): Sequence<T>;
}

declare module 'typed-function' {
  interface Typed {
    (name: string, signatures: Record<string, (...args: never[]) => unknown>): (...args: unknown[]) => number;
    create(): Typed;
    addTypes(types: { name: string; test(value: unknown): boolean }[]): void;
  }
  const typed: Typed;
  export default typed;
}
