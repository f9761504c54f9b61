// Looks at the report in each frame as a reader would, and lists what is wrong.
function inspect(frame, where = "") {
  const page = frame.contentDocument;
  const faults = [];
  const pictures = [...page.querySelectorAll(".chart, .drawing")];
  for (const picture of pictures) {
    const fault = what => faults.push(`${picture.getAttribute("aria-label")}: ${what}`);
    const edge = picture.getBoundingClientRect();
    const labels = [...picture.querySelectorAll("text")]
      .filter(label => label.textContent.trim() && !label.matches(".off"))
      .map(label => ({text: label.textContent, box: label.getBoundingClientRect()}));
    const shapes = [...picture.querySelectorAll("path")].filter(path => {
      const colour = frame.contentWindow.getComputedStyle(path);
      return path.getTotalLength() > 0 && (!/none|, 0\)/.test(colour.fill) || colour.strokeWidth !== "1px");
    });
    if (labels.length < 3 || shapes.length === 0) fault("it is empty");
    if (/NaN|Infinity|undefined/.test(picture.innerHTML)) fault("a number is missing");
    labels.forEach(({text, box}, i) => {
      const out = Math.max(edge.left - box.left, box.right - edge.right, edge.top - box.top, box.bottom - edge.bottom);
      if (Math.min(box.height, box.width) < 9 && text.length > 2) fault(`"${text}" is too small to read`);
      if (out > 2) fault(`"${text}" is cut off`);
      for (const other of labels.slice(0, i)) {
        const across = Math.min(box.right, other.box.right) - Math.max(box.left, other.box.left);
        const down = Math.min(box.bottom, other.box.bottom) - Math.max(box.top, other.box.top);
        if (across > 1 && down > 3) fault(`"${text}" overlaps "${other.text}"`);
      }
    });
    if (picture.matches(".chart")) {
      const chart = frame.contentWindow.echarts.getInstanceByDom(picture);
      const data = chart.getOption().series[0].data;
      const dataIndex = data.findIndex(datum => datum !== null && datum.value?.[1] !== null);
      const {tooltip: [{trigger, formatter}]} = chart.getOption();
      const hovered = {dataIndex, seriesIndex: 0, value: data[dataIndex].value ?? data[dataIndex]};
      const tip = formatter(trigger === "axis" ? [hovered] : hovered);
      if (!tip.textContent || tip.querySelector(":not(div)")) fault("its tooltip is not plain text");
      chart.dispatchAction({type: "showTip", seriesIndex: 0, dataIndex});
    }
  }
  for (const map of page.querySelectorAll(".site-map")) faults.push(...tryControls(map, frame.contentWindow));
  // Only on a phone may a table of many columns scroll in its place.
  for (const table of page.querySelectorAll(where ? ".table:not(.broad) .scrolls" : ".table .scrolls")) {
    if (table.scrollWidth > table.clientWidth + 1) faults.push(`${table.parentNode.dataset.table}: it is wider than its place`);
  }
  if (page.documentElement.scrollWidth > frame.clientWidth) {
    const over = [...page.querySelectorAll("main :not(.scrolls *, svg *)")].findLast(part => part.getBoundingClientRect().right > frame.clientWidth);
    faults.push(`the page is wider than the screen, at ${over?.outerHTML.slice(0, 80)}`);
  }
  if (page.querySelector("img, u")) faults.push("text became markup");
  return `${frame.getAttribute("src")}${where}: ${pictures.length} pictures` + faults.map(fault => `\nFAULT ${fault}`).join("");
}

// Zooms a site plan, recolours it and prepares to print it.
function tryControls(map, view) {
  const faults = [];
  const width = selector => map.querySelector(selector).getBoundingClientRect().width;
  const metres = () => width("path.land") / width(".margin .dimension") * parseFloat(map.querySelector(".margin text").textContent);
  const [landPx, landM, numberPx] = [width("path.land"), metres(), width("text.number")];
  map.querySelector("button").click();
  if (Math.abs(width("path.land") / landPx - 2) > 0.02) faults.push("the site plan does not zoom");
  if (Math.abs(metres() / landM - 1) > 0.02) faults.push("the scale bar does not follow the zoom");
  if (Math.abs(width("text.number") - numberPx) > 1) faults.push("a label grows with the zoom");
  view.dispatchEvent(new view.Event("beforeprint"));
  if (Math.abs(width("path.land") - landPx) > 1) faults.push("the print is not of the whole site");
  const choice = map.querySelector("select");
  choice.selectedIndex = 1;
  choice.dispatchEvent(new view.Event("change"));
  if (width("g[data-colouring='0']") > 0 || width("g[data-colouring='1']") === 0) faults.push("the colouring does not change");
  return faults;
}

// Narrows a frame to a phone's screen, and then prints from there.
function inspectOnPhone(frame) {
  const view = frame.contentWindow;
  frame.width = 375;
  frame.getBoundingClientRect();
  ["afterprint", "resize"].forEach(name => view.dispatchEvent(new view.Event(name)));
  const findings = inspect(frame, " on a phone");
  view.dispatchEvent(new view.Event("beforeprint"));
  const narrow = view.document.querySelector(".chart svg:not([width='840'])");
  return findings + (narrow ? "\nFAULT a chart is printed at the phone's width" : "");
}

addEventListener("load", () => {
  const frames = [...document.querySelectorAll("iframe")];
  const onPhone = frames.filter(frame => /spanish|placed|battery|costs/.test(frame.getAttribute("src")));
  document.querySelector("pre").textContent = [...frames.map(frame => inspect(frame)), ...onPhone.map(inspectOnPhone)].join("\n");
});
