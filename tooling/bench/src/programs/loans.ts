// No package: instances as items.
import type { Program } from '../program';

const money = new Intl.NumberFormat('en-GB', { style: 'currency', currency: 'GBP' });

class Loan {
  constructor(
    readonly id: number,
    readonly terms: { amount: number; rate: number; months: number },
  ) {}

  balances(): number[] {
    const { amount, rate, months } = this.terms;
    const payment = (amount * rate) / (1 - (1 + rate) ** -months);
    let left = amount;
    return Array.from({ length: months }, () => (left = left * (1 + rate) - payment));
  }
}

export default {
  itemsASecond: 25_000,
  itemAt: (id) => new Loan(id, { amount: 1000 + id, rate: 0.002 + (id % 9) / 2000, months: 36 + (id % 48) }),
  make: () => (loan) => ({
    id: loan.id,
    width: loan.balances().reduce((sum, left) => sum + money.format(left).length, 0),
  }),
} satisfies Program<Loan>;
