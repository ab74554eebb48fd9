import Ajv from 'ajv';
import { z } from 'zod';

z.config({ customError: ({ code }) => `bad: ${code}` });
const Order = z.object({ sku: z.string().min(2), count: z.number().default(1) });
const hasSku = new Ajv().compile({ type: 'object', required: ['sku'] });

function check(order) {
  try {
    Order.parse(order);
    return 'fine';
  } catch (error) {
    return [error instanceof z.ZodError, error.issues[0].message, hasSku(order) || hasSku.errors[0].message];
  }
}

export default (run) =>
  run([{ sku: 'ab' }, { sku: 'a' }, {}])
    .map(check)
    .toArray();
