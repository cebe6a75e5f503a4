/** A development warning that a head's tags alone don't tell. Only development builds keep these. */
export interface DevWarning {
  rule:
    | 'server-mismatch'
    | 'call-unowned'
    | 'patch-repeated'
    | 'slugs-mismatch'
    | 'translation-erased'
    | 'title-duplicate'
    | 'description-duplicate'
    | 'option-unknown';
  message: string;
  source?: string | undefined;
}
