package org.thalweg.model.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.thalweg.model.Manhole;
import org.thalweg.model.SewerFactory;
import org.thalweg.model.Site;
import org.thalweg.model.SpotHeights;
import org.thalweg.model.io.AtomicFile;
import org.thalweg.model.io.InputException;
import org.thalweg.model.io.SewerFile;
import org.thalweg.testing.SiteBuilder;

class SewerFileTest {
  @TempDir Path folder;
  private Path file;
  private final SiteBuilder plan = new SiteBuilder("POLYGON ((0 0, 100 0, 100 10, 0 10, 0 0))");
  private final Manhole head = plan.manhole("MH1", 2600005.123456789, 5);

  @BeforeEach
  void save() throws IOException {
    file = folder.resolve("plan é.sewer");
    plan.design(plan.pipe("P1", head, plan.outfall("OF1", 60, 5)), 0.2, -1.7, -2);
    SewerFile.save(plan.site(), file);
  }

  @ParameterizedTest
  @ValueSource(strings = {"MH1", "<b>&\"=1+1", "a b:c#d/e%", "Łódź\n\t"})
  void opensAsItWasSaved(String text) throws Exception {
    head.setId(text);
    plan.alternative().setNotes(text);
    plan.alternative().getSettings().put("seed", text);
    plan.site().setFormatVersion(1);
    SewerFile.save(plan.site(), file);
    assertThat(EcoreUtil.equals(SewerFile.load(file), plan.site())).isTrue();
  }

  @Test
  void keepsHeightsAndCoordinatesExactly() throws Exception {
    SpotHeights spots = SewerFactory.eINSTANCE.createSpotHeights();
    spots.setPoints(SiteBuilder.geometry("MULTIPOINT Z ((4693211.123456789 0.1 7.25), (3 4 -1))"));
    plan.site().setTerrain(spots);
    SewerFile.save(plan.site(), file);
    var read = ((SpotHeights) SewerFile.load(file).getTerrain()).getPoints().getCoordinates();
    assertThat(read[0].x).isEqualTo(4693211.123456789);
    assertThat(read[0].z).isEqualTo(7.25);
  }

  @Test
  void refersByIdAndSavesTheSameBytesAgain() throws Exception {
    String first = Files.readString(file);
    SewerFile.save(SewerFile.load(file), file);
    assertThat(file).hasContent(first);
    assertThat(first).contains("from=\"A1/MH1\"", "formatVersion=\"1\"");
  }

  @Test
  void keepsWhichAlternativeIsTheBaseline() throws Exception {
    plan.site().setBaseline(plan.alternative());
    SewerFile.save(plan.site(), file);
    var read = SewerFile.load(file);
    assertThat(read.getBaseline()).isSameAs(read.getAlternatives().get(0));
  }

  @Test
  void alternativesMayUseTheSameIds() throws Exception {
    var second = EcoreUtil.copy(plan.alternative());
    second.setId("A2");
    plan.site().getAlternatives().add(second);
    SewerFile.save(plan.site(), file);
    var layout = SewerFile.load(file).getAlternatives().get(1).getLayout();
    assertThat(layout.getPipes().get(0).getFrom()).isSameAs(layout.getManholes().get(0));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          formatVersion="1" | formatVersion="2" novel="x" | newer Thalweg
          formatVersion="1" | name="x" | no format version
          <sewer:Site | <!DOCTYPE a [<!ENTITY e "x">]><sewer:Site | DOCTYPE is not allowed
          from="A1/MH1" | from="A1/MH9" | A1/MH9
          from="A1/MH1" | from="other.sewer#A1/MH1" | damaged
          from="A1/MH1" | outlet="true" | Pipe P1 has no 'from'
          y="5.0" | y="NaN" | is not a number
          y="5.0" | y="five" | 'y' has an impossible value
          y="5.0" | why="5" | why
          POLYGON (( | POLYGON ((( | 'corridor' has an impossible value
          </sewer:Site> | <x> | line
          """)
  void refusesWithTheReasonAndLeavesTheFile(String good, String bad, String reason)
      throws IOException {
    String text = Files.readString(file).replace(good, bad);
    Files.writeString(file, text);
    assertThatThrownBy(() -> SewerFile.load(file))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("plan é.sewer", reason);
    assertThat(Files.readString(file)).isEqualTo(text);
  }

  @Test
  void anyDamageGivesASiteOrAMessage() throws IOException {
    byte[] whole = Files.readAllBytes(file);
    Random random = new Random(1);
    for (int round = 0; round < 300; round++) {
      byte[] bytes =
          Arrays.copyOf(whole, round % 3 == 0 ? random.nextInt(whole.length) : whole.length);
      if (bytes.length > 0) {
        bytes[random.nextInt(bytes.length)] = (byte) random.nextInt(256);
      }
      Files.write(file, bytes);
      try {
        Site site = SewerFile.load(file);
        assertThat(site.getNeighborhood().getCorridor()).isNotNull();
      } catch (InputException refusal) {
        assertThat(refusal).hasMessageContaining("plan é.sewer");
      }
    }
  }

  @Test
  void aSiteThatWouldNotOpenIsNotSaved() throws IOException {
    String before = Files.readString(file);
    plan.alternative().getLayout().getManholes().remove(head);
    assertThatThrownBy(() -> SewerFile.save(plan.site(), file)).hasMessageContaining("MH1");
    assertThat(file).hasContent(before);
  }

  @Test
  void aFailedWriteLeavesTheOldFileAndNothingElse() throws IOException {
    String before = Files.readString(file);
    AtomicFile.Content full =
        out -> {
          out.write(new byte[100_000]);
          throw new IOException("No space left on device");
        };
    assertThatThrownBy(() -> AtomicFile.write(file, full)).isInstanceOf(IOException.class);
    assertThat(file).hasContent(before);
    assertThat(folder.toFile().list()).hasSize(1);
  }
}
