package org.thalweg.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.thalweg.formats.text.Numbers;
import org.thalweg.formats.text.Words;
import org.thalweg.model.extensions.PluginFault;
import org.thalweg.model.files.FileFaults;
import org.thalweg.model.io.InputException;
import org.thalweg.planning.run.SolverException;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Tells the user why a command failed, never with a stack trace, and gives the exit status. */
final class Failures {
  private Failures() {}

  static int ofUsage(ParameterException fault, PrintWriter err) {
    CommandLine command = fault.getCommandLine();
    if (fault instanceof UnmatchedArgumentException unmatched
        && !unmatched.isUnknownOption()
        && command.getParent() == null) {
      error(
          "There is no command "
              + Words.quote(unmatched.getUnmatched().get(0))
              + ". Choose one of: "
              + Words.list(command.getSubcommands().keySet())
              + ".",
          err);
    } else {
      error(String.valueOf(fault.getMessage()), err);
      UnmatchedArgumentException.printSuggestions(fault, err);
    }
    err.println("See '" + command.getCommandSpec().qualifiedName() + " --help'.");
    return ExitStatus.BAD_INPUT;
  }

  static int of(Throwable fault, PrintWriter err) {
    if (fault instanceof InputException) {
      // A rule file's faults come together, one to a line.
      List.of(String.valueOf(fault.getMessage()).split("\n")).forEach(line -> error(line, err));
      return ExitStatus.BAD_INPUT;
    }
    if (fault instanceof OutOfMemoryError) {
      error(
          "The input needs more than the "
              + Numbers.grouped(Runtime.getRuntime().maxMemory() >> 20)
              + " MB of memory allowed. Clip it to the site, or allow more: THALWEG_JAVA_OPTIONS=-Xmx8g.",
          err);
      return ExitStatus.BAD_INPUT;
    }
    error(
        fault instanceof SolverException || fault instanceof PluginFault
            ? String.valueOf(fault.getMessage())
            : "Thalweg failed through a fault of its own: " + fault,
        err);
    try {
      err.println("The details for a bug report are in " + saveTrace(fault));
    } catch (IOException unwritable) {
      err.println("The details could not be saved: " + FileFaults.describe(unwritable) + ".");
    }
    return ExitStatus.BUG;
  }

  static void error(String message, PrintWriter err) {
    err.println("error: " + Words.printable(message));
  }

  private static Path saveTrace(Throwable fault) throws IOException {
    Path file = Files.createTempFile("thalweg-bug-", ".txt");
    try (PrintWriter trace = new PrintWriter(Files.newBufferedWriter(file))) {
      fault.printStackTrace(trace);
    }
    return file;
  }
}
