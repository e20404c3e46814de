package org.thalweg.api.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExtensionPoint;
import org.eclipse.core.runtime.Platform;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.thalweg.testing.TestFiles;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/**
 * Each extension point has a schema that is complete, is true of what uses it, and never breaks.
 */
class ExtensionPointsTest {
  static List<String> points() {
    return Stream.of(Platform.getExtensionRegistry().getExtensionPoints())
        .map(IExtensionPoint::getUniqueIdentifier)
        .filter(id -> id.startsWith("org.thalweg."))
        .sorted()
        .toList();
  }

  @Test
  void keepsToTheBaseline() throws Exception {
    List<String> lines = new ArrayList<>();
    for (String point : points()) {
      for (Element attribute : attributes(point)) {
        String owner = point + " <" + elementOf(attribute) + ">: ";
        String name = attribute.getAttribute("name");
        lines.add(owner + name);
        if (attribute.getAttribute("use").equals("required")) {
          lines.add(owner + Baseline.DEMANDS + name);
        }
        all(attribute, "enumeration")
            .forEach(value -> lines.add(owner + name + "=" + value.getAttribute("value")));
      }
    }
    Baseline.hold("extension-points.txt", lines);
  }

  @ParameterizedTest
  @MethodSource("points")
  void theSchemaExplainsEveryAttributeAndGivesAnExample(String point) throws Exception {
    assertThat(attributes(point))
        .isNotEmpty()
        .filteredOn(attribute -> all(attribute, "documentation").isEmpty())
        .extracting(attribute -> attribute.getAttribute("name"))
        .isEmpty();
    assertThat(all(schemas(point).get(0), "meta.section"))
        .anyMatch(section -> section.getAttribute("type").equals("examples"));
  }

  @ParameterizedTest
  @MethodSource("points")
  void builtInExtensionsUseOnlyWhatTheSchemaHas(String point) throws Exception {
    List<String> known =
        attributes(point).stream()
            .map(each -> elementOf(each) + "." + each.getAttribute("name"))
            .toList();
    List<String> used = new ArrayList<>();
    collect(Platform.getExtensionRegistry().getConfigurationElementsFor(point), used);

    assertThat(used).isSubsetOf(known);
  }

  private static void collect(IConfigurationElement[] elements, List<String> used) {
    for (IConfigurationElement element : elements) {
      Stream.of(element.getAttributeNames())
          .forEach(name -> used.add(element.getName() + "." + name));
      collect(element.getChildren(), used);
    }
  }

  private static List<Element> attributes(String point) throws Exception {
    return schemas(point).stream()
        .flatMap(schema -> all(schema, "attribute").stream())
        .filter(attribute -> !elementOf(attribute).equals("extension"))
        .toList();
  }

  /** The point's own schema, then those that it includes. */
  private static List<Element> schemas(String id) throws Exception {
    IExtensionPoint point = Platform.getExtensionRegistry().getExtensionPoint(id);
    Element own = parse(point.getContributor().getName() + "/" + point.getSchemaReference());
    List<Element> schemas = new ArrayList<>(List.of(own));
    for (Element include : all(own, "include")) {
      schemas.add(parse(include.getAttribute("schemaLocation").replace("schema://", "")));
    }
    return schemas;
  }

  private static Element parse(String path) throws Exception {
    Path file = TestFiles.project("bundles").resolve(path);
    return DocumentBuilderFactory.newDefaultInstance()
        .newDocumentBuilder()
        .parse(file.toFile())
        .getDocumentElement();
  }

  private static String elementOf(Element attribute) {
    return ((Element) attribute.getParentNode().getParentNode()).getAttribute("name");
  }

  private static List<Element> all(Element within, String tag) {
    NodeList nodes = within.getElementsByTagName(tag);
    return IntStream.range(0, nodes.getLength()).mapToObj(i -> (Element) nodes.item(i)).toList();
  }
}
