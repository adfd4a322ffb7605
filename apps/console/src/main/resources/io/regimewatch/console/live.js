// Keeps the page current: asks each second whether its market has changed, and then patches the page in place, which
// keeps the scroll position, the zoom and the focus.
'use strict';
(() => {
  const connection = document.querySelector('.connection');
  let loading = false;
  let again = false;

  function patch(old, fresh) {
    if (old.nodeName !== fresh.nodeName || old.dataset?.kind !== fresh.dataset?.kind) {
      old.replaceWith(fresh);
    } else if (old.nodeType !== Node.ELEMENT_NODE) {
      if (old.data !== fresh.data) old.data = fresh.data;
    } else if (!(old.hasAttribute('data-drawn') && fresh.hasAttribute('data-drawn'))) {
      for (const { name } of [...old.attributes]) if (!fresh.hasAttribute(name)) old.removeAttribute(name);
      for (const { name, value } of fresh.attributes) if (old.getAttribute(name) !== value) old.setAttribute(name, value);
      const [olds, freshes] = [[...old.childNodes], [...fresh.childNodes]];
      freshes.forEach((node, i) => i < olds.length ? patch(olds[i], node) : old.append(node));
      olds.slice(freshes.length).forEach(node => node.remove());
    }
  }

  // One request at a time; of those that come meanwhile, only the last counts.
  async function reload() {
    again = loading;
    if (loading) return;
    loading = true;
    try {
      const response = await fetch(location.origin + location.pathname + location.search);
      if (response.status === 429 && document.querySelector('form')) {
        document.body.dataset.revision = '';
        return;
      }
      if (response.redirected) history.replaceState(null, '', response.url);
      const fresh = new DOMParser().parseFromString(await response.text(), 'text/html');
      if (!fresh.querySelector('main')) throw new Error('not a page of the console');
      document.title = fresh.title;
      patch(document.body, fresh.body);
      drawCharts();
    } finally {
      loading = false;
      if (again) await reload();
    }
  }

  async function attempt(step) {
    const lost = await step().then(() => false, () => true);
    connection.textContent = lost ? 'Not connected: this page may be out of date' : 'Live';
    connection.classList.toggle('lost', lost);
  }

  async function look() {
    const response = await fetch(location.origin + document.body.dataset.watched, { signal: AbortSignal.timeout(10000) });
    if (!response.ok) throw new Error(response.statusText);
    if (await response.text() !== document.body.dataset.revision) await reload();
  }

  addEventListener('submit', event => event.preventDefault());
  addEventListener('input', ({ target }) => {
    const { form } = target;
    const twin = form.elements[target.dataset.for] ?? form.querySelector(`[data-for="${target.name}"]`);
    if (twin) twin.value = target.value;
    if (!form.checkValidity()) return;
    history.replaceState(null, '', '?' + new URLSearchParams(new FormData(form)));
    attempt(reload);
  });

  (async function watch() {
    if (!document.hidden) await attempt(look);
    setTimeout(watch, 1000);
  })();
})();
