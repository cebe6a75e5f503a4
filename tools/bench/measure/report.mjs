export function median(values) {
  return [...values].sort((a, b) => a - b)[values.length >> 1];
}

/** Runs each measurement once a round, so that a slow moment hits all alike. Gives the medians. */
export async function interleaved(rounds, measurements) {
  const results = measurements.map(() => []);
  // The first round warms up, and is not counted.
  for (let round = 0; round <= rounds; round++) {
    for (const [index, measure] of measurements.entries()) {
      const result = await measure(round);
      if (round) results[index].push(result);
    }
  }
  return results.map(median);
}

export const microseconds = (value) => `${value.toFixed(value < 20 ? 1 : 0)} µs`;
export const kilobytes = (bytes) => `${(bytes / 1000).toFixed(1)} kB`;

export function table(title, header, rows) {
  const line = (cells) => `| ${cells.join(' | ')} |`;
  console.log(
    `\n## ${title}\n\n${[header, header.map(() => '---'), ...rows].map(line).join('\n')}`,
  );
}
