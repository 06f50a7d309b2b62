'use strict';
const data = JSON.parse(document.getElementById('data').textContent);
const colours = ['#0072b2', '#e69f00', '#009e73', '#d55e00', '#cc79a7', '#56b4e9', '#333333', '#8c6d31',
  '#7b3294', '#999933', '#882255', '#44aa99', '#aaaaaa', '#332288'];

function axis(name, more) {
  return { name, nameLocation: 'middle', nameGap: 30, ...more };
}

// Logarithmic where the values span more than a factor of 20.
function scaleFor(values) {
  const [least, most] = [Math.min, Math.max].map(pick => values.reduce((a, b) => pick(a, b), values[0]));
  return least > 0 && most > 20 * least ? { type: 'log' } : { type: 'value', scale: true };
}

function limitLine(value, text) {
  return {
    silent: true, symbol: 'none', lineStyle: { type: 'dashed', color: '#b3261e' },
    label: { position: 'insideEndTop', formatter: () => text, color: '#b3261e' }, data: [{ yAxis: value }],
  };
}

// Tooltips are drawn, not inserted as HTML, so a name can never become markup.
function draw(id, option, manyMarks) {
  const chart = echarts.init(document.getElementById(id), null, { renderer: manyMarks ? 'canvas' : 'svg' });
  chart.setOption({
    animation: false, color: colours, grid: { left: 50, right: 60, top: 50, bottom: 40, containLabel: true },
    ...option, tooltip: { renderMode: 'richText', confine: true, ...option.tooltip },
  });
  window.addEventListener('resize', () => chart.resize());
}
