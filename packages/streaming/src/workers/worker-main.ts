// The worker's entry point. The build bundles it into `WORKER_SOURCE`.
import { errorAt } from '@globe-tiles/core/internal';
import { buffersIn, postableError, type Answer, type Order } from './messages';
import { localJobRunner, SYSTEM_TOOLS, type JobTools } from './run-job';

const runner = localJobRunner({ ...SYSTEM_TOOLS, modules: (self as { jobModules?: JobTools['modules'] }).jobModules });
const running = new Map<number, AbortController>();

self.onmessage = ({ data: orders }: MessageEvent<Order[]>): void => {
  if (orders.length === 0) self.postMessage([]);
  for (const { id, job, settings } of orders) {
    if (job && settings) {
      const controller = new AbortController();
      running.set(id, controller);
      runner.run(job, settings, controller.signal).then(
        (result) => answer({ id, result }),
        (thrown: unknown) => answer({ id, error: postableError(errorAt(undefined, thrown)) }),
      );
    } else {
      running.get(id)?.abort();
      running.delete(id);
    }
  }
};

function answer(reply: Answer): void {
  if (running.delete(reply.id)) self.postMessage([reply], { transfer: [...buffersIn(reply.result)] });
}

self.postMessage([]);
