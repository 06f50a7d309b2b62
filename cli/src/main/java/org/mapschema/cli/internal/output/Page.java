package org.mapschema.cli.internal.output;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.google.common.html.HtmlEscapers;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import org.mapschema.instances.output.Json;
import org.mapschema.instances.output.Text;

/** A self-contained page with ECharts inlined. Users' text enters only escaped, or as JSON data. */
public final class Page {
  private static final String ECHARTS =
      "/META-INF/resources/webjars/echarts/5.3.1/dist/echarts.min.js";

  private final String title;
  private final StringBuilder body = new StringBuilder();

  public Page(String title, String summary) {
    this.title = title;
    body.append("<h1>").append(escape(title)).append("</h1>\n");
    paragraph(summary);
  }

  static String escape(String text) {
    return HtmlEscapers.htmlEscaper().escape(Text.printable(text));
  }

  Page paragraph(String text) {
    body.append("<p>").append(escape(text)).append("</p>\n");
    return this;
  }

  public Page chart(String id, String heading) {
    body.append("<h2>")
        .append(escape(heading))
        .append("</h2>\n<div class=\"chart\" id=\"")
        .append(id)
        .append("\"></div>\n");
    return this;
  }

  public Page table(String heading, Table table) {
    body.append("<h2>").append(escape(heading)).append("</h2>\n").append(table.html());
    return this;
  }

  public String render(String script, Object data) {
    return "<!DOCTYPE html>\n"
        + "<html lang=\"en\">\n"
        + "<head>\n"
        + "<meta charset=\"utf-8\">\n"
        + "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n"
        + "<meta http-equiv=\"Content-Security-Policy\" content=\"default-src 'none';"
        + " script-src 'unsafe-inline'; style-src 'unsafe-inline'\">\n"
        + "<title>"
        + escape(title)
        + "</title>\n<style>\n"
        + resource("page.css")
        + "</style>\n</head>\n<body>\n"
        + body
        + "<footer>Made by mapschema. Charts by Apache ECharts, under the Apache License"
        + " 2.0.</footer>\n"
        + "<script type=\"application/json\" id=\"data\">"
        + Json.text(data).replace("<", "\\u003c")
        + "</script>\n"
        + "<script>\n"
        + resource(ECHARTS)
        + "\n</script>\n<script>\n"
        + resource("page.js")
        + resource(script)
        + "</script>\n</body>\n</html>\n";
  }

  private static String resource(String name) {
    try (InputStream in = requireNonNull(Page.class.getResourceAsStream(name), name)) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
