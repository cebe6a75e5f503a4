import { FALLBACKS, type Hosting } from '../read/hosts/hosting';
import { InputError } from '../terminal';

/** What the command's flags say about the host. */
export interface HostFlags {
  /** The text of `--fallback`. */
  fallback?: string | undefined;
  /** `--trailing-slash` was given. */
  addsSlash?: boolean | undefined;
  /** `--exact-paths` was given. */
  hasExactPaths?: boolean | undefined;
}

/** A host, as far as a snapshot's files depend on it. */
export interface SnapshotHosting extends Omit<Hosting, 'ruleFor'> {
  /** Its redirect to `/about/` may also decode the path, as those of nginx and Cloudflare do. */
  mayDecodePaths: boolean;
}

/** A flag wins over the host's own files. */
export function withFlags(hosting: Hosting, flags: HostFlags): SnapshotHosting {
  const { fallback, hasExactPaths } = flags;
  const given = FALLBACKS.find((name) => name === fallback?.replace(/^\//, ''));
  if (fallback !== undefined && !given)
    throw new InputError(`--fallback must be one of ${FALLBACKS.join(', ')}, not "${fallback}".`);
  const addsSlash = flags.addsSlash || hosting.addsSlash;
  return {
    ...hosting,
    fallback: given ?? hosting.fallback,
    addsSlash,
    lowersCase: hasExactPaths ? false : hosting.lowersCase,
    mayDecodePaths: !hasExactPaths && addsSlash !== false,
  };
}
