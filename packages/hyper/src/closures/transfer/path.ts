/** How a value was reached. */
export interface Path {
  /** At the root a role, such as "an item"; otherwise a key or a variable. Empty for a part that has no name. */
  label: PropertyKey;
  parent?: Path;
  /** The object that has the key, or the function that names the variable. */
  holder?: object;
  isVariable?: boolean;
  /** Whether the callback names it itself. What it reaches only through other values, it may never use. */
  isDirect?: boolean;
}

export const step = (parent: Path, holder: object, label: PropertyKey = ''): Path => ({
  label,
  parent,
  holder,
});

/** From the root to `path`. */
export function stepsTo(path: Path): Path[] {
  const steps = [];
  for (let each: Path | undefined = path; each; each = each.parent) steps.push(each);
  return steps.reverse();
}

const MOST_KEYS = 6;

/** The last variable, or the role, and the keys after it. */
export function textOf(steps: Path[]): string {
  const named = steps.slice(
    Math.max(
      0,
      steps.findLastIndex(({ isVariable }) => isVariable),
    ),
  );
  const [root, ...keys] = named.map(({ label }) => String(label)).filter(Boolean);
  return [root, ...(keys.length > MOST_KEYS ? ['…', ...keys.slice(1 - MOST_KEYS)] : keys)].join('.');
}
