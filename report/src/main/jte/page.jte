@import io.github.sunrow.report.internal.document.Chart
@import io.github.sunrow.report.internal.document.Document
@import io.github.sunrow.report.internal.document.Drawing
@import io.github.sunrow.report.internal.document.Part
@import io.github.sunrow.report.internal.document.SiteMap
@import io.github.sunrow.report.internal.document.Table
@param Document document
@param String style
@param String script
<!DOCTYPE html>
<html lang="${document.words().tag()}">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="generator" content="Sunrow">
<title>${document.title()}</title>
<style>$unsafe{style}</style>
</head>
<body data-decimal-comma="${String.valueOf(document.words().hasDecimalComma())}" data-no-values="${document.words().say("No value exists to draw.")}">
<header>
  <h1>${document.title()}</h1>
  @if(!document.subtitle().isBlank())
    <p>${document.subtitle()}</p>
  @endif
</header>
<nav>
  @for(Document.Chapter chapter : document.chapters())
    <a href="#${chapter.id()}">${chapter.title()}</a>
  @endfor
</nav>
<main>
@for(Document.Chapter chapter : document.chapters())
  <section id="${chapter.id()}">
    <h2>${chapter.title()}</h2>
    @for(Part part : chapter.parts())
      @if(part instanceof Part.Headlines headlines)
        <dl class="headlines">
          @for(Part.Headline figure : headlines.figures())
            <div><dt>${figure.label()}</dt><dd><b>${figure.value()}</b> ${figure.unit()}</dd></div>
          @endfor
        </dl>
      @elseif(part instanceof Part.Paragraph paragraph)
        <p class="${paragraph.alert() ? "alert" : "text"}">${paragraph.text()}</p>
      @elseif(part instanceof Table table && !table.is(Table.Trait.DATA_ONLY))
        @template.table(table)
      @elseif(part instanceof Drawing drawing)
        @template.drawing(drawing)
      @elseif(part instanceof SiteMap map)
        @template.sitemap(map, document.words())
      @elseif(part instanceof Chart chart)
        <figure>
          <h3>${chart.title()}</h3>
          <div class="scrolls"><div class="chart" role="img" aria-label="${chart.title()}" data-height="${chart.heightPx()}" data-chart="${chart.json()}"></div></div>
          <noscript><p class="alert">${document.words().say("This chart needs JavaScript.")}</p></noscript>
          @template.caption(chart.keys(), chart.note())
        </figure>
      @endif
    @endfor
  </section>
@endfor
</main>
<footer>${document.words().say("Made with Sunrow. The results follow from the assumptions listed, and are no guarantee.")}</footer>
<script>$unsafe{script}</script>
</body>
</html>
