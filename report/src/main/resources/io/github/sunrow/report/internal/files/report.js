// Draws each element that has a data-chart. Its text is the user's, so it is never set as HTML.
(() => {
  const FULL_WIDTH = 840;
  const LEAST_WEEK_WIDTH = 700;
  // Charts are drawn at the width of their place, so that their text keeps its size on a phone.
  let placeWidth = 0;
  let chartWidth = 0;
  const isNarrow = () => chartWidth < 600;
  const style = getComputedStyle(document.body);
  const tone = name => style.getPropertyValue("--" + name).trim();
  const font = {fontFamily: style.fontFamily, fontSize: 12, color: tone("ink")};
  const ruler = document.createElement("canvas").getContext("2d");
  ruler.font = `12px ${style.fontFamily}`;
  const widest = texts => Math.max(0, ...texts.map(text => ruler.measureText(text).width));
  const known = values => values.filter(value => value !== null && value !== undefined);
  const extent = values => [Math.min(...known(values)), Math.max(...known(values))];

  function number(value, decimals) {
    if (value === null) return "–";
    const digits = decimals === undefined ? {maximumSignificantDigits: 7} : {minimumFractionDigits: decimals, maximumFractionDigits: decimals};
    const text = value.toLocaleString("en-US", digits);
    return document.body.dataset.decimalComma === "true" ? text.replace(/[.,]/g, mark => mark === "." ? "," : ".") : text;
  }

  function tooltip(trigger, lines) {
    const formatter = hovered => {
      const box = document.createElement("div");
      lines(hovered).forEach(line => { box.appendChild(document.createElement("div")).textContent = line; });
      return box;
    };
    return {trigger, formatter, confine: true, textStyle: font, extraCssText: "white-space: normal; max-width: 420px"};
  }

  const axis = (name, nameGap) => ({
    name, nameGap, nameLocation: "middle", nameTextStyle: {...font, color: tone("muted")},
    axisTick: {show: false}, axisLine: {onZero: false, lineStyle: {color: tone("grey")}}, splitLine: {lineStyle: {color: tone("rule")}},
  });
  const valueAxis = (name, gap) => ({...axis(name, gap), type: "value", axisLabel: {...font, margin: 10, hideOverlap: true, formatter: value => number(value)}});
  const categoryAxis = (name, gap, data) => ({...axis(name, gap), type: "category", data, axisLabel: {...font, formatter: text => text}});

  // Names down the left side. A long one takes two lines on a phone, or is cut short, and the tooltip has all of it.
  function nameAxis(names) {
    const width = Math.min(300, 0.4 * chartWidth, widest(names) + 4);
    const plain = categoryAxis("", 0, names);
    const fitted = isNarrow() ? {fontSize: 10.5, lineHeight: 11, formatter: name => twoLines(name, width * 12 / 10.5)} : {};
    return [{...plain, inverse: true, axisLabel: {...plain.axisLabel, interval: 0, width, overflow: "truncate", ...fitted}}, width + 14];
  }

  function twoLines(text, width) {
    const words = text.split(" ");
    let count = words.length;
    while (count > 1 && widest([words.slice(0, count).join(" ")]) > width - 4) count--;
    return [words.slice(0, count).join(" "), words.slice(count).join(" ")].join("\n").trim();
  }

  // Round ends for an axis that must hold these values with some room.
  function rounded(low, high, steps = 7) {
    const span = high - low || Math.abs(high) / 10 || 1;
    const least = span / steps;
    const power = 10 ** Math.floor(Math.log10(least));
    const interval = power * [1, 2, 5, 10].find(step => step * power >= least);
    const tidy = value => Number(value.toPrecision(12));
    const min = Math.floor(low / interval) * interval;
    return {min: tidy(min), max: tidy(Math.max(min + interval, Math.ceil(high / interval) * interval)), interval};
  }

  const kinds = {
    // Stacked bars and lines by category. An item is [name, tone, is a line, values].
    columns({items, categories, x, y, decimals, lying}) {
      const [names, left] = nameAxis(categories);
      const across = categoryAxis(x, 26, categories);
      const every = Math.ceil(categories.length * (widest(categories) + 10) / (chartWidth - 90));
      across.axisLabel.interval = every - 1;
      return {
        grid: {left: lying ? left : 74, right: 24, top: 12, bottom: x || lying ? 44 : 26},
        xAxis: lying ? {...valueAxis(y, 26), splitNumber: isNarrow() ? 3 : 5} : across,
        yAxis: lying ? names : valueAxis(y, 58),
        tooltip: tooltip("axis", ([{dataIndex}]) => [
          `${x ? x + ": " : ""}${categories[dataIndex]}`, y,
          ...items.map(([name, , , values]) => `${name}: ${number(values[dataIndex], decimals)}`)]),
        series: items.map(([, colour, line, data]) => line
          ? {type: "line", data, color: tone(colour), symbol: "circle", symbolSize: 4, showAllSymbol: true}
          : {type: "bar", data, color: tone(colour), stack: "all", barCategoryGap: "28%", barMaxWidth: 60}),
      };
    },

    // A week by the hour: stacked bars of power, and a line of prices. An item is [name, tone, is the price, values].
    week({items, days, y, price}) {
      const across = categoryAxis("", 0, items[0][3].map((_, hour) => days[Math.floor(hour / 24)]));
      return {
        grid: {left: 64, right: 64, top: 12, bottom: 26},
        xAxis: {...across, axisLabel: {...across.axisLabel, interval: hour => hour % 24 === 12}},
        yAxis: [valueAxis(y, 46), {...valueAxis(price, 46), splitLine: {show: false}}],
        tooltip: tooltip("axis", ([{dataIndex, name}]) => [
          `${name}, ${dataIndex % 24}:00`, ...items.map(([label, , , values]) => `${label}: ${number(values[dataIndex], 2)}`)]),
        series: items.map(([, colour, line, data]) => line
          ? {type: "line", data, yAxisIndex: 1, color: tone(colour), step: "middle", symbol: "none", lineStyle: {width: 1}}
          : {type: "bar", data, color: tone(colour), stack: "all", barCategoryGap: "0%"}),
      };
    },

    // A year's hours by its days, green above 0 and blue below. The one item is [name, values].
    hours({items: [[name, values]], days, y, most}) {
      const across = categoryAxis("", 0, days);
      const firsts = days.filter(day => day.startsWith("1 ")).filter((_, month) => !isNarrow() || month % 3 === 0);
      const cells = values.map((value, hour) => [Math.floor(hour / 24), hour % 24, value]).filter(cell => cell[2] !== 0);
      return {
        grid: {left: 64, right: 24, top: 12, bottom: 26},
        xAxis: {...across, axisLabel: {...across.axisLabel, interval: (_, day) => firsts.includes(day)}},
        yAxis: {...categoryAxis(y, 36, [...Array(24).keys()].map(String)), axisLabel: {...font, interval: 2}},
        visualMap: {show: false, min: -most, max: most, inRange: {color: [tone("blue"), "#fff", tone("green")]}},
        tooltip: tooltip("item", ({value}) => [`${days[value[0]]}, ${value[1]}:00`, `${name}: ${number(value[2], 2)}`]),
        series: [{type: "heatmap", progressive: 0, data: cells}],
      };
    },

    // Floating bars. An item is [row, from or null for the axis, to, tone, label, label on the right].
    ranges({items, categories, x, base}) {
      const [names, left] = nameAxis(categories);
      const [low, high] = extent(items.flatMap(item => [item[1], item[2]]));
      const right = isNarrow() ? 16 : 30;
      // The labels beside the bars need this many pixels at one end, or at both if the bars start from a base.
      const [label, sides] = [widest(items.map(item => item[4])) + 8, base === undefined ? 1 : 2];
      const span = high - low || Math.abs(high) / 10 || 1;
      const room = span * Math.max(0.14, 1.15 * label / Math.max(20, chartWidth - left - right - sides * label));
      const least = base === undefined && low >= 0 ? Math.max(0, low - 0.14 * span) : low - room;
      const ends = isNarrow() ? {min: least, max: high + room, splitNumber: 3} : rounded(least, high + room);
      const across = valueAxis(x, 26);
      const bar = ({dataIndex}, api) => {
        const [row, from, to, colour, text, onRight] = items[dataIndex];
        const [start, middle] = api.coord([from ?? ends.min, row]);
        const [end] = api.coord([to, row]);
        const [near, width] = [Math.min(start, end), Math.max(1, Math.abs(end - start))];
        return {type: "group", children: [
          {type: "rect", shape: {x: near, y: middle - 7.5, width, height: 15}, style: {fill: tone(colour)}},
          {type: "text", style: {
            text, x: onRight ? near + width + 5 : near - 5, y: middle, align: onRight ? "left" : "right",
            verticalAlign: "middle", font: ruler.font, fill: tone("ink")}},
        ]};
      };
      return {
        grid: {left, right, top: 6, bottom: 44},
        xAxis: {...across, ...ends, axisLabel: {...across.axisLabel, showMinLabel: !isNarrow(), showMaxLabel: !isNarrow()}},
        yAxis: names,
        tooltip: tooltip("item", ({dataIndex}) => [categories[items[dataIndex][0]], `${x}: ${number(items[dataIndex][2])}`]),
        series: [{type: "custom", renderItem: bar, data: items.map(([row, , to]) => [to, row])}],
      };
    },

    // A line through points. An item is [x, y, is feasible, description]; the mark is [x, y].
    curve({items, x, y, mark}) {
      const all = mark ? [...items, mark] : items;
      const ends = index => rounded(...extent(all.map(item => item[index])), index === 0 && isNarrow() ? 3 : 7);
      return {
        grid: {left: 84, right: 34, top: 14, bottom: 46},
        xAxis: {...valueAxis(x, 28), ...ends(0)},
        yAxis: {...valueAxis(y, 68), ...ends(1)},
        tooltip: tooltip("item", ({value, seriesIndex, dataIndex}) =>
          [`${x}: ${number(value[0])}`, `${y}: ${number(value[1])}`, seriesIndex === 0 ? items[dataIndex][3] : ""]),
        series: [
          {type: "line", symbol: "circle", symbolSize: items.length > 60 ? 3 : 8, showAllSymbol: true, z: 3,
            lineStyle: {color: tone("grey"), type: "dotted", width: items.every(item => item[2]) ? 0 : 1},
            data: items.map(([a, b, feasible]) => ({
              value: [a, b], itemStyle: feasible ? {color: tone("blue")} : {color: tone("pale"), borderColor: tone("grey")}}))},
          {type: "line", color: tone("blue"), symbol: "none", silent: true, z: 4, data: items.map(([a, b, feasible]) => [a, feasible ? b : null])},
          {type: "scatter", symbolSize: 16, z: 5, data: mark ? [mark] : [],
            itemStyle: {color: "transparent", borderColor: tone("red"), borderWidth: 3, opacity: 1}},
        ],
      };
    },

    // Cells by two variables. An item is [column, row, value, is feasible]; the mark may lie between cells.
    map({items, xs, ys, x, y, z, decimals, maximized, mark}) {
      const feasible = items.filter(item => item[3]);
      const [min, max] = extent((feasible.length ? feasible : items).map(item => item[2]));
      // The shades crowd towards the best value, where a flat optimum would look all alike.
      const shades = ["#fffefa", "#fffbee", "#fff8e2", "#fef4d5", "#fdefc6", "#fce8b3", "#fbdf9b", "#f8d07a", "#f2b23e"];
      const room = widest(items.map(item => number(item[2], decimals))) * 11 / 12 + 6;
      const cell = ({dataIndex}, api) => {
        const [column, row, value, kept] = items[dataIndex];
        const [[left, top], [width, height]] = [api.coord([column, row]), api.size([1, 1])];
        return {type: "group", children: [
          {type: "rect", shape: {x: left - width / 2, y: top - height / 2, width, height},
            style: {fill: kept || !feasible.length ? api.visual("color") : tone("pale"), stroke: "#fff", lineWidth: 1}},
          {type: "text", style: {
            text: width >= room && height >= 14 ? number(value, decimals) : "", x: left, y: top, align: "center",
            verticalAlign: "middle", font: `11px ${style.fontFamily}`, fill: tone(kept ? "ink" : "muted")}},
        ]};
      };
      const frame = (_, api) => {
        const [[left, top], [width, height]] = [api.coord([0, 0]), api.size([1, 1])];
        const [across, down] = [left + mark[0] * width, top - mark[1] * height];
        const exact = mark.every(place => Math.abs(place - Math.round(place)) < 1e-6);
        return exact
          ? {type: "rect", shape: {x: across - width / 2, y: down - height / 2, width, height}, style: {fill: "none", stroke: tone("red"), lineWidth: 3}}
          : {type: "circle", shape: {cx: across, cy: down, r: 5}, style: {fill: tone("red"), stroke: "#fff", lineWidth: 1.5}};
      };
      return {
        grid: {left: 74, right: 8, top: isNarrow() ? 56 : 44, bottom: 44},
        xAxis: categoryAxis(x, 26, xs),
        yAxis: categoryAxis(y, 56, ys),
        title: {text: z, left: isNarrow() ? 0 : 69, top: isNarrow() ? 0 : 10, textStyle: {...font, fontWeight: "normal", color: tone("muted"), width: isNarrow() ? chartWidth - 10 : chartWidth - 440, overflow: "truncate"}},
        visualMap: {
          min, max, dimension: 2, seriesIndex: 0, orient: "horizontal", right: 4, top: isNarrow() ? 24 : 8, itemWidth: 12, itemHeight: isNarrow() ? 130 : 200, hoverLink: false,
          text: [number(max, decimals), number(min, decimals)], textStyle: font, inRange: {color: maximized ? shades : shades.reverse()},
        },
        tooltip: tooltip("item", ({value}) => [`${x}: ${xs[value[0]]}`, `${y}: ${ys[value[1]]}`, `${z}: ${number(value[2], decimals)}`]),
        series: [
          {type: "custom", renderItem: cell, progressive: 0, encode: {x: 0, y: 1}, data: items.map(item => item.slice(0, 3))},
          {type: "custom", renderItem: frame, silent: true, z: 5, data: mark && known(mark).length === 2 ? [[0, 0]] : []},
        ],
      };
    },
  };

  // On a phone, the name of the horizontal axis needs the whole width of the picture.
  const nameUnderWhole = xAxis => ({
    xAxis: {...xAxis, name: ""},
    graphic: {type: "text", left: "center", bottom: 10,
      style: {text: xAxis.name, font: ruler.font, fill: tone("muted"), width: chartWidth - 8, overflow: "truncate"}},
  });

  function draw(element) {
    const settings = JSON.parse(element.dataset.chart);
    if (!settings.items.some(item => settings.kind !== "curve" || item[1] !== null)) {
      element.textContent = document.body.dataset.noValues;
      return;
    }
    // A week's 168 bars do not fit a phone, so there they scroll.
    chartWidth = Math.max(placeWidth, settings.kind === "week" ? LEAST_WEEK_WIDTH : 0);
    element.style.width = `${chartWidth}px`;
    const namedRows = settings.kind === "ranges" || settings.lying ? settings.categories.length : 0;
    const height = Number(element.dataset.height) + (isNarrow() ? 5 * namedRows : 0);
    echarts.dispose(element);
    const chart = echarts.init(element, null, {renderer: "svg", width: chartWidth, height});
    const option = kinds[settings.kind](settings);
    chart.setOption({animation: false, textStyle: font, ...option, ...(isNarrow() ? nameUnderWhole(option.xAxis) : {})});
    // With a view box, the same picture shrinks to fit the paper.
    element.querySelector("svg").setAttribute("viewBox", `0 0 ${chartWidth} ${height}`);
  }

  function drawAll(width) {
    if (width === placeWidth) return;
    placeWidth = width;
    document.querySelectorAll("[data-chart]").forEach(draw);
  }

  let printing = false;
  const fit = () => drawAll(printing ? FULL_WIDTH : document.querySelector("main").clientWidth || FULL_WIDTH);
  addEventListener("resize", fit);
  addEventListener("beforeprint", () => { printing = true; fit(); });
  addEventListener("afterprint", () => { printing = false; fit(); });
  fit();
})();
