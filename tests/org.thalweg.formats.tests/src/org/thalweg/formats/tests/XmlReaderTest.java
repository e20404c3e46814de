package org.thalweg.formats.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.thalweg.formats.xml.XmlReader;
import org.thalweg.model.io.InputException;
import org.thalweg.testing.Mutations;

/** The streaming of XML, and what it refuses. */
class XmlReaderTest extends ReaderBase {
  private static final String TEXT =
      "<a xmlns='urn:x'>\n<skip><b n='no'/></skip>\n<B N='Šé'><c>1 <![CDATA[2]]></c></B>\n</a>";

  private static String contents(Path file) throws Exception {
    return XmlReader.read(
        file,
        (xml, root) -> {
          StringBuilder found = new StringBuilder();
          xml.children(
              "b",
              tag -> {
                double[] numbers = xml.tree(tag).requiredChild("c").numbers();
                found.append(tag.requiredAttribute("n")).append(Arrays.toString(numbers));
              });
          return found.toString();
        });
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8,UTF-8",
    "UTF-16,UTF-8",
    "ISO-8859-2,ISO-8859-2",
    "UTF-8,ISO-8859-2",
    "windows-1252,UTF-8"
  })
  void readsAnyEncoding(String actual, String declared) throws Exception {
    String text = "\n<?xml version='1.0' encoding='" + declared + "'?>" + TEXT;
    Path file = Files.writeString(folder.resolve("a.xml"), text, Charset.forName(actual));
    assertThat(contents(file)).isEqualTo("Šé[1.0, 2.0]");
  }

  @Test
  void faultsNameTheirLine() {
    assertRefusal(TEXT.replace("1 ", "x "), "line 3: the c has 'x'");
    assertRefusal(TEXT.replace("</a>", ""), "line 4: is not well-formed XML");
    assertRefusal("<!DOCTYPE a [<!ENTITY e 'text'>]><a>&e;</a>", "line 1: has a DOCTYPE");
    assertRefusal("<a>".repeat(200), "nested deeper than the limit");
    assertRefusal("<a n='" + "x".repeat(1_100_000) + "'/>", "longer than the limit");
  }

  @Test
  void survivesMutations() throws Exception {
    Mutations.check(
        file("a.xml", "<?xml version='1.0' encoding='UTF-8'?>" + TEXT),
        400,
        XmlReaderTest::contents);
  }

  private void assertRefusal(String text, String message) {
    assertThatThrownBy(() -> contents(file("a.xml", text)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }
}
