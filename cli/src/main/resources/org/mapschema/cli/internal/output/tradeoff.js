const solved = data.filter(point => point.cost !== null);

function curve(id, field) {
  const line = (name, key, type) => ({ name, type: 'line', lineStyle: { type }, data: solved.map(point => [point.capacity, point[key]]) });
  const bounded = solved.length > 0 && solved[0].objective === id;
  draw(id, {
    legend: {},
    tooltip: { trigger: 'axis' },
    xAxis: axis('capacity', { type: 'value', scale: true }),
    yAxis: { type: id === 'reducers' && solved.some(point => point[field] > 100) ? 'log' : 'value' },
    series: [line('best schema found', field, 'solid'), ...(bounded ? [line('lower bound', 'lowerBound', 'dashed')] : [])],
  });
}

curve('cost', 'cost');
curve('reducers', 'reducerCount');
