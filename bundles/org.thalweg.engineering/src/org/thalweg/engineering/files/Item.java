package org.thalweg.engineering.files;

/** Something that a rule file can state: one key, or one table. Each exists once. */
public abstract sealed class Item permits Key, Table {
  private final String name;
  private final String title;
  private final String help;
  private final Need need;

  Item(String name, String title, String help, Need need) {
    this.name = name;
    this.title = title;
    this.help = help;
    this.need = need;
  }

  /** As files spell it. */
  public String name() {
    return name;
  }

  /** As a form labels it. */
  public String title() {
    return title;
  }

  /** What it means, and when it has an effect. */
  public String help() {
    return need.phrase().isEmpty() ? help : (help + " Only with " + need.phrase() + ".").strip();
  }

  /** What it means, alone. */
  public String meaning() {
    return help;
  }

  Need need() {
    return need;
  }

  @Override
  public String toString() {
    return name;
  }
}
