package org.thalweg.testing;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;

/** Finds the files that tests read. */
public final class TestFiles {
  private TestFiles() {}

  /** A file of the checkout. */
  public static Path project(String relative) {
    return Path.of(System.getProperty("thalweg.root")).resolve(relative).normalize();
  }

  /** A file of the third-party data beside the checkout. Skips the test where it is absent. */
  public static Path shared(String relative) {
    Path file = project("../shared/" + relative);
    assumeTrue(Files.exists(file), "../shared/" + relative + " is absent");
    return file;
  }
}
