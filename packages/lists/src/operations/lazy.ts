import type { Elements } from '../elements';
import { Resumable } from '../iterators/adaptor';

export function lazy(elements: Elements): Elements {
  return new Resumable(
    [elements],
    (take) => take(elements),
    () => true,
  );
}
