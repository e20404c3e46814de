package org.thalweg.formats.tests;

import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.core.runtime.FileLocator;
import org.eclipse.emf.common.util.Enumerator;
import org.locationtech.jts.geom.Geometry;
import org.thalweg.formats.ImportRequest;
import org.thalweg.formats.dxf.DxfImporter;
import org.thalweg.formats.limits.Allowance;
import org.thalweg.model.io.InputException;

/** Reads DXF files in a Java process of its own, which has a heap of 512 MB. */
final class SmallHeap {
  private SmallHeap() {}

  /** A line for each file: the limit that it passed, or how many shapes it has. */
  static List<String> read(List<Path> files) throws Exception {
    List<String> classPath = new ArrayList<>();
    for (Class<?> type :
        List.of(
            SmallHeap.class,
            DxfImporter.class,
            InputException.class,
            Geometry.class,
            Enumerator.class)) {
      classPath.add(home(type));
    }
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    List<String> command =
        new ArrayList<>(
            List.of(
                java,
                "-Xmx512m",
                "-XX:+UseSerialGC",
                "-cp",
                String.join(File.pathSeparator, classPath),
                Reading.class.getName()));
    files.forEach(file -> command.add(file.toString()));
    Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
    return new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8)
        .lines()
        .filter(line -> !line.startsWith("Picked up"))
        .toList();
  }

  /** The folder or jar that holds a class. */
  private static String home(Class<?> type) throws IOException {
    String name = "/" + type.getName().replace('.', '/') + ".class";
    String url = FileLocator.resolve(type.getResource(name)).toString().replace(name, "");
    return Path.of(URI.create(url.replaceAll("^jar:|!$", "").replace(" ", "%20"))).toString();
  }

  /** The program of that process. */
  public static final class Reading {
    private Reading() {}

    public static void main(String[] files) throws IOException {
      PrintWriter out = new PrintWriter(System.out, true, StandardCharsets.UTF_8);
      for (String file : files) {
        try {
          out.println(new DxfImporter().read(ImportRequest.of(Path.of(file))).features().size());
        } catch (InputException | Allowance.Exceeded refusal) {
          out.println(refusal.getMessage());
        }
      }
    }
  }
}
