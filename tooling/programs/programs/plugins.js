import 'reflect-metadata';
import { enableMapSet, produce } from 'immer';

enableMapSet();
class Route {}
Reflect.defineMetadata('path', '/home', Route);

export default (run) =>
  run(['a', 'b'])
    .map((key) =>
      produce(new Map(), (draft) => void draft.set(key, Reflect.getMetadata('path', Route))).get(key),
    )
    .toArray();
