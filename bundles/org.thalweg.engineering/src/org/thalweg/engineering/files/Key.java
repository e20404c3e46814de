package org.thalweg.engineering.files;

import java.util.List;
import java.util.Optional;

/** A setting of a rule file, or a column of one of its tables. */
public final class Key extends Item {
  private final Kind kind;
  private final Optional<String> standard;

  private Key(
      String name, String title, String help, Need need, Kind kind, Optional<String> standard) {
    super(name, title, help, need);
    this.kind = kind;
    this.standard = standard;
  }

  /** A key that must be given, by the file or its template. */
  static Key of(String name, String title, Kind kind, String help) {
    return new Key(name, title, help, Need.NOTHING, kind, Optional.empty());
  }

  static Key choice(String name, String title, List<String> words, String help) {
    return of(name, title, new Kind.Choice(words), help);
  }

  static Key yesNo(String name, String title, String help) {
    return choice(name, title, List.of("yes", "no"), help);
  }

  static Key text(String name, String title, String help) {
    return of(name, title, new Kind.FreeText(), help).optional();
  }

  /** The same key with a value that serves where none is given. */
  Key orElse(String text) {
    return new Key(name(), title(), meaning(), need(), kind, Optional.of(text));
  }

  Key optional() {
    return orElse("");
  }

  Key onlyWith(Need need) {
    return new Key(name(), title(), meaning(), need, kind, standard);
  }

  public boolean isRequired() {
    return standard.isEmpty();
  }

  /** The value that serves where none is given; empty if there is none. */
  public String standard() {
    return standard.orElse("");
  }

  /** The words to choose from; empty unless it is a choice. */
  public List<String> choices() {
    return kind instanceof Kind.Choice choice ? choice.words() : List.of();
  }

  /** The symbols of the units that it takes, the usual one first. */
  public List<String> units() {
    return kind instanceof Quantity quantity ? quantity.symbols() : List.of();
  }

  /** Whether another key says the same in another way, so that a file gives one of the two. */
  public boolean isAlternative() {
    return LoadKeys.rivalOf(this).isPresent();
  }

  public boolean isText() {
    return kind instanceof Kind.FreeText;
  }

  /** What may be written, such as "0 m to 20 m, or none". */
  public String allowed() {
    return kind.describe();
  }

  Kind kind() {
    return kind;
  }
}
