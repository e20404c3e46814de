package org.thalweg.api.tests;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.Platform;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.thalweg.cli.Cli;
import org.thalweg.testing.TestFiles;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/**
 * What scripts rely on: commands, options, the names that options take, and the outputs' columns.
 */
class CommandLineTest {
  @Test
  void commandsAndOptionsKeepToTheBaseline() throws IOException {
    List<String> lines = new ArrayList<>();
    for (Class<?> type : Cli.class.getAnnotation(CommandLine.Command.class).subcommands()) {
      CommandSpec command = new CommandLine(type).getCommandSpec();
      String owner = "thalweg " + command.name() + ": ";
      lines.add(owner + "command");
      for (OptionSpec option : command.options()) {
        String value = option.arity().max() > 0 ? " VALUE" : "";
        Stream.of(option.names()).forEach(name -> lines.add(owner + name + value));
        if (option.required()) {
          lines.add(owner + Baseline.DEMANDS + option.longestName());
        }
      }
    }
    for (String point : ExtensionPointsTest.points()) {
      for (IConfigurationElement element :
          Platform.getExtensionRegistry().getConfigurationElementsFor(point)) {
        String name = point + ": " + element.getAttribute("id");
        lines.add(name);
        Stream.of(element.getChildren("setting"))
            .forEach(setting -> lines.add(name + " --set " + setting.getAttribute("id")));
      }
    }
    Baseline.hold("commands.txt", lines);
  }

  @Test
  void theOutputsOfAPlanKeepToTheBaseline(@TempDir Path out) throws IOException {
    Path example = TestFiles.project("examples/riverside");
    StringWriter said = new StringWriter();
    List<String> arguments =
        List.of(
            "plan",
            example.resolve("curbs.dxf").toString(),
            "--terrain=" + example.resolve("terrain.asc"),
            "--outfall=1028,2061",
            "--edge-selection=shortest-path",
            "--out=" + out);
    int status = Cli.run(arguments, new PrintWriter(said), new PrintWriter(said));
    assertThat(status).as(said.toString()).isZero();

    List<String> lines = keys(out.resolve("summary.json"));
    for (String table : List.of("manholes.csv", "pipes.csv", "intersections.csv")) {
      String[] columns = Files.readAllLines(out.resolve(table)).get(0).split(",");
      for (int column = 0; column < columns.length; column++) {
        lines.add("%s: column %02d is %s".formatted(table, column + 1, columns[column]));
      }
    }
    Baseline.hold("outputs.txt", lines);
  }

  private static List<String> keys(Path json) throws IOException {
    List<String> keys = new ArrayList<>();
    try (JsonParser parser = new JsonFactory().createParser(json.toFile())) {
      for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
        if (token == JsonToken.FIELD_NAME) {
          String path = parser.getParsingContext().pathAsPointer().toString();
          keys.add(json.getFileName() + ": " + path.replaceAll("/\\d+", "/*"));
        }
      }
    }
    return keys;
  }
}
