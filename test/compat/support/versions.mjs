/**
 * The Angular releases under test. `cli` is the version of the CLI, its builders and `@angular/ssr`,
 * and `framework` that of the other `@angular` packages. `node` names a runtime to use in place of
 * the one that runs the tests.
 */
export const ANGULAR = {
  19: { cli: '19.2.27', framework: '19.2.25' },
  20: { cli: '20.3.43', framework: '20.3.36' },
  21: { cli: '21.2.31', framework: '21.2.28' },
  22: { cli: '22.3.0', framework: '22.3.4', node: '24.21.0' },
};

/** What the lock file of an app that is some months old holds. None may be its major's newest. */
export const LOCKED = {
  19: { framework: '19.2.14', cdk: '19.2.14' },
  20: { framework: '20.3.7', cdk: '20.2.10' },
  21: { framework: '21.0.6', cdk: '21.0.5' },
  22: { framework: '22.0.4', cdk: '22.0.4' },
};

export const PNPM = '10.34.10';

const supported = Object.keys(ANGULAR);
const chosen = process.env.COMPAT_MAJORS?.match(/[^\s,]+/g) ?? supported;
if (!chosen.every((major) => supported.includes(major))) {
  throw new Error(`COMPAT_MAJORS takes some of ${supported}, not "${process.env.COMPAT_MAJORS}".`);
}

/** Whether `ng add` turns the lazy build on. The builder of Angular 19 takes no conditions. */
export function getsLazyBuild(major) {
  return Number(major) >= 20;
}

export const MAJORS = supported.map(Number);

/** Options for a test of one major. It is reported as skipped when COMPAT_MAJORS leaves it out. */
export function ifChosen(major) {
  return { skip: !chosen.includes(String(major)) && `left out by COMPAT_MAJORS=${chosen}` };
}

/** The hosts' own packages, and the one Angular major that they are tried with. */
export const HOSTS = {
  major: 21,
  netlify: '4.0.0',
  superstatic: '10.0.0',
  cloudflarePages: '0.13.189',
};

/** Analog 1.18 leaves `browser` out of Vite's conditions. Its app has the Angular of its day. */
export const ANALOG = {
  1: {
    cli: '20.0.6',
    framework: '20.0.7',
    packages: {
      ...Object.fromEntries(
        ['content', 'platform', 'router', 'vite-plugin-angular', 'vite-plugin-nitro'].map(
          (name) => [`@analogjs/${name}`, '1.18.0'],
        ),
      ),
      typescript: '~5.8.2',
      vite: '~6.3.0',
      // Its peers, less Nx, which doubles the install and which `vite build` does not use.
      'front-matter': '^4.0.2',
      marked: '^15.0.7',
      'marked-gfm-heading-id': '^4.1.1',
      'marked-highlight': '^2.2.1',
      'marked-mangle': '^1.1.10',
      prismjs: '^1.29.0',
    },
    installFlags: ['--legacy-peer-deps'],
  },
  2: {
    ...ANGULAR[HOSTS.major],
    packages: {
      '@analogjs/content': '2.7.2',
      '@analogjs/platform': '2.7.5',
      '@analogjs/router': '2.7.2',
      typescript: '~5.9.2',
      vite: '^7.0.0',
    },
  },
};
