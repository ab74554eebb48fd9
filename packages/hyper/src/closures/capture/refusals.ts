import { notSendable, REMEDIES, type Refusal } from '../../errors';
import { NoInspector } from '../inspect/inspector';
import type { LoadingPolicy } from '../packages/loading-policy';
import { isFunction } from '../../reflection';
import type { Path } from '../transfer/path';
import type { Node } from '../transfer/wire';
import { blameFor, textFor, type Blame } from './blame';

interface Refused {
  value: unknown;
  path: Path;
  refusal: Refusal;
  node: Extract<Node, { type: 'refused' }>;
  /** Worked out when first needed, as it can mean reading a source map. */
  blame?: Blame;
}

/** A package's reason would be in its own inner terms. */
const INNER_REASON = 'it holds something that stays in its thread, such as a stream, a timer or native state';

function blameOf(refused: Refused): Blame {
  refused.blame ??= blameFor(refused.path, refused.value);
  return refused.blame;
}

/** The values that cannot be copied. Whether that is an error is known only once all have been looked at. */
export class Refusals {
  private readonly refused = new Map<number, Refused>();

  add(id: number, value: unknown, path: Path, refusal: Refusal): Node {
    const node = { type: 'refused' as const, message: '', isCallable: isFunction(value) };
    this.refused.set(id, { value, path, refusal, node });
    return node;
  }

  withdraw(id: number): void {
    this.refused.delete(id);
  }

  get isInPackage(): boolean {
    return [...this.refused.values()].some((refused) => blameOf(refused).owners.length > 0);
  }

  /** A worker that loads a package for itself has such values of its own. */
  suggestLoading(loading: LoadingPolicy): void {
    for (const refused of this.refused.values())
      for (const owner of blameOf(refused).owners) if (owner.kind === 'package') loading.want(owner, 'live');
  }

  /** Throws for what a callback names itself. What it only reaches, such as an unused method's socket, fails if it is used. */
  settle(): void {
    for (const refused of this.refused.values()) {
      const { path, refusal, node } = refused;
      const blame = blameOf(refused);
      const isBlind = refusal instanceof NoInspector;
      const error =
        blame.owners.length && !isBlind
          ? notSendable(textFor(blame), INNER_REASON, REMEDIES.inPackage)
          : notSendable(textFor(blame), refusal.message, refusal.remedy);
      if (path.isDirect || isBlind) throw error;
      node.message = error.message;
    }
  }
}
