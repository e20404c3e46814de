package org.thalweg.compare.report;

import java.util.List;
import org.thalweg.formats.svg.Svg;

/** Builds the text of a page. Tags and attributes are our own literals; all text is escaped. */
final class Html {
  private final StringBuilder page = new StringBuilder();

  /** Adds markup of our own. */
  Html raw(String markup) {
    page.append(markup);
    return this;
  }

  Html text(String text) {
    return raw(Svg.escape(text));
  }

  /** Starts an element, from its name and any attributes. */
  Html open(String tag) {
    return raw("<" + tag + ">");
  }

  Html close(String name) {
    return raw("</" + name + ">\n");
  }

  Html element(String tag, String text) {
    return open(tag).text(text).close(tag.split(" ", 2)[0]);
  }

  /** Adds nothing if there are no items. */
  Html list(String style, List<String> items) {
    if (!items.isEmpty()) {
      open("ul class='" + style + "'");
      items.forEach(item -> element("li", item));
      close("ul");
    }
    return this;
  }

  /** The number of a plan in its badge, and its name. */
  Html plan(int number, String name) {
    return raw("<span class='number'>" + number + "</span> ").open("bdi").text(name).raw("</bdi>");
  }

  /** An entry of a legend: a small drawing, and what it stands for. */
  Html key(Svg sample, String meaning) {
    return open("li").raw(sample.finish()).text(meaning).close("li");
  }

  String finish() {
    return page.toString();
  }
}
