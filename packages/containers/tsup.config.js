import { library } from '../../tooling/config/tsup.js';

// As entries, these two get files of their own. A bundle that needs no more can then leave out the main file, where
// the computed keys of RakuValue would keep that class in.
export default library(['index', 'internal', 'protocol/errors', 'code-generation']);
