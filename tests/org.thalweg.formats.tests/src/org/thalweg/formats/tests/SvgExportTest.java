package org.thalweg.formats.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Envelope;
import org.thalweg.formats.save.Exporters;
import org.thalweg.model.Alternative;
import org.thalweg.model.Manhole;
import org.thalweg.model.Pipe;
import org.thalweg.model.PipeDesign;
import org.thalweg.testing.SiteBuilder;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** The drawing of a plan, read back as XML. */
class SvgExportTest {
  private final SiteBuilder plan = new SiteBuilder("POLYGON ((0 -5, 200 -5, 200 5, 0 5, 0 -5))");

  @TempDir Path folder;

  @Test
  void namesStayText() throws Exception {
    String name = "<b>R&D</b> 'x' \"y\" ]]>";
    plan.site().setName(name + "\u0007");
    plan.pipe(name, plan.manhole(name, 10, 0), plan.outfall("OF1", 60, 0));

    Element root = draw();

    assertThat(all(root, "b")).isEmpty();
    assertThat(all(root, "title").get(0).getTextContent().strip()).isEqualTo(name);
    assertThat(all(root, "text"))
        .extracting(Element::getTextContent)
        .contains(name, "Layout only: not yet designed.");
  }

  @Test
  void aPipeMeasuresItsLengthAtTheStatedScaleAndItsArrowPointsDownstream() throws Exception {
    plan.design(
        plan.pipe("P1", plan.manhole("MH1", 10, 0), plan.outfall("OF1", 10, 50)), 0.2, -2, -2.5);

    Element root = draw();

    Element pipe = all(group(root, "pipes"), "line").get(0);
    double millimetresPerUnit =
        Double.parseDouble(root.getAttribute("width").replace("mm", ""))
            / Double.parseDouble(root.getAttribute("viewBox").split(" ")[2]);
    double scale =
        Double.parseDouble(root.getTextContent().replaceFirst("(?s).*SCALE 1:(\\d+).*", "$1"));
    assertThat((number(pipe, "y1") - number(pipe, "y2")) * millimetresPerUnit * scale / 1000)
        .isCloseTo(50, within(0.05));
    assertThat(all(group(root, "pipes"), "use").get(0).getAttribute("transform"))
        .endsWith("rotate(-90)");
    assertThat(root.getTextContent()).contains("Ø200 · 1.00% · 50.0 m", "IL -2.50", "OF1 outfall");
  }

  @Test
  void aCurvedPipeIsDrawnOnItsArcAndStatesItsRadius() throws Exception {
    Pipe pipe = plan.pipe("P1", plan.manhole("MH1", 0, 0), plan.outfall("OF1", 80, 0));
    // A chord of 80 m that is 20 m from its arc has a radius of 50 m.
    pipe.setBulge(0.5);
    plan.design(pipe, 0.2, -2, -2.5);

    Element root = draw();

    assertThat(all(group(root, "pipes"), "line")).isEmpty();
    assertThat(all(group(root, "pipes"), "path")).hasSize(1);
    assertThat(root.getTextContent()).contains("Ø200 · 0.54% · 92.7 m · R 50.0 m");
  }

  @Test
  void aSizeHasOneColourOnTheSheetsOfAllAlternatives() throws Exception {
    Manhole middle = plan.manhole("MH2", 60, 0);
    PipeDesign upper =
        plan.design(plan.pipe("P1", plan.manhole("MH1", 10, 0), middle), 0.2, -2, -2.5);
    plan.design(plan.pipe("P2", middle, plan.outfall("OF1", 110, 0)), 0.3, -2.6, -3);
    List<String> mixed = pipeColours();
    Alternative rival = EcoreUtil.copy(plan.alternative());
    rival.setId("A2");
    plan.site().getAlternatives().add(rival);

    upper.setDiameter(0.3);

    assertThat(mixed).hasSize(2).doesNotHaveDuplicates().allMatch(each -> each.startsWith("#"));
    assertThat(pipeColours()).containsExactly(mixed.get(1), mixed.get(1));
  }

  @Test
  void anEmptyLayoutIsDrawn() throws Exception {
    assertThat(draw().getAttribute("width")).isEqualTo("420mm");
  }

  @ParameterizedTest
  @ValueSource(ints = {5, 30})
  void everyManholeIsLabelledAndNoLabelsOverlapOrLeaveTheSheet(int side) throws Exception {
    Random random = new Random(side);
    for (int row = 0; row < side; row++) {
      Manhole below = plan.outfall("OF" + row, 0, 45 * row);
      for (int column = 1; column < side; column++) {
        Manhole next =
            plan.manhole(
                "MH" + (row * side + column),
                below.getX() + 8 + 60 * random.nextDouble(),
                45 * row + 20 * random.nextDouble());
        plan.design(plan.pipe("P" + next.getId(), next, below), 0.15, -2, -3);
        below = next;
      }
    }

    Element root = draw();

    assertThat(all(group(root, "manholes"), "use")).hasSize(side * side);
    assertThat(all(group(root, "pipes"), "line")).hasSize(side * (side - 1));
    List<Element> labels =
        all(group(root, "labels"), "text").stream().filter(text -> text.hasAttribute("x")).toList();
    assertThat(labels)
        .filteredOn(text -> text.getTextContent().matches("(MH|OF).*"))
        .hasSize(side * side);
    String[] view = root.getAttribute("viewBox").split(" ");
    Envelope sheet = new Envelope(0, Double.parseDouble(view[2]), 0, Double.parseDouble(view[3]));
    List<Envelope> boxes = labels.stream().map(SvgExportTest::box).toList();
    assertThat(boxes)
        .allMatch(sheet::covers)
        .allMatch(box -> boxes.stream().filter(box::intersects).count() == 1);
  }

  /** The ink of centred text: Arial's digits are 0.556 em wide and its capitals 0.72 em high. */
  private static Envelope box(Element text) {
    double size = number(text, "font-size");
    double half = 0.5 * size * text.getTextContent().replaceAll("[ .·]", "").length() * 0.556;
    return new Envelope(
        number(text, "x") - half,
        number(text, "x") + half,
        number(text, "y") - 0.72 * size,
        number(text, "y"));
  }

  private List<String> pipeColours() throws Exception {
    return all(group(draw(), "pipes"), "line").stream()
        .map(line -> line.getAttribute("stroke"))
        .toList();
  }

  private Element draw() throws Exception {
    Path file =
        Exporters.export("svg", plan.site(), plan.alternative(), folder.resolve("plan.svg")).get(0);
    return DocumentBuilderFactory.newInstance()
        .newDocumentBuilder()
        .parse(file.toFile())
        .getDocumentElement();
  }

  private static Element group(Element root, String id) {
    return all(root, "g").stream()
        .filter(group -> group.getAttribute("id").equals(id))
        .findFirst()
        .orElseThrow();
  }

  private static List<Element> all(Element parent, String tag) {
    NodeList nodes = parent.getElementsByTagName(tag);
    return IntStream.range(0, nodes.getLength()).mapToObj(i -> (Element) nodes.item(i)).toList();
  }

  private static double number(Element element, String attribute) {
    return Double.parseDouble(element.getAttribute(attribute));
  }
}
