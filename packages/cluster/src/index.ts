export { connect, type Cluster, type ConnectOptions } from './caller/cluster';
export type { ClusterOptions } from './common/settings';
export { serve, type ClusterWorker, type ServeOptions } from './worker/serve';
