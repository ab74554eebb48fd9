import { ObjectId } from 'bson';
import { customAlphabet, nanoid } from 'nanoid';
import { v1, v4, v7 } from 'uuid';

const code = customAlphabet('abcdefgh', 24);
const ids = () => [nanoid(), code(), v1(), v4(), v7(), new ObjectId().toHexString()];

export default function distinct(run) {
  const made = run(Array(600).fill(0), { batch: 20 }).map(ids).toArray();
  return new Set([...made.flat(), ...ids()]).size;
}
