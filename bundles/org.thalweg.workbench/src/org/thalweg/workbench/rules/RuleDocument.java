package org.thalweg.workbench.rules;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IUndoManager;
import org.thalweg.engineering.files.Fault;
import org.thalweg.engineering.files.Item;
import org.thalweg.engineering.files.Key;
import org.thalweg.engineering.files.RuleFile;
import org.thalweg.engineering.files.RuleText;

/** The text that a rule editor's two pages share. The form changes it as typing would. */
final class RuleDocument {
  private final IDocument document;
  private final IUndoManager undo;
  private final List<Runnable> listeners = new ArrayList<>();
  private RuleFile file;
  private Optional<Typing> typing = Optional.empty();
  private boolean writing;

  /** The keystrokes in one field: one step of undo, each applied to the text from before them. */
  private record Typing(Key key, RuleText before) {}

  RuleDocument(IDocument document, IUndoManager undo) {
    this.document = document;
    this.undo = undo;
    file = RuleFile.parse("", document.get());
  }

  RuleFile file() {
    return file;
  }

  void onChange(Runnable listener) {
    listeners.add(listener);
  }

  /** To be called after each change of the text, whoever made it. */
  void textChanged() {
    if (!writing) {
      typing = Optional.empty();
    }
    file = RuleFile.parse("", document.get());
    List.copyOf(listeners).forEach(Runnable::run);
  }

  /** Makes one change, as one step of undo. */
  void edit(UnaryOperator<RuleText> change) {
    endTyping();
    undo.beginCompoundChange();
    write(change.apply(file.text()));
    undo.endCompoundChange();
  }

  void type(Key key, String value) {
    if (!isTyping(key)) {
      undo.beginCompoundChange();
      typing = Optional.of(new Typing(key, file.text()));
    }
    write(typing.orElseThrow().before.with(key, value));
  }

  boolean isTyping(Key key) {
    return typing.filter(going -> going.key.equals(key)).isPresent();
  }

  void endTyping() {
    typing = Optional.empty();
    undo.endCompoundChange();
  }

  /** The faults of a key or a table, one to a line; empty if it has none. */
  String faultsOf(Item item) {
    return file.faults().stream()
        .filter(fault -> fault.item().equals(Optional.of(item)))
        .map(Fault::message)
        .distinct()
        .collect(Collectors.joining("\n"));
  }

  /** Replaces only what differs, so the text page keeps its place. */
  private void write(RuleText text) {
    String old = document.get();
    String fresh = text.toString();
    int room = Math.min(old.length(), fresh.length());
    int head = 0;
    while (head < room && old.charAt(head) == fresh.charAt(head)) {
      head++;
    }
    int tail = 0;
    while (tail < room - head
        && old.charAt(old.length() - 1 - tail) == fresh.charAt(fresh.length() - 1 - tail)) {
      tail++;
    }
    // The widget refuses a change that parts a carriage return from its line feed.
    head -= head > 0 && old.charAt(head - 1) == '\r' ? 1 : 0;
    tail -= tail > 0 && old.charAt(old.length() - tail) == '\n' ? 1 : 0;
    writing = true;
    try {
      if (!old.equals(fresh)) {
        document.replace(
            head, old.length() - head - tail, fresh.substring(head, fresh.length() - tail));
      }
    } catch (BadLocationException impossible) {
      throw new IllegalStateException(impossible);
    } finally {
      writing = false;
    }
  }
}
