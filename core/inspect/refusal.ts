/** A value that was left out of the head. Only development builds keep these. */
export interface Refusal {
  field: string;
  source: string;
  reason: string;
  /** The text that a translator left blank. That is no fault while its language loads. */
  blankText?: string;
}

/** Takes apart an error of `refuseTo`. */
export function refusalOf({ message }: Error): Refusal {
  const [, field, source, reason] = /refused (.*?) from (.*?): (.*)/s.exec(message)!;
  return { field, source, reason };
}
