/** An engine rejects or misreads an error. A warning may cost traffic; a hint is a matter of judgement. */
export type Severity = 'error' | 'warning' | 'hint';

export type RuleId =
  | 'title-missing'
  | 'title-length'
  | 'title-duplicate'
  | 'description-missing'
  | 'description-length'
  | 'description-duplicate'
  | 'text-markup'
  | 'url-relative'
  | 'canonical-conflict'
  | 'canonical-inherited'
  | 'robots-invalid'
  | 'hreflang-code'
  | 'hreflang-no-self'
  | 'image-missing'
  | 'image-unsupported'
  | 'twitter-card-invalid'
  | 'json-ld-invalid'
  | 'schema-required'
  | 'field-unknown';

export interface Finding {
  rule: RuleId;
  severity: Severity;
  /** What is wrong, and how to mend it. */
  message: string;
  /** The source that set the tag. A tag that is missing has none. */
  source: string | undefined;
}
