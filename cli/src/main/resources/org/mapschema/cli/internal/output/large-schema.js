const sizes = data.inputs.map(input => input[0]);
const dots = (name, column, more) => ({
  name, type: 'scatter', progressive: 0, data: data.inputs.map(input => [input[0], input[column], ...input.slice(1)]), ...more,
});
draw('copies', {
  legend: {},
  tooltip: { formatter: ({ value: [size, , copies, least, name] }) => `${name} (size ${size})\n${copies} copies, of at least ${least}` },
  xAxis: axis('size', { ...scaleFor(sizes), splitLine: { show: false } }),
  yAxis: axis('copies', { type: 'value', scale: true, minInterval: 1, nameGap: 45 }),
  series: [
    dots('in this schema', 1, { symbolSize: 6, itemStyle: { opacity: 0.55 } }),
    dots('the least possible', 2, { symbol: 'rect', symbolSize: [7, 2], itemStyle: { opacity: 1 } }),
  ],
}, sizes.length > 1500);

const range = ([from, to]) => (from < to ? `${from} to ${to}` : `${to}`);
draw('spread', {
  tooltip: { formatter: ({ dataIndex }) => `load ${range(data.bars[dataIndex])}\n${data.bars[dataIndex][2]} reducers` },
  xAxis: axis(`load, up to the capacity of ${data.capacity}`, { type: 'category', data: data.bars.map(bar => bar[1]), axisLabel: { showMaxLabel: true } }),
  yAxis: axis('reducers', { type: 'value', minInterval: 1, nameGap: 55 }),
  series: [{ type: 'bar', barCategoryGap: '8%', barMaxWidth: 60, data: data.bars.map(bar => bar[2]) }],
});
