import type { Elements } from '../core/types';
import { Adaptor } from '../iterators/adaptor';

class LazyMark extends Adaptor {
  constructor(private readonly source: Elements) {
    super([source]);
  }

  protected produce(): unknown {
    return this.take(this.source);
  }

  override isLazy(): boolean {
    return this.open.length > 0;
  }
}

export function lazy(elements: Elements): Elements {
  return elements.isLazy() ? elements : new LazyMark(elements);
}
