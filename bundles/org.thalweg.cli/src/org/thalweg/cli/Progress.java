package org.thalweg.cli;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jdt.annotation.Nullable;
import org.thalweg.formats.text.Numbers;
import org.thalweg.formats.text.Words;
import org.thalweg.planning.search.SearchListener;

/**
 * Shows on standard error what a command is doing: on a terminal one line that is redrawn, and
 * elsewhere a plain line for each step. Solvers may call it from any thread.
 */
final class Progress implements IProgressMonitor, SearchListener, AutoCloseable {
  /** Set by the launcher, since Java cannot tell whether standard error alone is a terminal. */
  private static final String TERMINAL_PROPERTY = "thalweg.terminal";

  private static final int WIDTH = 78;
  private static final int BAR = 20;
  private static final long REDRAW_NANOS = 100_000_000;

  private final PrintWriter err;
  private final boolean terminal;
  private final List<String> warnings = new ArrayList<>();
  private volatile boolean cancelled;
  private String task = "";
  private String detail = "";
  private double total;
  private double done;
  private boolean drawn;
  private long drawnAt;

  Progress(PrintWriter err) {
    this(err, Boolean.getBoolean(TERMINAL_PROPERTY));
  }

  Progress(PrintWriter err, boolean terminal) {
    this.err = err;
    this.terminal = terminal;
  }

  /** All that it has warned of so far. */
  synchronized List<String> warnings() {
    return List.copyOf(warnings);
  }

  synchronized void warn(String warning) {
    warnings.add(warning);
    erase();
    err.println("warning: " + Words.printable(warning));
  }

  @Override
  public synchronized void beginTask(@Nullable String name, int totalWork) {
    total = totalWork;
    done = 0;
    setTaskName(name);
  }

  @Override
  public synchronized void setTaskName(@Nullable String name) {
    if (name == null || name.isBlank() || name.equals(task)) {
      return;
    }
    task = Words.printable(name);
    detail = "";
    if (terminal) {
      draw();
    } else {
      err.println(task);
    }
  }

  @Override
  public synchronized void subTask(@Nullable String name) {
    detail = name == null || name.isBlank() ? "" : ": " + Words.printable(name);
    internalWorked(0);
  }

  @Override
  public void improved(double cost) {
    subTask("best cost so far " + Numbers.grouped(cost));
  }

  @Override
  public void worked(int work) {
    internalWorked(work);
  }

  @Override
  public synchronized void internalWorked(double work) {
    done += work;
    if (terminal && (!drawn || System.nanoTime() - drawnAt > REDRAW_NANOS)) {
      draw();
    }
  }

  @Override
  public synchronized void done() {
    erase();
  }

  @Override
  public void close() {
    done();
  }

  @Override
  public boolean isCanceled() {
    return cancelled;
  }

  @Override
  public void setCanceled(boolean value) {
    cancelled = value;
  }

  private void draw() {
    int filled = total > 0 ? (int) Math.max(0, Math.min(BAR, BAR * done / total)) : 0;
    String line = "[" + "#".repeat(filled) + ".".repeat(BAR - filled) + "] " + task + detail;
    err.print("\r" + (line + " ".repeat(WIDTH)).substring(0, WIDTH));
    err.flush();
    drawn = true;
    drawnAt = System.nanoTime();
  }

  private void erase() {
    if (drawn) {
      err.print("\r" + " ".repeat(WIDTH) + "\r");
      err.flush();
      drawn = false;
    }
  }
}
