import { smartmatch } from '@rakuish/containers';
import { KIND, passed } from '@rakuish/containers/internal';
import { NamedArgs } from '../arguments/arguments';

/** The values that a routine's generated code uses. Users' values enter it in no other way. */
export class Constants {
  readonly byName: Record<string, unknown> = { KIND, NamedArgs, smartmatch, passed };
  private count = 0;

  /** The variable that holds `value`. `role` is this library's word for what it is. */
  name(role: string, value: unknown): string {
    const name = `${role}${this.count++}`;
    this.byName[name] = value;
    return name;
  }
}
