// No package: small classes with #private fields, in a hot loop.
import type { Program } from '../program';

const STEP = 0.001;
const STEPS = 20_000;

class Vector {
  constructor(
    readonly x: number,
    readonly y: number,
  ) {}

  plus(other: Vector, share: number): Vector {
    return new Vector(this.x + share * other.x, this.y + share * other.y);
  }
}

class Star {
  readonly #at: Vector;
  readonly #mass: number;

  constructor(at: Vector, mass: number) {
    this.#at = at;
    this.#mass = mass;
  }

  pullOn(point: Vector): Vector {
    const { x, y } = this.#at.plus(point, -1);
    const square = x * x + y * y + 0.01;
    const share = this.#mass / (square * Math.sqrt(square));
    return new Vector(share * x, share * y);
  }
}

const stars = Array.from(
  { length: 12 },
  (_, i) => new Star(new Vector(Math.cos(i + 0.5), Math.sin(i + 0.5)), 0.1 + i / 100),
);

export function landingOf(launch: number): number {
  let [at, speed] = [new Vector(2.5, 0.5), new Vector(0.1, 0.5 + launch / 1e4)];
  for (let i = 0; i < STEPS; i++) {
    for (const star of stars) speed = speed.plus(star.pullOn(at), STEP);
    at = at.plus(speed, STEP);
  }
  return at.x;
}

/** Its result, and the milliseconds that it took. */
export function timed(launch: number): [number, number] {
  const started = performance.now();
  return [landingOf(launch), performance.now() - started];
}

export default {
  itemsASecond: 500,
  itemAt: (index) => index,
  make: () => landingOf,
} satisfies Program<number>;
