import { buildCli } from '../../tools/scripts/build-cli.mjs';

/** Once for all specs. `module-url.ts` leads to this folder, where `--html` looks for its script. */
export default () => buildCli('out/cli-test');
