// Zooms and moves the site plan, and changes the colouring of its benches.
for (const figure of document.querySelectorAll(".site-map")) {
  const view = figure.querySelector(".view");
  const [width, height] = [view.width.baseVal.value, view.height.baseVal.value];
  const pxPerM = Number(figure.dataset.pxPerM);
  const mostZoom = Math.max(2, 20 / pxPerM);
  const marks = [...view.querySelectorAll("text")].map(text => [text, text.getAttribute("transform")]);
  const bar = figure.querySelector(".margin .dimension");
  const barLabel = figure.querySelector(".margin text");
  let [left, top, zoom] = [0, 0, 1];
  let printing = false;

  function scaleBar() {
    const mostM = 160 / (pxPerM * zoom);
    const power = 10 ** Math.floor(Math.log10(mostM));
    const metres = power * [5, 2, 1].find(step => step * power <= mostM);
    const [length, y] = [metres * pxPerM * zoom, height + 26];
    bar.setAttribute("d", `M1 ${y}h${length}m0 -4v8M1 ${y - 4}v8`);
    barLabel.setAttribute("transform", `translate(${1 + length / 2} ${y + 24})`);
    barLabel.textContent = `${metres.toLocaleString(document.documentElement.lang)} m`;
  }

  function move(newLeft, newTop) {
    left = Math.max(0, Math.min(width - width / zoom, newLeft));
    top = Math.max(0, Math.min(height - height / zoom, newTop));
    view.setAttribute("viewBox", `${left} ${top} ${width / zoom} ${height / zoom}`);
  }

  // The point of the picture at x and y stays where it is.
  function zoomBy(factor, [x, y] = [width / 2, height / 2]) {
    const before = zoom;
    zoom = Math.max(1, Math.min(mostZoom, zoom * factor));
    move(left + x / before - x / zoom, top + y / before - y / zoom);
    figure.classList.toggle("dense", zoom < Number(figure.dataset.rowsZoom));
    figure.classList.toggle("zoomed", zoom > 1);
    // Where the picture is shrunk to fit a phone, its text keeps its size.
    const textScale = printing ? 1 : Math.max(1, 0.9 * width / (figure.clientWidth || width));
    figure.style.setProperty("--text-scale", textScale);
    for (const [text, place] of marks) {
      text.setAttribute("transform", `${place} scale(${textScale / zoom})`);
      text.classList.toggle("off", zoom < textScale * Number(text.dataset.zoom));
    }
    scaleBar();
  }

  function pointOf(event) {
    const box = view.parentNode.getBoundingClientRect();
    return [event.clientX - box.left, event.clientY - box.top].map(px => px * width / box.width);
  }

  let held = null;
  view.addEventListener("pointerdown", event => {
    held = pointOf(event);
    view.setPointerCapture(event.pointerId);
  });
  view.addEventListener("pointermove", event => {
    if (!held) return;
    const now = pointOf(event);
    move(left - (now[0] - held[0]) / zoom, top - (now[1] - held[1]) / zoom);
    held = now;
  });
  view.addEventListener("lostpointercapture", () => { held = null; });
  view.addEventListener("dblclick", event => zoomBy(event.shiftKey ? 0.5 : 2, pointOf(event)));
  // A plain scroll is left to the page. A pinch on a touchpad arrives as a scroll with Ctrl.
  view.addEventListener("wheel", event => {
    if (!event.ctrlKey && !event.metaKey) return;
    event.preventDefault();
    zoomBy(2 ** (-Math.max(-50, Math.min(50, event.deltaY)) / 100), pointOf(event));
  }, {passive: false});
  for (const button of figure.querySelectorAll("button")) {
    button.addEventListener("click", () => zoomBy(Number(button.dataset.factor)));
  }
  figure.querySelector("select").addEventListener("change", ({target}) => {
    for (const layer of figure.querySelectorAll("[data-colouring]")) {
      layer.classList.toggle("off", Number(layer.dataset.colouring) !== target.selectedIndex);
    }
  });
  addEventListener("beforeprint", () => { printing = true; zoomBy(0); });
  addEventListener("afterprint", () => { printing = false; zoomBy(1); });
  addEventListener("resize", () => zoomBy(1));
  zoomBy(1);
  figure.querySelector(".controls").hidden = false;
}
