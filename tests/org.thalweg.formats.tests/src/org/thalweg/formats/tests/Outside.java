package org.thalweg.formats.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;

/**
 * Other people's readers, as the judges of what we write. releng/install-packages installs them.
 */
final class Outside {
  private Outside() {}

  /** The features that GDAL reads from a file: their fields, and their geometry under WKT. */
  static List<Map<String, String>> features(Path file, String... options)
      throws IOException, InterruptedException {
    Stream<String> command =
        Stream.of(
            "ogr2ogr", "-f", "CSV", "/vsistdout/", file.toString(), "-lco", "GEOMETRY=AS_WKT");
    String table = run(file, Stream.concat(command, Stream.of(options)).toList());
    return CSVFormat.DEFAULT.builder().setHeader().get().parse(new StringReader(table)).stream()
        .map(CSVRecord::toMap)
        .toList();
  }

  /**
   * What a Python script prints, in which {@code doc} is a drawing that ezdxf found no fault in.
   */
  static List<String> withEzdxf(Path file, String script) throws IOException, InterruptedException {
    String audit =
        """
        import sys, ezdxf
        doc = ezdxf.readfile(sys.argv[1])
        audit = doc.audit()
        assert not audit.errors and not audit.fixes, [each.message for each in audit.errors + audit.fixes]
        """;
    return run(
            file, List.of("/usr/bin/python3", "-X", "utf8", "-c", audit + script, file.toString()))
        .lines()
        .toList();
  }

  private static String run(Path subject, List<String> command)
      throws IOException, InterruptedException {
    Path errors = subject.resolveSibling("errors.txt");
    Process process = new ProcessBuilder(command).redirectError(errors.toFile()).start();
    String out = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(process.waitFor()).as(Files.readString(errors)).isZero();
    assertThat(Files.readString(errors)).doesNotContain("ERROR", "Warning");
    return out;
  }
}
