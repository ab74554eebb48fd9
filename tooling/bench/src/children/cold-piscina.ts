import { Piscina } from 'piscina';

const pool = new Piscina({ filename: new URL('piscina-worker.js', import.meta.url).href });
console.log(await pool.run([0, 100]), performance.now());
