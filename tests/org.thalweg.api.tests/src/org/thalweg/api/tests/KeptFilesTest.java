package org.thalweg.api.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EEnumLiteral;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.thalweg.cli.Cli;
import org.thalweg.model.Alternative;
import org.thalweg.model.SewerPackage;
import org.thalweg.model.Site;
import org.thalweg.model.io.SewerFile;
import org.thalweg.testing.TestFiles;
import org.w3c.dom.Element;
import org.w3c.dom.Node;

/**
 * Files as each released format wrote them, in the folders format-N, open whole. They are never
 * changed; a new feature of the model comes with a new file. A site has one terrain and one
 * drawing, so the other kinds of those have small files of their own.
 */
class KeptFilesTest {
  @TempDir Path folder;

  static List<Path> files() throws IOException {
    try (Stream<Path> files = Files.walk(TestFiles.project("tests/org.thalweg.api.tests"), 2)) {
      return files
          .filter(file -> file.toString().matches(".*format-\\d+.[\\w-]+\\.sewer"))
          .sorted()
          .toList();
    }
  }

  @Test
  void togetherTheyUseEveryFeatureOfTheModel() throws Exception {
    Set<Object> used = new HashSet<>();
    for (Path file : files()) {
      EcoreUtil.<EObject>getAllContents(List.of(SewerFile.load(file)))
          .forEachRemaining(each -> noteUses(each, used));
    }
    List<EObject> offered = new ArrayList<>();
    SewerPackage.eINSTANCE.eAllContents().forEachRemaining(offered::add);
    assertThat(offered)
        .filteredOn(
            each ->
                each instanceof EStructuralFeature
                    || each instanceof EEnumLiteral
                    || each instanceof EClass type && !type.isAbstract())
        .filteredOn(each -> !used.contains(each))
        .extracting(each -> EcoreUtil.getURI(each).fragment())
        .isEmpty();
  }

  @ParameterizedTest
  @MethodSource("files")
  void savingAgainLosesNothing(Path file) throws Exception {
    Path saved = folder.resolve("saved.sewer");
    SewerFile.save(SewerFile.load(file), saved);
    Set<String> lost = facts(file);
    assertThat(lost).hasSizeGreaterThan(50);
    lost.removeAll(facts(saved));
    lost.removeIf(fact -> fact.startsWith("/@formatVersion="));
    assertThat(lost).isEmpty();
  }

  @ParameterizedTest
  @MethodSource("files")
  void everyAlternativeIsCheckedAndDrawn(Path file) throws Exception {
    Site site = SewerFile.load(file);
    for (Alternative plan : site.getAlternatives()) {
      String chosen = "--alternative=" + plan.getId();
      boolean solved = !plan.isEdited() && plan.getDesign() != null;
      run(solved ? 0 : 1, "check", file.toString(), chosen);
      Path drawing = folder.resolve(plan.getId() + ".svg");
      run(0, "export", file.toString(), chosen, "--out=" + drawing);
      assertThat(drawing).content().contains(plan.getLayout().getManholes().get(0).getId());
    }
  }

  private static void run(int status, String... arguments) {
    StringWriter said = new StringWriter();
    int ended = Cli.run(List.of(arguments), new PrintWriter(said), new PrintWriter(said));
    assertThat(ended).as(said.toString()).isEqualTo(status);
  }

  private static void noteUses(EObject object, Set<Object> used) {
    used.add(object.eClass());
    for (EStructuralFeature feature : object.eClass().getEAllStructuralFeatures()) {
      if (object.eIsSet(feature)) {
        used.add(feature);
      }
      if (feature instanceof EAttribute && feature.getEType() instanceof EEnum kinds) {
        used.add(kinds.getEEnumLiteralByLiteral(object.eGet(feature).toString()));
      }
    }
  }

  /** Every attribute and text of a file with its place, read as plain XML and not by the model. */
  private static Set<String> facts(Path file) throws Exception {
    Set<String> facts = new HashSet<>();
    collect(
        DocumentBuilderFactory.newDefaultInstance()
            .newDocumentBuilder()
            .parse(file.toFile())
            .getDocumentElement(),
        "",
        facts);
    return facts;
  }

  private static void collect(Element element, String path, Set<String> facts) {
    for (int index = 0; index < element.getAttributes().getLength(); index++) {
      Node attribute = element.getAttributes().item(index);
      facts.add(path + "/@" + attribute.getNodeName() + "=" + attribute.getNodeValue());
    }
    Map<String, Integer> counts = new HashMap<>();
    for (Node child = element.getFirstChild(); child != null; child = child.getNextSibling()) {
      if (child instanceof Element inner) {
        String name = inner.getTagName();
        collect(inner, path + "/" + name + counts.merge(name, 1, Integer::sum), facts);
      } else if (!child.getTextContent().isBlank()) {
        facts.add(path + "=" + child.getTextContent());
      }
    }
  }
}
