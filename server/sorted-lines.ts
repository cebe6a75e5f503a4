/** About this much text is sorted at a time, which takes a few milliseconds. */
const RUN_LENGTH = 250_000;

interface Cursor {
  run: string;
  at: number;
  line: string;
}

/**
 * Sorts millions of lines in small steps. Each sorted run is kept as one string, which takes half
 * the memory of its lines and gives the garbage collector nothing to trace.
 */
export class SortedLines {
  readonly #runs: string[] = [];
  #open: string[] = [];
  #length = 0;

  /** @param line Holds no line break, and is not empty. */
  add(line: string): void {
    this.#open.push(line);
    if ((this.#length += line.length) >= RUN_LENGTH) this.#closeRun();
  }

  /** Gives all lines in order, once. */
  *take(): Generator<string> {
    this.#closeRun();
    const cursors = this.#runs.splice(0).map((run): Cursor => ({ run, at: 0, line: '' }));
    // A sorted list is a heap, with the least line at its top.
    const heap = cursors.filter(advance).sort((a, b) => (a.line < b.line ? -1 : 1));
    while (heap.length) {
      yield heap[0].line;
      if (!advance(heap[0])) {
        const last = heap.pop()!;
        if (heap.length) heap[0] = last;
      }
      siftDown(heap);
    }
  }

  #closeRun(): void {
    // Joined whole: text that is added to would be copied later, for all runs at once.
    if (this.#open.length) this.#runs.push([...this.#open.sort(), ''].join('\n'));
    this.#open = [];
    this.#length = 0;
  }
}

function advance(cursor: Cursor): boolean {
  const end = cursor.run.indexOf('\n', cursor.at);
  if (end < 0) return false;
  cursor.line = cursor.run.slice(cursor.at, end);
  cursor.at = end + 1;
  return true;
}

function siftDown(heap: Cursor[]): void {
  const moved = heap[0];
  let index = 0;
  for (let child = 1; child < heap.length; child = index * 2 + 1) {
    if (child + 1 < heap.length && heap[child + 1].line < heap[child].line) child++;
    if (moved.line <= heap[child].line) break;
    heap[index] = heap[child];
    index = child;
  }
  if (moved) heap[index] = moved;
}
