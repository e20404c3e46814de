package org.thalweg.workbench.app;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ILog;
import org.eclipse.swt.widgets.Display;
import org.thalweg.model.io.AtomicFile;

/**
 * How a second Thalweg hands its files to the one that holds the workspace. It leaves a note in a
 * folder, so only those who may write to the workspace can ask, and no port is open.
 */
final class Inbox {
  private static final String NOTE = ".open";
  private static final int INTERVAL_MS = 500;

  /** Long enough for a workbench that is itself still starting. */
  private static final int PATIENCE_MS = 20_000;

  private final Path folder;

  Inbox(Path workspace) {
    folder = workspace.resolve(".metadata").resolve("inbox");
  }

  /** Returns whether a running workbench took the files. */
  boolean deliver(List<Path> files) {
    Path note = folder.resolve(UUID.randomUUID() + NOTE);
    String text = files.stream().map(Path::toString).collect(Collectors.joining("\n"));
    try {
      Files.createDirectories(folder);
      AtomicFile.write(note, out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
      for (int waited = 0; waited < PATIENCE_MS && Files.exists(note); waited += INTERVAL_MS) {
        LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(INTERVAL_MS));
      }
      return !Files.deleteIfExists(note);
    } catch (IOException fault) {
      return false;
    }
  }

  /** Looks off the UI thread, since the workspace may be on a network drive. */
  void watch(Display display, Consumer<List<Path>> open) {
    CompletableFuture.supplyAsync(this::collect, task -> new Thread(task).start())
        .thenAcceptAsync(
            files -> {
              display.timerExec(INTERVAL_MS, () -> watch(display, open));
              if (!files.isEmpty()) {
                open.accept(files);
              }
            },
            display);
  }

  private List<Path> collect() {
    List<Path> files = new ArrayList<>();
    if (Files.isDirectory(folder)) {
      try (Stream<Path> all = Files.list(folder)) {
        for (Path note : all.filter(each -> each.toString().endsWith(NOTE)).toList()) {
          byte[] text = Files.readAllBytes(note);
          if (Files.deleteIfExists(note)) {
            new String(text, StandardCharsets.UTF_8).lines().map(Path::of).forEach(files::add);
          }
        }
      } catch (IOException fault) {
        ILog.get().warn("A request to open a file could not be read.", fault);
      }
    }
    return files;
  }
}
