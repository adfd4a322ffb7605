// Turns each kind of chart into ECharts options and a legend. Names are users' text: they reach the page only
// through textContent or the canvas.
'use strict';
const chartOptions = (() => {
  const DAY = 86400000;
  const PALETTE = ['#12355b', '#d55e00', '#009e73', '#56b4e9', '#cc79a7', '#e69f00', '#0072b2', '#6b6b6b'];
  const theme = getComputedStyle(document.documentElement);
  const css = name => theme.getPropertyValue('--' + name).trim();
  const colour = (tone, place) => (tone === 'AUTO' ? PALETTE[place % PALETTE.length] : css(tone));
  const faded = (solid, share) => solid + Math.round(share * 255).toString(16).padStart(2, '0');
  const small = { color: css('soft'), fontSize: 11 };

  function shown(axis, value, digits = 4) {
    if (value === null || value === undefined) return '–';
    if (axis.unit === 'DATE') return new Date(value * DAY).toISOString().slice(0, 10);
    const percent = axis.unit === 'PERCENT';
    const number = percent ? value * 100 : value;
    const precision = Math.abs(number) >= 1000 ? { maximumFractionDigits: 0 } : { maximumSignificantDigits: digits };
    return (Math.abs(number) < 1e-9 ? 0 : number).toLocaleString('en-US', precision) + (percent ? '%' : '');
  }

  function tip(heading, rows) {
    const box = document.createElement('div');
    box.className = 'tip';
    box.appendChild(document.createElement('strong')).textContent = heading;
    for (const [fill, name, value] of rows) {
      const row = box.appendChild(document.createElement('div'));
      row.appendChild(document.createElement('i')).style.background = fill;
      row.append(name);
      row.appendChild(document.createElement('b')).textContent = value;
    }
    return box;
  }

  const frame = (x, y) => ({ left: 6, right: 16, top: y ? 28 : 12, bottom: x ? 24 : 4, containLabel: true });

  function scale(axis, upright) {
    return {
      type: axis.logarithmic ? 'log' : 'value', scale: true, min: axis.least, max: axis.most, splitNumber: 4,
      interval: axis.least === 0 && axis.most === 1 ? 0.25 : undefined,
      name: axis.label, nameLocation: upright ? 'end' : 'middle', nameGap: upright ? 12 : 25,
      nameTextStyle: { ...small, align: upright ? 'left' : 'center' },
      axisLabel: { ...small, hideOverlap: true, formatter: value => shown(axis, value) },
      axisLine: { show: !upright, onZero: false, lineStyle: { color: css('MUTED') } },
      axisTick: { show: !upright },
      splitLine: { show: upright, lineStyle: { color: '#e8ebee' } },
    };
  }

  const categories = (names, width) => ({
    type: 'category', data: names, axisTick: { show: false },
    axisLine: { onZero: false, lineStyle: { color: css('MUTED') } },
    axisLabel: names.length > 14 ? small
      : { ...small, interval: 0, width: (width - 60) / names.length - 4, overflow: 'break' },
  });

  // ECharts ticks a logarithmic axis only at powers of its base, so a narrow range is drawn on a linear one.
  function fitted(axis, lists) {
    const option = scale(axis, true);
    if (!axis.logarithmic) return option;
    let least = Infinity, most = 0;
    for (const list of lists) {
      for (const value of list) if (value > 0) [least, most] = [Math.min(least, value), Math.max(most, value)];
    }
    if (!(most / least > 4)) return { ...option, type: 'value' };
    // The ends follow the data rather than the next power, and so carry no label.
    return { ...option, logBase: most / least > 60 ? 10 : 2, min: axis.least ?? least / 1.1, max: axis.most ?? most * 1.1,
      axisLabel: { ...option.axisLabel, showMinLabel: false, showMaxLabel: false } };
  }

  function calendar(from, to, width) {
    const years = (to - from) / 365;
    return {
      type: 'time', min: from * DAY, max: to * DAY, splitNumber: Math.max(3, Math.round(width / 130)),
      axisLine: { onZero: false, lineStyle: { color: css('MUTED') } },
      axisLabel: { ...small, hideOverlap: true,
        formatter: { year: '{yyyy}', month: years > 0.4 ? '{MMM} {yyyy}' : '{d} {MMM}', day: '{d} {MMM}' } },
    };
  }

  function ribbon(xs, low, high, fill) {
    const runs = [[]];
    xs.forEach((x, i) => (low[i] === null || high[i] === null ? runs.push([]) : runs[runs.length - 1].push(i)));
    const outline = (run, api) => [
      ...run.map(i => api.coord([xs[i], high[i]])), ...run.map(i => api.coord([xs[i], low[i]])).reverse()];
    return {
      type: 'custom', silent: true, clip: true, z: 1, data: [[xs[0], null]],
      renderItem: (_, api) => ({ type: 'group', children: runs.filter(run => run.length > 1)
        .map(run => ({ type: 'polygon', shape: { points: outline(run, api) }, style: { fill } })) }),
    };
  }

  function Lines(chart, { width, range }) {
    const dated = chart.x.unit === 'DATE';
    const all = chart.positions;
    const [from, to] = (dated && range) || [all[0], all[all.length - 1]];
    const first = Math.max(0, all.findIndex(x => x >= from));
    const last = all.findLastIndex(x => x <= to);
    const cut = values => values.slice(first, last + 1);
    const place = x => (dated ? x * DAY : x);
    const positions = cut(all);
    const xs = positions.map(place);
    const lines = chart.series.map((s, i) => ({ ...s, values: cut(s.values), fill: colour(s.tone, i) }));
    const bands = chart.bands.map(b => ({ ...b, low: cut(b.low), high: cut(b.high), fill: faded(colour(b.tone, 0), 0.17) }));
    const spans = chart.spans.map(s => ({ ...s, fill: faded(colour(s.tone, 3), s.tone === 'MUTED' ? 0.15 : 0.28) }));
    const edges = bands.flatMap(band => [band.low, band.high]);
    const line = (values, color, thickness) => ({
      type: 'line', showSymbol: false, symbol: thickness ? 'circle' : 'none', color, z: 3, emphasis: { disabled: true },
      lineStyle: { width: thickness }, data: xs.map((x, i) => [x, values[i]]),
    });
    const backdrop = {
      type: 'line', data: [], z: 0,
      markArea: { silent: true, data: spans.filter(s => s.to >= from && s.from <= to).map(s => [
        { xAxis: place(Math.max(s.from, from)), itemStyle: { color: s.fill } }, { xAxis: place(Math.min(s.to, to)) }]) },
      markLine: { silent: true, symbol: 'none', precision: 8, lineStyle: { color: css('soft'), width: 0.8, type: [3, 3] },
        data: chart.marks.map(m => ({ [m.upright ? 'xAxis' : 'yAxis']: m.upright ? place(m.value) : m.value,
          label: { ...small, fontSize: 10, formatter: () => m.label, position: m.upright ? 'end' : 'insideStartTop' } })) },
    };
    const describe = i => tip(`${chart.x.label} ${shown(chart.x, positions[i])}`, [
      ...lines.map(s => [s.fill, s.name, shown(chart.y, s.values[i])]),
      ...bands.filter(b => b.low[i] !== null)
        .map(b => [b.fill, b.name, `${shown(chart.y, b.low[i])} to ${shown(chart.y, b.high[i])}`]),
      ...spans.filter(s => s.from <= positions[i] && positions[i] <= s.to).slice(-1).map(s => [s.fill, s.name, ''])]);
    const darker = (band, i) => faded(band.fill.slice(0, 7), 0.17 * (1 + bands.slice(0, i).filter(b => b.fill === band.fill).length));
    return {
      key: [...lines.map(s => [s.name, s.fill, 'stroke']), ...bands.map((b, i) => [b.name, darker(b, i)]),
        ...spans.toSorted((a, b) => b.tone.localeCompare(a.tone)).map(s => [s.name, s.fill])],
      useUTC: true,
      // Charts over dates stand above each other, so they share their margins.
      grid: dated ? { left: 46, right: 12, top: chart.y.label ? 28 : 12, bottom: 24 } : frame(chart.x.label, true),
      xAxis: dated ? calendar(from, to, width) : { ...scale(chart.x, false), min: chart.x.least ?? from, max: chart.x.most ?? to },
      yAxis: fitted(chart.y, [...lines.map(s => s.values), ...edges]),
      tooltip: { trigger: 'axis', formatter: points => describe(points.find(p => p.seriesType === 'line')?.dataIndex ?? 0) },
      series: [...lines.map(s => line(s.values, s.fill, xs.length > 600 ? 1.1 : 1.8)),
        ...edges.map(values => line(values, 'transparent', 0)),
        ...bands.map(b => ribbon(xs, b.low, b.high, b.fill)), backdrop],
    };
  }

  const coloured = series => series.map((s, i) => ({ ...s, fill: colour(s.tone, i) }));
  const keyOf = series => (series.length > 1 ? series.map(s => [s.name, s.fill]) : []);
  const byCategory = (chart, series, text) => ({
    trigger: 'axis', axisPointer: { type: 'shadow' },
    formatter: ([{ dataIndex }]) => tip(chart.categories[dataIndex], series.map(s => [s.fill, s.name, text(s, dataIndex)])),
  });

  function Bars(chart, { width }) {
    const series = coloured(chart.series);
    return {
      key: keyOf(series), grid: frame(false, chart.y.label),
      xAxis: categories(chart.categories, width), yAxis: { ...scale(chart.y, true), scale: false },
      tooltip: byCategory(chart, series, (s, i) => shown(chart.y, s.values[i])),
      series: series.map(s => ({ type: 'bar', color: s.fill, barMaxWidth: 34, barGap: '8%', data: s.values })),
    };
  }

  function Histograms(chart) {
    const share = { label: 'Share of outcomes', unit: 'PERCENT', least: 0 };
    const series = coloured(chart.series).map(s => {
      const total = s.values.reduce((a, b) => a + b, 0) || 1;
      return { ...s, values: s.values.map(count => count / total) };
    });
    const edge = i => chart.from + i * chart.binWidth;
    return {
      key: keyOf(series), grid: frame(chart.x.label, true), xAxis: scale(chart.x, false), yAxis: scale(share, true),
      tooltip: { trigger: 'axis', formatter: ([{ dataIndex: i }]) => tip(
        `${shown(chart.x, edge(i), 3)} to ${shown(chart.x, edge(i + 1), 3)}`,
        series.map(s => [s.fill, s.name, shown(share, s.values[i] ?? 0, 2)])) },
      series: series.map(s => ({
        type: 'line', step: 'end', symbol: 'none', color: s.fill, lineStyle: { width: 1.4 }, areaStyle: { opacity: 0.12 },
        emphasis: { disabled: true }, data: [...s.values, 0].map((value, i) => [edge(i), value]) })),
    };
  }

  function Boxes(chart, { width }) {
    const series = coloured(chart.series);
    const five = b => [b.low, b.lowerQuartile, b.median, b.upperQuartile, b.high];
    return {
      key: keyOf(series), grid: frame(false, chart.y.label),
      xAxis: categories(chart.categories, width), yAxis: scale(chart.y, true),
      tooltip: byCategory(chart, series, (s, i) => five(s.boxes[i]).map(value => shown(chart.y, value, 3)).join(' · ')),
      series: series.map(s => ({ type: 'boxplot', boxWidth: [3, 20], data: s.boxes.map(five),
        itemStyle: { color: faded(s.fill, 0.25), borderColor: s.fill, borderWidth: 1.2 } })),
    };
  }

  function HeatMap(chart, { width }) {
    const cells = chart.rows.flatMap((row, y) => row.values.map((value, x) => [x, y, value])).filter(c => c[2] !== null);
    const reach = cells.reduce((most, cell) => Math.max(most, Math.abs(cell[2])), 0) || 1;
    const signed = cells.some(cell => cell[2] < 0);
    const shades = signed ? ['#e8935a', '#ffffff', '#6fa8d2'] : ['#f7fafc', '#6fa8d2'];
    const [min, max] = [chart.value.least ?? (signed ? -reach : 0), chart.value.most ?? reach];
    const bare = { axisLine: { show: false }, axisTick: { show: false } };
    return {
      key: [[`${chart.value.label} ${shown(chart.value, min, 2)}`, shades[0]], [shown(chart.value, max, 2), shades.at(-1)]],
      grid: frame(false, false), visualMap: { show: false, min, max, inRange: { color: shades } },
      xAxis: { ...categories(chart.columns, width - 60), ...bare, position: 'top' },
      yAxis: { type: 'category', inverse: true, data: chart.rows.map(row => row.name), axisLabel: small, ...bare },
      tooltip: { formatter: ({ value: [x, y, value], color }) =>
        tip(chart.rows[y].name, [[color, chart.columns[x], shown(chart.value, value)]]) },
      series: [{ type: 'heatmap', data: cells, itemStyle: { borderColor: '#fff', borderWidth: 1 },
        label: { show: width / chart.columns.length > 44 && chart.rows.length < 18, color: css('ink'), fontSize: 11,
          formatter: ({ value }) => shown(chart.value, value[2], 2) } }],
    };
  }

  function Scatter(chart) {
    const groups = coloured([...new Set(chart.points.map(p => p.group))].map(name => ({ name, tone: 'AUTO' })));
    const few = chart.points.length <= 60;
    const roomy = { boundaryGap: ['8%', '8%'] };
    return {
      key: keyOf(groups), grid: frame(chart.x.label, chart.y.label),
      xAxis: { ...scale(chart.x, false), ...roomy }, yAxis: { ...scale(chart.y, true), ...roomy },
      tooltip: { formatter: ({ data: { point }, color }) => tip(`${point.group} ${point.label}`, [
        [color, chart.x.label, shown(chart.x, point.x)], [color, chart.y.label, shown(chart.y, point.y)]]) },
      series: groups.map((group, i) => ({
        type: 'scatter', color: group.fill, symbolSize: few ? 9 : 4, symbol: ['circle', 'rect', 'triangle', 'diamond'][i % 4],
        label: { ...small, show: few, position: 'top', formatter: ({ data }) => data.point.label },
        labelLayout: { hideOverlap: true },
        data: chart.points.filter(p => p.group === group.name).map(point => ({ value: [point.x, point.y], point })) })),
    };
  }

  function Graph(chart, { width }) {
    const heaviest = Math.max(...chart.edges.map(edge => edge.weight), 1e-12);
    const angle = i => Math.PI * (2 * i / chart.nodes.length - 0.75);
    const stretch = Math.max(1, Math.min(1.5, width / 380));
    return {
      key: [],
      tooltip: { formatter: ({ data }) => tip(data.words, []) },
      series: [{
        type: 'graph', layout: 'none', top: 64, bottom: 64, left: 'center', edgeSymbol: ['none', 'arrow'], edgeSymbolSize: 9,
        data: chart.nodes.map((node, i) => ({
          name: String(i), words: `${node.name}: ${node.remark}`,
          x: stretch * Math.cos(angle(i)), y: Math.sin(angle(i)), symbolSize: 22 + 34 * Math.sqrt(node.weight),
          itemStyle: { color: colour(node.tone, i) },
          label: { show: true, position: Math.sin(angle(i)) < 0 ? 'top' : 'bottom', color: css('ink'), fontSize: 11,
            lineHeight: 14, formatter: () => `${node.name}\n${node.remark}` } })),
        links: chart.edges.map(edge => ({
          source: String(edge.from), target: String(edge.to),
          words: `${chart.nodes[edge.from].name} → ${chart.nodes[edge.to].name}: ${edge.label}`,
          lineStyle: { color: colour(chart.nodes[edge.from].tone, edge.from), opacity: 0.85, curveness: 0.13,
            width: 0.6 + 3.5 * edge.weight / heaviest },
          label: { show: true, position: 'insideMiddle', color: css('ink'), fontSize: 11, backgroundColor: '#fff', padding: [1, 3],
            formatter: () => edge.label } })),
      }],
    };
  }

  const kinds = { Lines, Bars, Histograms, Boxes, HeatMap, Scatter, Graph };
  return (kind, chart, view) => {
    const option = kinds[kind](chart, view);
    const tooltip = { confine: true, transitionDuration: 0, padding: [4, 8], borderColor: css('rule'), ...option.tooltip };
    return { animation: false, textStyle: { fontFamily: theme.fontFamily }, ...option, tooltip };
  };
})();
