@import io.github.sunrow.report.internal.document.Drawing
@param Drawing drawing
<figure id="${drawing.id()}">
  <h3>${drawing.title()}</h3>
  <div class="scrolls">
<svg class="drawing" viewBox="0 0 ${Drawing.WIDTH_PX} ${drawing.heightPx()}" role="img" aria-label="${drawing.title()}">
    @template.shapes(drawing)
  </svg>
</div>
  @template.caption(drawing.keys(), drawing.note())
</figure>
