// The worker's entry point. The build bundles it into `WORKER_SOURCE`.
import { errorAt } from '@globe-tiles/core/internal';
import { decodeImage } from '../imagery/decode-image';
import { keepSpare } from '../imagery/spare-pixels';
import type { Download, FileRequest } from '../network/fetch-bytes';
import { systemClock } from '../scheduling/clock';
import { jobRunnerWith, type JobTools } from './job-runner';
import { buffersIn, postableError, receivedError, type Answer, type Delivery, type Order } from './messages';

interface Running {
  controller: AbortController;
  /** By ticket, what waits for each download that the main thread was asked for. */
  waiting: ((delivery: Delivery) => void)[];
}

const modules = (self as { jobModules?: JobTools['modules'] }).jobModules;
const readOffline = modules?.offline?.default as JobTools['readOffline'];
const tools: JobTools = { fetch, clock: systemClock, decodeImage, modules, readOffline };
const running = new Map<number, Running>();
/** Answers wait this long for company, since each message is a task of the main thread. */
const GATHER_MILLISECONDS = 8;
const answers: Answer[] = [];
let flushing: ReturnType<typeof setTimeout> | undefined;

self.onmessage = ({ data: orders }: MessageEvent<Order[]>): void => {
  if (orders.length === 0) self.postMessage([]);
  for (const { id, job, settings, isRelayed, delivery, spare } of orders) {
    if (job && settings) {
      const state: Running = { controller: new AbortController(), waiting: [] };
      running.set(id, state);
      jobRunnerWith(isRelayed ? { ...tools, relay: (request) => askMainThread(id, state, request) } : tools)
        .run(job, settings, state.controller.signal)
        .then(
          (result) => answer({ id, result }),
          (thrown: unknown) => answer({ id, error: postableError(errorAt(undefined, thrown)) }),
        );
    } else if (spare) {
      keepSpare(spare);
    } else if (delivery) {
      running.get(id)?.waiting[delivery.ticket](delivery);
    } else {
      running.get(id)?.controller.abort();
      running.delete(id);
    }
  }
};

function askMainThread(
  id: number,
  { controller: { signal }, waiting }: Running,
  request: FileRequest,
): Promise<Download> {
  return new Promise((resolve, reject) => {
    signal.throwIfAborted();
    signal.addEventListener('abort', () => reject(signal.reason as Error));
    const wanted = { ticket: waiting.length, request };
    waiting.push(({ file, error }) => {
      if (file) resolve({ bytes: file.bytes, headers: new Headers(file.headers) });
      else if (error) reject(receivedError(error));
    });
    self.postMessage([{ id, wanted } satisfies Answer]);
  });
}

function answer(reply: Answer): void {
  if (!running.delete(reply.id)) return;
  if (answers.push(reply) === 1) flushing = setTimeout(flush, GATHER_MILLISECONDS);
  if (running.size === 0) flush();
}

function flush(): void {
  clearTimeout(flushing);
  const replies = answers.splice(0);
  self.postMessage(replies, { transfer: [...buffersIn(replies)] });
}

self.postMessage([]);
