import { serve } from '@rakuish/cluster';

const worker = await serve({ url: process.env.REDIS_URL, degree: Number(process.argv[2]) });
process.once('SIGTERM', () => void worker.close());
