// What the commands' options share.
import { InvalidArgumentError, Option } from 'commander';

export const wholeNumber =
  (least: number) =>
  (text: string): number => {
    if (/^\d+$/.test(text) && Number.isSafeInteger(+text) && +text >= least) return +text;
    throw new InvalidArgumentError(`Expected a whole number from ${least} up.`);
  };

export const examples = (...commands: string[]): string =>
  `\nExamples:\n${commands.map((command) => `  rakuish ${command}`).join('\n')}`;

export const importOption = (): Option =>
  new Option(
    '--import <[name=]module>',
    "put a module's exports in scope, or the module under a name; may be repeated",
  ).argParser((module, earlier: string[] = []) => [...earlier, module]);
