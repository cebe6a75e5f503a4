import { LimitError } from './site';

/** Milliseconds before the second try, and before the third. */
export const PAUSES = [250, 1000];
const MAX_PAUSE = 10_000;
/** This many URLs that failed every try are an outage, which trying again would only add to. */
export const OUTAGE = 5;

/** The milliseconds that a `Retry-After` header asks for, as seconds or as a date. */
export function pauseAskedBy(retryAfter = ''): number {
  const seconds = Number(retryAfter);
  return Math.max(0, (isNaN(seconds) ? Date.parse(retryAfter) - Date.now() : seconds * 1000) || 0);
}

/** Whether a status says that the server failed, and not that it has no such page. */
export function isFailure(status: number): boolean {
  return status >= 500 || status === 429 || status === 408;
}

interface Outcome {
  status?: number;
  retryAfter?: string | undefined;
  /** `load` has tried again already. */
  isFinal?: boolean;
}

/** Makes a request up to three times, while it throws or its status is a failure. Gives the last outcome. */
export async function retried<Answer extends object>(
  load: () => Promise<Answer>,
  mayRetry: () => boolean = () => true,
): Promise<Answer> {
  for (const pause of PAUSES) {
    let asked = 0;
    try {
      const answer: Answer & Outcome = await load();
      if (!isFailure(answer.status ?? 200) || answer.isFinal || !mayRetry()) return answer;
      asked = pauseAskedBy(answer.retryAfter);
    } catch (error) {
      if (error instanceof LimitError || !mayRetry()) throw error;
    }
    const wait = Math.min(Math.max(pause, asked), MAX_PAUSE);
    await new Promise((resolve) => setTimeout(resolve, wait));
  }
  return load();
}
