package org.thalweg.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds the program that runs SWMM models, in the places where releng/install-swmm does. */
final class SwmmEngine {
  private static final String INSTALLED = "thalweg/swmm-toolkit-0.17.0";
  private static final String MISSING = "There is no SWMM engine: run releng/install-swmm.";

  private SwmmEngine() {}

  /** Skips the test where there is none, or fails it where one is required, as in CI. */
  static Path program() {
    Optional<Path> found = variable("THALWEG_SWMM").map(Path::of).or(SwmmEngine::search);
    if (variable("THALWEG_REQUIRE_SWMM").isPresent()) {
      assertThat(found).as(MISSING).isPresent();
    }
    assumeTrue(found.isPresent(), MISSING);
    return found.orElseThrow();
  }

  private static Optional<Path> search() {
    String cache = variable("XDG_CACHE_HOME").orElse(variable("HOME").orElse("") + "/.cache");
    return Stream.concat(
            Stream.of(cache + "/" + INSTALLED),
            Stream.of(variable("PATH").orElse("").split(File.pathSeparator)))
        .flatMap(folder -> Stream.of(new File(folder, "runswmm"), new File(folder, "runswmm.exe")))
        .filter(File::isFile)
        .map(File::toPath)
        .filter(Files::isExecutable)
        .findFirst();
  }

  private static Optional<String> variable(String name) {
    return Optional.ofNullable(System.getenv(name)).filter(value -> !value.isEmpty());
  }
}
