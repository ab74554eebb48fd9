// Makes callbacks on the calling thread behave as on a worker: they see the program's state as it was when the run
// started, and leave neither it nor their items changed.
import { capturedWrite, itemWrite } from '../../errors';
import type { Guard, Outcome, Promising, Work } from '../../executor';
import { isObject, prototypeOf } from '../../reflection';
import { blameFor, foreignOwnerOf, textFor } from '../capture/blame';
import { callbacksIn } from '../capture/calls';
import { inspecting } from '../inspect/inspector';
import { isPackagesKey } from '../packages/own-keys';
import type { AddressBook } from '../transfer/address-book';
import { ItemWatch, type Borders } from '../watch/items';
import { PlainWatchers } from '../watch/plain';
import type { Difference } from '../watch/watched';
import { changeTestFor } from './item-uses';
import { promiseFrom } from './promises';
import { Reach, type Reached } from './reach';
import { changedAmong } from './variables';

export class StateGuard implements Guard, Borders {
  readonly hasTask: boolean;
  readonly noteItem: ((item: unknown) => void) | undefined;
  private readonly reach: Reach;
  private readonly foreignPrototypes = new Map<object | null, boolean>([[Object.prototype, false]]);
  /** Bring back what other code has changed, once the callbacks have had their turn. */
  private readonly setAside: (() => void)[] = [];
  private readonly plain = new PlainWatchers();
  private write: Error | undefined;
  private items: ItemWatch | undefined;

  /** Call it within `inspecting`. */
  constructor(
    private readonly work: Work,
    addressBook: AddressBook,
  ) {
    const reach = new Reach(callbacksIn(work), addressBook);
    reach.addSurroundings();
    this.reach = reach;
    this.hasTask = reach.hasTask;
    const mayChange = changeTestFor(work);
    this.noteItem =
      mayChange &&
      ((item) => {
        if (!isObject(item) || !mayChange(item)) return;
        this.items ??= new ItemWatch(this, this.plain);
        this.items.add(item);
      });
  }

  get packages(): string[] {
    return Array.from(this.reach.packages, ({ name }) => name);
  }

  givesPromises(): Promising {
    const { code, foreignFunctions } = this.reach;
    return inspecting(() =>
      promiseFrom(
        this.work.steps.map(({ fn }) => fn),
        code.functions,
        foreignFunctions,
      ),
    );
  }

  enter(): void {
    const { objects, code } = this.reach;
    inspecting(() => {
      for (const [variable] of changedAmong(code.neighbours)) code.neighbours.delete(variable);
      for (const [variable, now] of changedAmong(code.variables)) {
        variable.write(variable.first);
        this.setAside.push(() => variable.write(now));
      }
      this.items?.forgiveChanges();
      for (const { watched, role } of this.reach.changed()) {
        if (role === 'named') {
          const now = watched.read();
          watched.restore(watched.held);
          this.setAside.push(() => watched.restore(now));
        } else objects.delete(watched.value);
      }
    });
  }

  leave(): void {
    const { variables, neighbours } = this.reach.code;
    inspecting(() => {
      for (const [variable] of changedAmong([...variables, ...neighbours])) {
        if (variable.confirm?.() === false) neighbours.delete(variable);
        else {
          this.write ??= capturedWrite(variable.label());
          variable.write(variable.first);
        }
      }
      for (const reached of this.reach.changed()) this.judge(reached);
      this.items?.noteChanges();
      for (const bringBack of this.setAside.splice(0)) bringBack();
    });
  }

  settle(outcome: Outcome): Error | undefined {
    const { items } = this;
    this.items = undefined;
    const hasChanged = items?.undo(outcome);
    // `forEach` has no results, so a change to its item could only be meant for the original.
    if (hasChanged && this.work.steps[0]?.kind === 'each') this.write ??= itemWrite();
    return this.write;
  }

  isCaptured(value: object): boolean {
    return this.reach.isNamed(value);
  }

  isForeign(value: object): boolean {
    const prototype = prototypeOf(value);
    if (!this.foreignPrototypes.has(prototype))
      this.foreignPrototypes.set(prototype, !!foreignOwnerOf(value));
    return this.foreignPrototypes.get(prototype) ?? false;
  }

  private judge({ watched, path, role }: Reached): void {
    const now = watched.read();
    const own = [...this.reach.code.functions.values()];
    const isPackages = ([change, key]: Difference): boolean => {
      if (role === 'held')
        return (
          change !== 'overwritten' || !own.some(({ analysis }) => analysis.assignedKeys.has(String(key)))
        );
      if (role === 'collector') return change === 'filled in' || change === 'added';
      return change !== 'added' && isPackagesKey(watched.value, key, own);
    };
    const write = watched.differencesOf(now).find((difference) => !isPackages(difference));
    if (!write) {
      watched.held = now;
      return;
    }
    const [change, key] = write;
    const blame = blameFor(path, watched.value);
    const hasKey = change === 'overwritten' && typeof key === 'string' && !blame.owners.length;
    this.write ??= capturedWrite(hasKey ? `${textFor(blame)}.${key}` : textFor(blame));
    watched.restore(watched.held);
  }
}
