const reducerAxis = axis('reducer', { type: 'category', data: data.loads.map((load, r) => r) });
const many = data.loads.length > 80;

draw('loads', {
  tooltip: { trigger: 'axis' },
  grid: { left: 50, right: 60, top: 30, bottom: many ? 80 : 40, containLabel: true },
  xAxis: reducerAxis,
  yAxis: { type: 'value', max: data.capacity },
  dataZoom: many ? [{ type: 'slider' }] : [],
  series: [
    { name: 'load', type: 'bar', barMaxWidth: 60, data: data.loads, markLine: limitLine(data.capacity, 'capacity') },
    ...data.smallerCapacities.map(capacity => ({ type: 'line', data: [], markLine: limitLine(capacity, `capacity ${capacity}`) })),
  ],
}, many);

const copies = data.reducers.flatMap((members, r) => members.map(input => [r, input]));
const side = Math.max(2, Math.min(18, 850 / data.loads.length, 600 / data.names.length));
const dots = (name, inSide) => ({
  name, type: 'scatter', symbol: 'rect', symbolSize: side, progressive: 0, data: copies.filter(copy => inSide(copy[1])),
});
document.getElementById('members').style.height = Math.min(800, 160 + 24 * data.names.length) + 'px';
draw('members', {
  legend: { show: data.xCount > 0 },
  tooltip: { formatter: ({ value: [r, input] }) => `${data.names[input]} (size ${data.sizes[input]})\nreducer ${r}` },
  grid: { left: 20, right: 60, top: 30, bottom: many ? 80 : 40, containLabel: true },
  xAxis: { ...reducerAxis, splitLine: { show: !many } },
  yAxis: {
    type: 'category', inverse: true, data: data.names, splitLine: { show: data.names.length <= 40 },
    axisLabel: { formatter: name => (name.length > 24 ? name.slice(0, 23) + '…' : name) },
  },
  dataZoom: [...(many ? [{ type: 'slider' }] : []), ...(data.names.length > 40 ? [{ type: 'slider', yAxisIndex: 0 }] : [])],
  series: [...(data.xCount > 0 ? [dots('X', input => input < data.xCount)] : []), dots('Y', input => input >= data.xCount)],
}, copies.length > 3000);
