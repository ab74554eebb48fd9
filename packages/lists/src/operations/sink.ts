import type { Elements } from '../elements';
import { abandon } from '../iterators/abandon';

export function sink(elements: Elements): void {
  try {
    elements.sinkAll();
  } catch (error) {
    abandon(elements, error);
  }
}
