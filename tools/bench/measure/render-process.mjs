import assert from 'node:assert/strict';
import { fork } from 'node:child_process';
import { once } from 'node:events';

/** With no helper threads, the collector's and the compiler's work falls in the run that causes it. */
const STEADY = ['--single-threaded'];

/** Starts a process for a server build. `run` gives the microseconds of one render, and the last page. */
export function startRenderer(folder, flags = STEADY, env = process.env) {
  const child = fork(new URL('render-run.mjs', import.meta.url), [folder], {
    execArgv: flags,
    env,
  });
  const exit = once(child, 'exit');
  return {
    async run(renders) {
      child.send(renders);
      const [answer] = await Promise.race([once(child, 'message'), exit]);
      assert(answer?.html, `the process of ${folder} stopped`);
      return answer;
    },
    async stop() {
      if (child.connected) child.disconnect();
      await exit;
    },
  };
}
