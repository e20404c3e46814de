package org.thalweg.engineering.files;

import java.io.IOException;
import java.io.Reader;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.eclipse.jdt.annotation.Nullable;
import org.thalweg.engineering.RuleSet;
import org.thalweg.engineering.RuleSets;
import org.thalweg.model.Alternative;
import org.thalweg.model.files.FileFaults;
import org.thalweg.model.files.TextFile;
import org.thalweg.model.io.InputException;

/**
 * Where the rules of a plan come from. It holds the text of a rule file and of every template
 * behind the rules, so only rules that are written in Java need to be installed to make them again.
 */
public final class RuleSource {
  private static final long LARGEST_BYTES = 1 << 20;

  /** What a terminal would obey, or the XML of a plan would refuse. */
  private static final String UNPRINTABLE = "[\\p{Cc}\\p{Cs}\\uFFFE\\uFFFF&&[^\\t\\n]]";

  private final String name;
  private final String text;
  private final Map<String, String> templates;

  private RuleSource(String name, String text, Map<String, String> templates) {
    this.name = name;
    this.text = text;
    this.templates = new TreeMap<>(templates);
  }

  public static RuleSource installed(String id) {
    return new RuleSource(id, "", Templates.texts(id));
  }

  /** The rules of a plan. One that has kept no template takes those that are installed. */
  public static RuleSource of(Alternative alternative) {
    String name = Objects.toString(alternative.getRules(), "");
    String text = Objects.toString(alternative.getRuleText(), "");
    Map<String, String> kept = new TreeMap<>();
    alternative
        .getTemplates()
        .forEach(
            each ->
                kept.put(
                    Objects.toString(each.getKey(), ""), Objects.toString(each.getValue(), "")));
    if (!kept.isEmpty()) {
      return new RuleSource(name, text, kept);
    }
    return text.isEmpty() ? installed(name) : ofText(name, text);
  }

  /** The text of a rule file, sound or not, on the templates that are installed. */
  public static RuleSource ofText(String name, String text) {
    return new RuleSource(name, text, RuleFile.parse(name, text).templates());
  }

  /** The installed rule set of this id, or else the rule file at this path. */
  public static RuleSource find(String idOrPath) throws InputException {
    return isPath(idOrPath) ? read(Path.of(idOrPath)) : installed(RuleSets.named(idOrPath).id());
  }

  /** Whether a name is meant as a file. The id of an installed rule set never is. */
  public static boolean isPath(String name) {
    try {
      Path file = Path.of(name);
      return !RuleSets.isInstalled(name)
          && (isRuleFile(file) || file.getNameCount() > 1 || Files.isRegularFile(file));
    } catch (InvalidPathException notOne) {
      return false;
    }
  }

  /** Reads a rule file, and refuses one that has faults. */
  public static RuleSource read(Path file) throws InputException {
    String text = storable(textOf(file));
    String name = String.valueOf(file.getFileName()).replaceAll(UNPRINTABLE, " ");
    RuleFile parsed = RuleFile.parse(name, text);
    parsed.requireSound(file.toString());
    return new RuleSource(name, text, parsed.templates());
  }

  /** The characters of a rule file, in whichever encoding it was saved. */
  public static String textOf(Path file) throws InputException {
    StringWriter text = new StringWriter();
    try {
      if (Files.exists(file) && (!Files.isRegularFile(file) || Files.size(file) > LARGEST_BYTES)) {
        throw new InputException(file + ": is not a rule file, which is a small file of text.");
      }
      try (Reader reader = TextFile.open(file, TextFile.WESTERN)) {
        reader.transferTo(text);
      }
    } catch (IOException fault) {
      throw new InputException(
          file + ": cannot be read: " + FileFaults.describe(fault) + ".", fault);
    }
    if (text.toString().indexOf(0) >= 0) {
      throw new InputException(file + ": is not text. Save the rules as plain text.");
    }
    return text.toString();
  }

  /** Whether a file has the extension of rule files. */
  public static boolean isRuleFile(Path file) {
    return file.toString().toLowerCase(Locale.ROOT).endsWith("." + RuleFormat.EXTENSION);
  }

  /** The id of an installed rule set, or the name of a rule file. */
  public String name() {
    return name;
  }

  /** Whether it holds text, and so does not depend on what is installed. */
  public boolean isSelfContained() {
    return isFile() || isTemplate();
  }

  public boolean isFile() {
    return !text.isEmpty();
  }

  /** Makes these the rules of an alternative, and returns it. */
  public Alternative applyTo(Alternative alternative) {
    alternative.setRules(name);
    alternative.setRuleText(text);
    alternative.getTemplates().clear();
    alternative.getTemplates().putAll(templates);
    return alternative;
  }

  /** The rules as stated, without the settings of any plan. */
  public RuleSet rules() throws InputException {
    if (isFile()) {
      return file().rules();
    }
    if (!isTemplate() || Templates.isAsInstalled(name, templates)) {
      return RuleSets.named(name);
    }
    RuleSet.Builder rules =
        RuleSet.builder(name).description("The template as this plan keeps it.");
    template().define(rules);
    return rules.build();
  }

  /** The values that come from a template or a default. Rules written in Java list none. */
  public List<Assumption> assumptions() throws InputException {
    if (isFile()) {
      return file().assumptions();
    }
    return isTemplate() ? template().everything() : List.of();
  }

  /** Every value in force, the file's own too, each with its source. */
  public List<Assumption> values() throws InputException {
    return isFile() ? file().everything() : assumptions();
  }

  /** What a plan meets or breaks, such as "the reference rules". */
  public String phrase() {
    return isFile()
        ? "the rules of " + name
        : "the " + name + (isTemplate() ? " template" : " rules");
  }

  @Override
  public boolean equals(@Nullable Object object) {
    return object instanceof RuleSource other
        && name.equals(other.name)
        && text.equals(other.text)
        && templates.equals(other.templates);
  }

  @Override
  public int hashCode() {
    return Objects.hash(name, text, templates);
  }

  @Override
  public String toString() {
    return name;
  }

  /** A text as it comes back from a saved plan. */
  static String storable(String text) {
    return text.replaceAll("\r\n?", "\n").replaceAll(UNPRINTABLE, " ");
  }

  private RuleFile file() {
    return new RuleFile(name, text, List.of(), templates);
  }

  private RuleFile template() throws InputException {
    return Templates.read(name, List.of(), templates);
  }

  private boolean isTemplate() {
    return !isFile() && templates.containsKey(name);
  }
}
