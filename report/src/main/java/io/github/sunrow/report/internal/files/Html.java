package io.github.sunrow.report.internal.files;

import gg.jte.html.OwaspHtmlTemplateOutput;
import gg.jte.output.StringOutput;
import io.github.sunrow.report.internal.document.Chart;
import io.github.sunrow.report.internal.document.Document;
import io.github.sunrow.report.internal.document.Resources;
import io.github.sunrow.report.internal.document.SiteMap;
import io.github.sunrow.report.internal.templates.JtepageGenerated;
import java.util.stream.Collectors;

/** A document as one web page. The templates escape all text, and no text enters a script. */
public final class Html {
  private static final int LONGEST_RUNNING_TITLE = 100;

  private Html() {}

  @SuppressWarnings("NullAway") // jte takes null for "no interceptor".
  public static String of(Document document) {
    String style = file("report.css") + runningTitle(document.title());
    String script = "";
    if (document.has(SiteMap.class)) {
      style += file("site-map.css");
      script += file("site-map.js");
    }
    if (document.has(Chart.class)) {
      script +=
          file("echarts-notice.txt") + file("echarts/echarts.min.js") + "\n" + file("report.js");
    }
    StringOutput page = new StringOutput();
    // Calling the generated class, and not jte's engine, needs no reflection across modules.
    JtepageGenerated.render(new OwaspHtmlTemplateOutput(page), null, document, style, script);
    return page.toString();
  }

  /** The title at the head of each printed page. Only ASCII letters and digits go unescaped. */
  private static String runningTitle(String title) {
    String line = title.strip().replaceAll("\\s+", " ");
    boolean cut = line.codePointCount(0, line.length()) > LONGEST_RUNNING_TITLE;
    String text =
        (cut ? line.substring(0, line.offsetByCodePoints(0, LONGEST_RUNNING_TITLE)) + "…" : line)
            .codePoints()
            .mapToObj(
                c ->
                    c < 128 && Character.isLetterOrDigit(c)
                        ? Character.toString(c)
                        : "\\" + Integer.toHexString(c) + " ")
            .collect(Collectors.joining());
    return ":root { --title: \"" + text + "\"; }\n";
  }

  private static String file(String name) {
    return Resources.text(Html.class, name);
  }
}
