/** The milliseconds for which this process has had a core, summed over its threads. */
export function cpuTime(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

function nextTick(): number {
  const start = cpuTime();
  let now = start;
  while (now === start) now = cpuTime();
  return now - start;
}

// Some systems count CPU time in steps that are longer than a round.
const isFine = Math.min(nextTick(), nextTick(), nextTick()) < 0.1;

/**
 * Starts a stopwatch that leaves out the time in which other processes had the core. CPU time alone would count the
 * threads that V8 runs beside the main one, so it gives the lesser of that and the time that has passed.
 */
export function stopwatch(): () => number {
  const [cpu, wall] = [cpuTime(), performance.now()];
  return () => Math.min(performance.now() - wall, isFine ? cpuTime() - cpu : Infinity);
}
