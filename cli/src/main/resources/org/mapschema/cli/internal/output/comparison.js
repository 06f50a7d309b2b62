const worstBound = series => series.runs.reduce((most, run) => Math.max(most, run[2]), 1);
const largest = Math.max(1.1, ...data.map(series => Math.max(worstBound(series), series.guarantee || 1)));
const ratioAxis = axis('ratio to the optimum', { type: 'value', min: 1, max: Math.ceil(largest * 10.5) / 10 });

document.getElementById('distribution').style.height = (110 + 34 * data.length) + 'px';
draw('distribution', {
  grid: { left: 10, right: 60, top: 20, bottom: 40, containLabel: true },
  xAxis: ratioAxis,
  yAxis: { type: 'category', inverse: true, data: data.map(series => series.name) },
  series: [
    {
      type: 'boxplot',
      data: data.map((series, i) => ({ value: series.box, itemStyle: { borderColor: colours[i % colours.length], borderWidth: 1.5 } })),
    },
    {
      name: 'guarantee', type: 'scatter', symbol: 'diamond', symbolSize: 14, color: '#b3261e',
      data: data.flatMap((series, i) => (series.guarantee ? [[series.guarantee, i]] : [])),
    },
    {
      name: 'worst against the lower bound', type: 'scatter', symbol: 'emptyCircle', symbolSize: 9, color: '#555',
      data: data.flatMap((series, i) => (worstBound(series) > series.box[4] ? [[worstBound(series), i]] : [])),
    },
  ],
});

// Algorithms stand side by side within one input count, so that their dots do not hide each other.
const shift = i => (i - (data.length - 1) / 2) * 0.6 / data.length;
const sharing = ratio => data.filter(series => series.guarantee === ratio).map(series => series.name).join(', ');
draw('size', {
  legend: { type: 'scroll' },
  tooltip: {
    formatter: point => {
      const [, atLeast, atMost, name] = point.value || [];
      return name === undefined ? '' : `${point.seriesName}\n${name}\nratio ${atLeast}${atMost > atLeast ? ' to ' + atMost : ''}`;
    },
  },
  xAxis: axis('inputs', { type: 'value', minInterval: 1, min: range => Math.floor(range.min - 0.01), max: range => Math.ceil(range.max + 0.01) }),
  yAxis: { ...ratioAxis, nameGap: 40 },
  series: data.flatMap((series, i) => [
    {
      name: series.name, type: 'scatter', symbolSize: 6, color: colours[i % colours.length],
      data: series.runs.map(([inputs, ...rest]) => [inputs + shift(i), ...rest]),
      markLine: series.guarantee ? limitLine(series.guarantee, 'guarantee: ' + sharing(series.guarantee)) : undefined,
    },
    {
      name: series.name, type: 'line', symbol: 'none', silent: true, color: colours[i % colours.length], lineStyle: { width: 1 },
      data: series.runs.filter(run => run[2] > run[1]).flatMap(run => [[run[0] + shift(i), run[1]], [run[0] + shift(i), run[2]], [run[0], null]]),
    },
  ]),
}, data.reduce((count, series) => count + series.runs.length, 0) > 5000);
