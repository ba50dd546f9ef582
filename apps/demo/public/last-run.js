const panel = document.querySelector('[data-last-run]');

async function refresh() {
  const response = await fetch(panel.dataset.lastRun);
  if (response.ok) panel.innerHTML = await response.text();
}

// A live check is a run on the server too, and no new page comes with it.
if (panel) {
  new PerformanceObserver((requests) => {
    // If the server cannot be reached, the panel keeps the run that it has.
    if (requests.getEntries().some(({ name }) => name.endsWith('/check'))) refresh().catch(() => {});
  }).observe({ type: 'resource' });
}
