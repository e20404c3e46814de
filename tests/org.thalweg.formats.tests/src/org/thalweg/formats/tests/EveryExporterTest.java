package org.thalweg.formats.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.parsers.DocumentBuilderFactory;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.thalweg.formats.registry.Format;
import org.thalweg.formats.save.Exporters;
import org.thalweg.model.Manhole;
import org.thalweg.model.PipeDesign;
import org.thalweg.model.io.InputException;
import org.thalweg.survey.Terrains;
import org.thalweg.testing.SiteBuilder;

/** What every installed exporter owes, on a site below sea level. */
class EveryExporterTest {
  private static final int PIPES = 12;
  private static final double GROUND = -27.5;

  private final SiteBuilder plan = new SiteBuilder("POLYGON ((-5 -5, 800 -5, 800 5, -5 5, -5 -5))");

  @TempDir Path folder;

  static Stream<String> formats() {
    return Exporters.all().stream().map(Format::id);
  }

  @BeforeEach
  void lay() {
    plan.site().setTerrain(Terrains.level(GROUND));
    Manhole below = plan.outfall("MH100", 0, 0);
    for (int i = 1; i <= PIPES; i++) {
      Manhole next = plan.manhole("MH" + (100 + i), 60.25 * i, 0);
      double invert = GROUND - 7 + 0.4 * i;
      PipeDesign design =
          plan.design(plan.pipe("P" + (100 + i), next, below), 0.2, invert, invert - 0.3);
      design.setFlow(0.0012 * (PIPES + 1 - i));
      design.setVelocity(0.75);
      below = next;
    }
    plan.alternative().getLayout().getManholes().forEach(manhole -> manhole.setGround(GROUND));
  }

  @ParameterizedTest
  @MethodSource("formats")
  void writesEveryPipeAndManholeWithItsLevels(String format) throws Exception {
    String text = export(format);
    assertThat(found("\\bP1\\d\\d\\b", text).distinct()).hasSize(PIPES);
    assertThat(found("\\bMH1\\d\\d\\b", text).distinct()).hasSize(PIPES + 1);
    assertThat(text).contains("-34.4").doesNotContain("NaN", "Infinity");
  }

  @ParameterizedTest
  @MethodSource("formats")
  void writesTheSameInEveryLocale(String format) throws Exception {
    String usual = export(format);
    Locale before = Locale.getDefault();
    try {
      // Decimal commas, a dotless i, and other digits.
      for (String tag : List.of("tr-TR", "ar-EG")) {
        Locale.setDefault(Locale.forLanguageTag(tag));
        assertThat(export(format)).as(tag).isEqualTo(usual);
      }
    } finally {
      Locale.setDefault(before);
    }
  }

  @ParameterizedTest
  @MethodSource("formats")
  void showsNoSiUnitInAUsPlan(String format) throws Exception {
    plan.alternative().getSettings().put("units", "us");
    for (String rules : List.of("reference", "ten-states", "ten-states-storm", "uk-foul")) {
      plan.alternative().setRules(rules);
      String words = export(format).replaceAll("<[^>]*>", "\n");
      // Coordinates stay the site's own, and a template's comments are quoted.
      words = words.replaceAll("(East|North)ing \\(m\\)|(ten-states|storm|uk-foul): .*", "");
      assertThat(found(".{0,30}(\\d /?(k?m|mm|L/[sd]|Pa|ha)\\b|\\((m|mm|m/s|L/s|ha|m³)\\))", words))
          .as(rules)
          .isEmpty();
    }
  }

  @ParameterizedTest
  @MethodSource("formats")
  void keepsNamesAsText(String format) throws Exception {
    plan.site().setName("<b>R&D</b>\u0007\n[END]");
    plan.alternative().setName("=1+1");
    plan.alternative().getLayout().getManholes().get(1).setId("=SUM(A1)");
    plan.alternative().getLayout().getPipes().get(1).setId("<i>&");
    String text = export(format);
    assertThat(text)
        .doesNotContain("\u0007")
        .doesNotContainPattern("(^|,)\"?=SUM.*,|<f>[^<]*(A1\\)|1\\+1)");
    for (String part : parts()) {
      if (part.startsWith("<?xml") || part.startsWith("<svg")) {
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(new ByteArrayInputStream(part.getBytes(StandardCharsets.UTF_8)));
        assertThat(part).doesNotContain("<b>R");
      }
    }
  }

  @ParameterizedTest
  @MethodSource("formats")
  void writesOrRefusesAPlanThatIsNotFullyDesigned(String format) throws Exception {
    plan.alternative().getDesign().setStale(true);
    plan.alternative().getDesign().getPipes().remove(3);
    assertWrittenOrRefused(format);
    plan.alternative().setDesign(null);
    assertWrittenOrRefused(format);
    plan.alternative().getLayout().getPipes().clear();
    plan.alternative().getLayout().getManholes().clear();
    assertWrittenOrRefused(format);
  }

  @ParameterizedTest
  @MethodSource("formats")
  void aFailureLeavesTheOldFilesWhole(String format) throws Exception {
    String old = export(format);
    plan.alternative().getLayout().getPipes().get(PIPES - 1).setTo(null);
    assertThatThrownBy(() -> export(format))
        .isInstanceOfAny(InputException.class, RuntimeException.class);
    assertThat(content()).isEqualTo(old);
  }

  @ParameterizedTest
  @MethodSource("formats")
  void saysWhyItCannotWrite(String format) throws Exception {
    Path notAFolder = Files.createFile(folder.resolve("taken"));
    assertThatThrownBy(
            () ->
                Exporters.export(
                    format, plan.site(), plan.alternative(), notAFolder.resolve("plan." + format)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("cannot be written");
    assertThat(files()).containsExactly(notAFolder);
  }

  private void assertWrittenOrRefused(String format) throws IOException {
    for (Path file : files()) {
      Files.delete(file);
    }
    try {
      assertThat(export(format)).isNotBlank().doesNotContain("NaN", "Infinity");
    } catch (InputException refusal) {
      assertThat(refusal).hasMessageMatching("(?is).*(design|pipes).*");
      assertThat(files()).isEmpty();
    }
  }

  private String export(String format) throws InputException, IOException {
    Exporters.export(format, plan.site(), plan.alternative(), folder.resolve("plan." + format));
    return content();
  }

  /**
   * All that the folder holds, less the times of writing, and merged cells, which have no order.
   */
  private String content() throws IOException {
    return String.join("\n", parts())
        .replaceAll("\\d\\d:\\d\\d:\\d\\d(\\.\\d+)?|<mergeCell [^>]*>", "");
  }

  /** Each file as text: a PDF's words, and each entry of an archive. */
  private List<String> parts() throws IOException {
    List<String> parts = new ArrayList<>();
    for (Path file : files()) {
      byte[] bytes = Files.readAllBytes(file);
      String text = new String(bytes, StandardCharsets.UTF_8);
      if (text.startsWith("%PDF")) {
        try (PDDocument document = Loader.loadPDF(bytes)) {
          parts.add(new PDFTextStripper().getText(document));
        }
      } else if (text.startsWith("PK")) {
        try (ZipFile zip = new ZipFile(file.toFile())) {
          for (ZipEntry entry : Collections.list(zip.entries())) {
            parts.add(new String(zip.getInputStream(entry).readAllBytes(), StandardCharsets.UTF_8));
          }
        }
      } else {
        parts.add(text);
      }
    }
    return parts;
  }

  private List<Path> files() throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.sorted().toList();
    }
  }

  private static Stream<String> found(String pattern, String text) {
    return Pattern.compile(pattern).matcher(text).results().map(MatchResult::group);
  }
}
