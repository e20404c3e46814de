package org.thalweg.formats.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.thalweg.formats.table.Column;
import org.thalweg.formats.table.Header;
import org.thalweg.formats.table.Row;
import org.thalweg.formats.table.Table;
import org.thalweg.model.io.InputException;
import org.thalweg.testing.Mutations;

/** Tables in text, as people save them. */
class TableTest extends ReaderBase {
  private static final Column NAME = Column.named("name", "id");
  private static final Column LEVEL = Column.named("invert level", "invert");

  private List<String> contents(Path file) throws InputException {
    Table table = Table.readAll(file).get(0);
    Header header = table.requiredHeader(NAME, LEVEL);
    List<String> contents = new ArrayList<>();
    for (Row row : table.rowsBelow(header)) {
      contents.add(header.cell(row, NAME).text() + "=" + header.cell(row, LEVEL).number());
    }
    return contents;
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "name,invert\nÉ1,1234.5\nB,12.345\n",
        "NAME;Invert_Level (m)\r\nÉ1;1234,5\r\nB;12,345\r\n",
        "id\tinvert\rÉ1\t1.234,5\rB\t12,345",
        "Manholes, as built in 1999\n\n,,\nId, Invert,\n\nÉ1, \"1,234.5\"\nId, Invert,\nB, 12.345,\n,,\n",
        "name;invert\nÉ1\0;1\u00A0234,500\nB;12,345\n",
        "sep=;\nname;invert\nÉ1;1 234,5\nB;12,345\n",
        "name,invert\nÉ1,\"1234,5\"\nB,\"12,345\"\n",
        "name|invert\nÉ1|1.2345E3\nB|12.345\n",
        "name   x  invert\nÉ1  1  1234,5\n \"B\"  2  12,345\n"
      })
  void everyFormGivesTheSameCells(String text) throws Exception {
    for (String charset : List.of("UTF-8", "UTF-16", "UTF-16LE", "windows-1252")) {
      Path file = Files.writeString(folder.resolve("my table.csv"), text, Charset.forName(charset));
      assertThat(contents(file)).as(charset).containsExactly("É1=1234.5", "B=12.345");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "name,invert/A,\"1,234\"|line 2, column 'invert': '1,234' could have a decimal mark or a thousands",
        "name;invert/A;2,5/B;1.234|line 3, column 'invert': '1.234' could have",
        "name,invert/\"A/a\",1//B,deep|line 5, column 'invert': 'deep' is not a number",
        "name,invert/A,12,5|line 2: has more cells than the header",
        "name,invert,invert/A,1,2|line 1: has two columns 'invert'",
        "name,invert/A,1/\"B,2/C,3|line 3: a quotation is never closed",
        "name,level/A,1|has no column invert level",
        "name,invert/A,|line 2, column 'invert': is empty",
        "//|has no rows"
      })
  void faultsNameTheirPlace(String text, String message) {
    assertThatThrownBy(() -> contents(file("t.csv", text.replace('/', '\n'))))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("t.csv: " + message);
  }

  @Test
  void anEndlessRowIsRefused() {
    assertThatThrownBy(
            () -> contents(file("t.csv", "name,invert\nA,1\n\"" + "x\n".repeat(600_000))))
        .hasMessageContaining("line 3: a row is longer than the limit");
  }

  @Test
  void survivesMutations() throws Exception {
    Mutations.check(
        file("t.csv", "Title\nname;invert (m)\n\"A;1\";1,5\nB;2,25\n\nC;1.003,5\n"),
        400,
        this::contents);
  }
}
