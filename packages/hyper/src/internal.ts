// What the command line and the cluster need from this package. Unsupported: it may change in any release.
export { noteOwnFile } from './modules/callers';
export { Host, refusalFor, type HostedRun } from './remote/host';
export { WIRE_VERSION } from './remote/messages';
export type { Channel, Transport } from './remote/transport';
export { trace, type Screen } from './trace';
