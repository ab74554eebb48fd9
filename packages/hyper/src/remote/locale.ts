// A thread cannot take on another process's time zone or locale, so code that depends on one needs the same on both machines.
import { RakuError } from '@rakuish/containers';

export interface Locale {
  timeZone?: string;
  locale?: string;
}

const USES_ZONE =
  /new Date\([^)]*,|\.[gs]et(?:FullYear|Month|Date|Day|Hours|Minutes|TimezoneOffset)\(|\.to(?:Date|Time|Locale(?:Date|Time)?)String\(|DateTimeFormat|Date\.parse\(|new Date\(\s*[^\s)\d]/;
const USES_LOCALE = /(?:\.toLocale\w+|\bIntl\.\w+)\(\s*(?:\)|undefined)|\.localeCompare\([^,)]*\)/;

/** Those of this process's that some code shows itself to use, by its text or by the built-ins that it holds. */
export function localeFor(texts: readonly string[], holds: (builtIn: object) => boolean): Locale {
  const usesZone = holds(Date.parse) || texts.some((text) => USES_ZONE.test(text));
  const usesLocale = texts.some((text) => USES_LOCALE.test(text));
  if (!usesZone && !usesLocale) return {};
  const { timeZone, locale } = new Intl.DateTimeFormat().resolvedOptions();
  return { timeZone: usesZone ? timeZone : undefined, locale: usesLocale ? locale : undefined };
}

export function checkLocale(wanted: Locale): void {
  if (!wanted.timeZone && !wanted.locale) return;
  const own = new Intl.DateTimeFormat().resolvedOptions();
  const settings = [
    ['time zone', 'TZ', wanted.timeZone, own.timeZone],
    ['locale', 'LC_ALL', wanted.locale, own.locale],
  ];
  for (const [what, variable, theirs, ours] of settings) {
    if (theirs === undefined || theirs === ours) continue;
    const problem = `A callback may depend on the ${what}, which is ${theirs} for the caller and ${ours} on a worker`;
    throw new RakuError('X::Cluster::Locale', `${problem}. Start both with the same ${variable}`);
  }
}
