package org.thalweg.formats.network;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.thalweg.formats.text.Words;

/** Gathers the things that one remark is true of, so that a user reads each remark once. */
public final class Remarks {
  private final Map<String, List<String>> subjects = new LinkedHashMap<>();

  /** Notes a remark, such as "left out nodes that no pipe touches", about something. */
  public void add(String remark, String subject) {
    subjects.computeIfAbsent(remark, first -> new ArrayList<>()).add(subject);
  }

  public void tell(Consumer<String> listener) {
    subjects.forEach((remark, some) -> listener.accept(remark + ": " + Words.list(some) + "."));
  }
}
