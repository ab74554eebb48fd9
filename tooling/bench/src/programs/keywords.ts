// The commonest words of each text, with lodash.
import _ from 'lodash';
import { words, type Program } from '../program';

export default {
  itemsASecond: 4000,
  itemAt: (index) => words(index, 300),
  make: () => (text) => _.sortBy(_.toPairs(_.countBy(_.words(text), (word) => _.startCase(word))), 1).join(),
} satisfies Program<string>;
