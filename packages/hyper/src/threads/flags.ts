const TAKES_VALUE =
  /^(-r|--require|--import|--(experimental-)?loader|-C|--conditions|--disable-warning)(=|$)/;
const STANDS_ALONE =
  /^--(no-warnings|no-deprecation|enable-source-maps|preserve-symlinks|experimental-(strip|transform)-types)$/;

/** Under the permission model, a thread that is given any flags or environment of its own can lose the restrictions. */
export const mustInherit = (): boolean => process.permission !== undefined;

/** The flags that tell Node how to load modules, which tasks need too. A worker refuses many of the others. */
export function loaderFlags(): string[] {
  return process.execArgv.filter((flag, i, all) => {
    const previous = all[i - 1] ?? '';
    const isValue = TAKES_VALUE.test(previous) && !previous.includes('=');
    return TAKES_VALUE.test(flag) || STANDS_ALONE.test(flag) || isValue;
  });
}
