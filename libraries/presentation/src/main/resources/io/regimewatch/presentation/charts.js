// Draws every figure that carries a chart, and keeps the charts over dates zoomed together. A live page calls
// drawCharts() again after it changes; the zoom is kept here, so it outlasts the change.
'use strict';
const drawCharts = (() => {
  const DAY = 86400000;
  const PERIODS = [['1y', 365], ['5y', 1826], ['10y', 3652], ['All', Infinity]];
  const drawn = new Map();
  // Either the latest so many days, which moves on with new ones, or a fixed range.
  let zoom = { days: Infinity };

  function add(parent, tag, className, text = '') {
    return parent.appendChild(Object.assign(document.createElement(tag), { className, textContent: text }));
  }

  function zoomTo(next) {
    zoom = next;
    for (const view of drawn.values()) if (view.dated) paint(view);
  }

  function rangeOf({ positions }) {
    const [first, last] = [positions[0], positions[positions.length - 1]];
    const [from, to] = zoom.range ?? [last - zoom.days, last];
    return from < last && to > first ? [Math.max(first, from), Math.min(last, to)] : [first, last];
  }

  function dragToZoom(view) {
    const offset = event => event.clientX - view.plot.getBoundingClientRect().left;
    view.plot.addEventListener('dblclick', () => zoomTo({ days: Infinity }));
    view.plot.addEventListener('mousedown', down => {
      if (!view.dated || down.button !== 0) return;
      const start = offset(down);
      const selection = add(view.plot, 'div', 'selection');
      const move = event => Object.assign(selection.style, {
        left: Math.min(start, offset(event)) + 'px', width: Math.abs(offset(event) - start) + 'px' });
      addEventListener('mousemove', move);
      addEventListener('mouseup', up => {
        removeEventListener('mousemove', move);
        selection.remove();
        const range = [start, offset(up)].map(x => view.echart.convertFromPixel({ xAxisIndex: 0 }, x) / DAY).sort((a, b) => a - b);
        if (Math.abs(offset(up) - start) > 8 && range[1] - range[0] > 7) zoomTo({ range });
      }, { once: true });
    });
  }

  function legend(view, entries) {
    const length = view.dated ? view.chart.positions.at(-1) - view.chart.positions[0] : 0;
    const periods = length > 400 ? PERIODS.filter(([, days]) => days < length || days === Infinity) : [];
    const unique = [...new Map(entries.map(entry => [entry[0], entry])).values()];
    const content = JSON.stringify([unique, periods]);
    if (content !== view.legend) {
      view.legend = content;
      view.key.replaceChildren();
      for (const [name, fill, shape = ''] of unique) {
        const entry = add(view.key, 'span', '');
        add(entry, 'i', shape).style.background = fill;
        entry.append(name);
      }
      const buttons = add(view.key, 'span', 'zoom');
      for (const [name, days] of periods) {
        Object.assign(add(buttons, 'button', '', name), { value: days, onclick: () => zoomTo({ days }) });
      }
    }
    for (const button of view.key.querySelectorAll('button')) {
      button.setAttribute('aria-pressed', Number(button.value) === zoom.days);
    }
  }

  function paint(view) {
    const range = view.dated ? rangeOf(view.chart) : null;
    const { key, ...option } = chartOptions(view.kind, view.chart, { width: view.plot.clientWidth, range });
    legend(view, key);
    view.echart.resize();
    view.echart.setOption(option, { replaceMerge: ['series', 'xAxis', 'yAxis', 'grid', 'visualMap'] });
  }

  function create(figure) {
    const drawing = figure.querySelector('.drawing');
    const view = { key: add(drawing, 'div', 'key'), plot: add(drawing, 'div', 'plot') };
    // Twice the pixels at least, so that a printed chart is sharp.
    view.echart = echarts.init(view.plot, null, { devicePixelRatio: Math.max(2, devicePixelRatio) });
    dragToZoom(view);
    drawn.set(figure, view);
    return view;
  }

  function draw() {
    for (const [figure, view] of drawn) {
      if (!figure.isConnected) {
        view.echart.dispose();
        drawn.delete(figure);
      }
    }
    for (const figure of document.querySelectorAll('[data-chart]')) {
      const view = drawn.get(figure) ?? create(figure);
      if (view.source !== figure.dataset.chart || view.width !== view.plot.clientWidth) {
        const chart = JSON.parse(figure.dataset.chart);
        Object.assign(view, { chart, source: figure.dataset.chart, kind: figure.dataset.kind,
          width: view.plot.clientWidth, dated: chart.x?.unit === 'DATE' });
        paint(view);
      }
    }
  }

  function printing(on) {
    document.documentElement.classList.toggle('printing', on);
    draw();
    for (const view of drawn.values()) view.echart.getZr().flush();
  }

  new ResizeObserver(() => requestAnimationFrame(draw)).observe(document.body);
  addEventListener('beforeprint', () => printing(true));
  addEventListener('afterprint', () => printing(false));
  draw();
  return draw;
})();
