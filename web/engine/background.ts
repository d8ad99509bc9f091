// Making one long call without holding up the page.
import { MAX_WORK } from "../scene/limits.ts";
import { loadCore, loadProgram, trapped } from "./core.ts";
import type { Job, Report } from "./core-worker.ts";
import { type Call, perform } from "./instance.ts";
import { timeToPaint } from "./time-to-paint.ts";

export interface Watcher {
  readonly signal: AbortSignal;
  progressed(done: number): void;
}

/** A strict content security policy allows only a worker from a file, and a script from another host only a blob. */
const WORKERS = [() => import("./core-worker.ts?worker"), () => import("./core-worker.ts?worker&inline")];

/** The worker ends with its job, which gives its memory back. */
function lastReport(worker: Worker, job: Job, { signal, progressed }: Watcher): Promise<Report> {
  return new Promise<Report>((resolve, reject) => {
    signal.throwIfAborted();
    signal.addEventListener("abort", reject);
    worker.onerror = (event) => {
      event.preventDefault();
      reject(event);
    };
    worker.onmessageerror = reject;
    worker.onmessage = ({ data }: MessageEvent<Report>) =>
      data.kind === "progress" ? progressed(data.done) : resolve(data);
    worker.postMessage(job);
  }).finally(() => worker.terminate());
}

/** Where no worker is allowed, the page makes the call itself. */
export async function callInBackground(call: Call, watcher: Watcher): Promise<unknown> {
  const job = { module: (await loadProgram()).module, call, allowance: MAX_WORK };
  for (const load of typeof Worker === "undefined" ? [] : WORKERS) {
    const report = await load()
      .then(({ default: CoreWorker }) => lastReport(new CoreWorker(), job, watcher))
      .catch(() => undefined);
    watcher.signal.throwIfAborted();
    if (report?.kind === "answer") return report.answer;
    if (report?.kind === "trap") throw trapped(report.detail);
  }
  const core = await loadCore();
  await timeToPaint();
  watcher.signal.throwIfAborted();
  return perform(core, call);
}
