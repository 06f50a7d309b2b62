const worstBound = series => series.runs.reduce((most, run) => Math.max(most, run[2]), 1);
const reach = Math.max(1.1, ...data.map(worstBound));
// A guarantee far above the data would squeeze it, so it is only named.
const drawn = series => series.guarantee && series.guarantee <= 1 + 1.3 * (reach - 1);
const title = series => series.name + (series.guarantee && !drawn(series) ? ` (guarantee ${series.guarantee})` : '');
const largest = Math.max(reach, ...data.filter(drawn).map(series => series.guarantee));
const ratioAxis = axis('ratio to the optimum', { type: 'value', min: 1, max: Math.ceil(largest * 10.2) / 10 });

const boxed = data.filter(series => series.box.length > 0);
document.getElementById('distribution').style.height = (110 + 34 * boxed.length) + 'px';
draw('distribution', {
  grid: { left: 10, right: 60, top: 20, bottom: 40, containLabel: true },
  xAxis: ratioAxis,
  yAxis: { type: 'category', inverse: true, data: boxed.map(title) },
  series: [
    {
      type: 'boxplot',
      data: boxed.map((series, i) => ({ value: series.box, itemStyle: { borderColor: colours[i % colours.length], borderWidth: 1.5 } })),
    },
    {
      name: 'guarantee', type: 'scatter', symbol: 'diamond', symbolSize: 14, color: '#b3261e',
      data: boxed.flatMap((series, i) => (drawn(series) ? [[series.guarantee, i]] : [])),
    },
    {
      name: 'worst against the lower bound', type: 'scatter', symbol: 'emptyCircle', symbolSize: 9, color: '#555',
      data: boxed.flatMap((series, i) => (series.open > series.box[4] ? [[series.open, i]] : [])),
    },
  ],
});

// Algorithms stand side by side within one input count, so that their dots do not hide each other.
const logarithmic = scaleFor(data.flatMap(series => series.runs.map(run => run[0]))).type === 'log';
const beside = (inputs, i) => {
  const shift = (i - (data.length - 1) / 2) * 0.6 / data.length;
  return logarithmic ? inputs * Math.exp(shift) : inputs + shift;
};
const sharing = ratio => data.filter(series => series.guarantee === ratio).map(series => series.name).join(', ');
draw('size', {
  legend: { type: 'scroll' },
  tooltip: {
    formatter: point => {
      const [, atLeast, atMost, name] = point.value || [];
      return name === undefined ? '' : `${point.seriesName}\n${name}\nratio ${atLeast}${atMost > atLeast ? ' to ' + atMost : ''}`;
    },
  },
  xAxis: axis('inputs', logarithmic
    ? { type: 'log', min: range => range.min / 1.2, max: range => range.max * 1.2, axisLabel: { showMinLabel: false, showMaxLabel: false } }
    : { type: 'value', minInterval: 1, min: range => Math.floor(range.min - 0.01), max: range => Math.ceil(range.max + 0.01) }),
  yAxis: { ...ratioAxis, nameGap: 40 },
  series: data.flatMap((series, i) => [
    {
      name: series.name, type: 'scatter', symbolSize: 6, color: colours[i % colours.length],
      data: series.runs.map(([inputs, ...rest]) => [beside(inputs, i), ...rest]),
      markLine: drawn(series) ? limitLine(series.guarantee, 'guarantee: ' + sharing(series.guarantee)) : undefined,
    },
    {
      name: series.name, type: 'line', symbol: 'none', silent: true, color: colours[i % colours.length], lineStyle: { width: 1 },
      data: series.runs.filter(run => run[2] > run[1]).flatMap(run => [[beside(run[0], i), run[1]], [beside(run[0], i), run[2]], [run[0], null]]),
    },
  ]),
}, data.reduce((count, series) => count + series.runs.length, 0) > 5000);
