import { program } from '../config/tsup.js';

export default program({ entry: ['src/main.ts', 'src/children/*.ts', 'src/programs/*.ts'] });
