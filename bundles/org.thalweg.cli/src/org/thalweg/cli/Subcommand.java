package org.thalweg.cli;

import java.io.PrintWriter;
import java.util.concurrent.Callable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** A subcommand, with the streams that it writes to. Its result is an {@link ExitStatus}. */
abstract class Subcommand implements Callable<Integer> {
  @Spec private CommandSpec spec = CommandSpec.create();

  /** For results. */
  PrintWriter out() {
    return spec.commandLine().getOut();
  }

  /** A fault that is told as the parser's own are, with a pointer to the help. */
  ParameterException badUsage(String message) {
    return new ParameterException(spec.commandLine(), message);
  }

  /** For progress, warnings and errors. */
  PrintWriter err() {
    return spec.commandLine().getErr();
  }

  /** Since a reading of {@link System#nanoTime}. */
  static double secondsSince(long nanos) {
    return (System.nanoTime() - nanos) / 1e9;
  }
}
