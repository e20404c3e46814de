package org.thalweg.compare.tests;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPathConstants;
import javax.xml.xpath.XPathFactory;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.thalweg.compare.report.CsvTable;
import org.thalweg.compare.report.HtmlReport;
import org.thalweg.compare.report.JsonTable;
import org.thalweg.compare.report.TextTable;
import org.thalweg.compare.table.Comparison;
import org.thalweg.model.Alternative;
import org.thalweg.model.Site;
import org.w3c.dom.Document;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;

/** What the report and the tables say, and that users' text stays text in them. */
class ReportTest {
  private static final String MARKUP = "<b>&\"=1+1";
  private static final String FORMULA = "=1+1,'</title></svg><b>";

  private Site site;
  private Alternative first;

  @BeforeEach
  void planTheTown() throws Exception {
    site = Town.site();
    first = Town.plan(site, MARKUP, "reference", "max-spacing=40");
    Town.plan(site, FORMULA, "reference");
  }

  private Comparison compare() throws Exception {
    return Comparison.of(Town.plans(site), 0);
  }

  /** The report is well-formed XML as well as HTML. */
  private List<String> find(String path) throws Exception {
    Document page =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(new InputSource(new StringReader(HtmlReport.of(compare()))));
    NodeList nodes =
        (NodeList)
            XPathFactory.newInstance().newXPath().evaluate(path, page, XPathConstants.NODESET);
    return IntStream.range(0, nodes.getLength())
        .mapToObj(i -> nodes.item(i).getTextContent())
        .toList();
  }

  @Test
  void outfallsAreInTheSitesOwnCoordinates() throws Exception {
    site.setSourceUnit(0.3048);
    first.getLayout().getManholes().stream()
        .filter(manhole -> manhole.getId().equals("OF1"))
        .forEach(
            outfall -> {
              outfall.setX(30.48);
              outfall.setY(3.048);
            });
    assertThat(find("//dd/p")).contains("OF1 at 100.0 E, 10.0 N (ft)");
  }

  @Test
  void usersTextStaysTextInTheReport() throws Exception {
    site.setName(MARKUP);
    site.setCrs(MARKUP);
    first.setNotes(FORMULA + "\n" + MARKUP + "\u0007");
    first.setId(MARKUP);
    first.getSettings().put(MARKUP, FORMULA);
    first.getLayout().getManholes().forEach(manhole -> manhole.setId(FORMULA));

    assertThat(find("//b")).isEmpty();
    assertThat(find("//h1")).containsExactly(MARKUP);
    assertThat(find("//thead//bdi")).containsExactly(MARKUP, FORMULA);
    assertThat(find("//dd/p")).contains(FORMULA, MARKUP + " ");
    assertThat(find("//@*")).noneMatch(value -> value.contains("1+1"));
  }

  @Test
  void namesStayTextInCsvJsonAndTheTerminal() throws Exception {
    first.setName(MARKUP + "\u001b");
    List<String> names = new ArrayList<>();
    try (JsonParser json = new JsonFactory().createParser(JsonTable.of(compare()))) {
      while (json.nextValue() != null) {
        if ("name".equals(json.currentName())) {
          names.add(json.getText());
        }
      }
    }

    assertThat(names).containsExactly(MARKUP, FORMULA);
    assertThat(ComparisonTest.rows(CsvTable.of(compare())))
        .extracting(row -> row.get("name"))
        .containsExactly(MARKUP, "'" + FORMULA);
    assertThat(TextTable.of(compare())).contains(MARKUP, FORMULA).doesNotContain("\u001b");
  }

  @Test
  void theReportNeedsNothingOutsideItself() throws Exception {
    List<String> ids = find("//@id");

    assertThat(HtmlReport.of(compare())).doesNotContain("<script", "<link", "src=", "url(", "http");
    assertThat(ids).doesNotHaveDuplicates();
    assertThat(find("//@*[contains(name(), 'href')]"))
        .isNotEmpty()
        .allMatch(target -> target.startsWith("#") && ids.contains(target.substring(1)));
  }

  @Test
  void theMapsShareAScaleAndThePointsLeadToThem() throws Exception {
    List<String> windows = find("//div[@class='map']/svg/@viewBox");

    assertThat(windows).hasSize(4).containsOnly(windows.get(0));
    assertThat(find("//svg/a/@href")).containsOnly("#plan-1", "#plan-2");
    assertThat(find("//p[@class='verdict']"))
        .singleElement()
        .asString()
        .contains("Alternative 2", "less than the baseline");
  }

  @Test
  void noPlanIsCalledCheapestWhereCostsCannotBeCompared() throws Exception {
    first.setDesign(null);
    Town.plan(site, "Pumped", "reference-pumped");
    for (int i = 0; i < 3; i++) {
      Town.plan(site, "Same", "reference");
    }

    assertThat(find("//p[@class='verdict']")).isEmpty();
    assertThat(find("//ul[@class='warnings']/li"))
        .anyMatch(text -> text.contains("not comparable"));
    assertThat(find("//table")).hasSize(2);
    assertThat(HtmlReport.of(compare()) + CsvTable.of(compare()) + JsonTable.of(compare()))
        .doesNotContain("NaN", "Infinity");
  }

  @Test
  void nothingDependsOnTheLocale() throws Exception {
    String expected =
        HtmlReport.of(compare()).replaceAll("<footer.*", "") + TextTable.of(compare());
    Locale usual = Locale.getDefault();
    try {
      Locale.setDefault(Locale.forLanguageTag("ar-EG"));
      assertThat(HtmlReport.of(compare()).replaceAll("<footer.*", "") + TextTable.of(compare()))
          .isEqualTo(expected);
    } finally {
      Locale.setDefault(usual);
    }
  }
}
