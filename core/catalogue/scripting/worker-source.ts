/** The build puts the bundled `worker.ts` here, so that no game's bundler has to find a second file. */
export const WORKER_SOURCE: string = '';
