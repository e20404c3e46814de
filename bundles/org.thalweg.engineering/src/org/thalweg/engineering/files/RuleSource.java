package org.thalweg.engineering.files;

import java.io.IOException;
import java.io.Reader;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.thalweg.engineering.RuleSet;
import org.thalweg.engineering.RuleSets;
import org.thalweg.model.Alternative;
import org.thalweg.model.io.FileFaults;
import org.thalweg.model.io.InputException;
import org.thalweg.model.io.TextFile;

/**
 * Where the rules of a plan come from. It holds all that is needed to make them again.
 *
 * @param name the id of an installed rule set, or the name of a rule file
 * @param text that of the file; empty for an installed rule set
 */
public record RuleSource(String name, String text) {
  private static final long LARGEST_BYTES = 1 << 20;

  /** What a terminal would obey, or the XML of a plan would refuse. */
  private static final String UNPRINTABLE = "[\\p{Cc}\\p{Cs}\\uFFFE\\uFFFF&&[^\\t\\n]]";

  public static RuleSource installed(String id) {
    return new RuleSource(id, "");
  }

  public static RuleSource of(Alternative alternative) {
    return new RuleSource(
        Objects.toString(alternative.getRules(), ""),
        Objects.toString(alternative.getRuleText(), ""));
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
    String text = textOf(file).replaceAll("\r\n?", "\n").replaceAll(UNPRINTABLE, " ");
    String name = String.valueOf(file.getFileName()).replaceAll(UNPRINTABLE, " ");
    RuleFile.parse(name, text).requireSound(file.toString());
    return new RuleSource(name, text);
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

  public boolean isFile() {
    return !text.isEmpty();
  }

  /** Makes these the rules of an alternative, and returns it. */
  public Alternative applyTo(Alternative alternative) {
    alternative.setRules(name);
    alternative.setRuleText(text);
    return alternative;
  }

  /** The rules as stated, without the settings of any plan. */
  public RuleSet rules() throws InputException {
    return isFile() ? RuleFile.parse(name, text).rules() : RuleSets.named(name);
  }

  /** The values that come from a template or a default. Rules written in Java list none. */
  public List<Assumption> assumptions() throws InputException {
    if (isFile()) {
      return RuleFile.parse(name, text).assumptions();
    }
    return isTemplate() ? Templates.read(name, List.of()).everything() : List.of();
  }

  /** What a plan meets or breaks, such as "the reference rules". */
  public String phrase() {
    return isFile()
        ? "the rules of " + name
        : "the " + name + (isTemplate() ? " template" : " rules");
  }

  private boolean isTemplate() {
    return Templates.ids().contains(name);
  }
}
