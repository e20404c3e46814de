package org.thalweg.engineering.files;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.Platform;
import org.thalweg.engineering.RuleSet;
import org.thalweg.engineering.RuleSets;
import org.thalweg.model.extensions.Declared;
import org.thalweg.model.io.InputException;

/** The installed rule sets that are written as rule files. Other files can be based on them. */
public final class Templates {
  private static final String STARTER_HEAD =
      """
      # Rules for Thalweg. All that this file leaves out comes from its template, and the plan's
      # summary lists it as assumed. The template's values are below as comments. To give your own,
      # take the # from the start of a line, or from all the lines of a table, and change it.

      name = %s
      based-on = %s

      """;

  private static final Map<IConfigurationElement, RuleFile> READ = new ConcurrentHashMap<>();

  private Templates() {}

  /** In alphabetical order. */
  public static List<String> ids() {
    return List.copyOf(installed().keySet());
  }

  /** The text of a new file that inherits all from a template, and shows it in comments. */
  public static String starter(String id, String name) throws InputException {
    StringBuilder text = new StringBuilder(STARTER_HEAD.formatted(name, declared(id)));
    for (Line line : read(id, List.of(), Map.of()).text().lines()) {
      boolean inTable = RuleFormat.table(line.section()).isPresent();
      boolean inert = line.content().isEmpty() || line.isHeading() && !inTable;
      if (inert || !line.section().isEmpty()) {
        text.append(inert ? "" : "# ").append(line.raw()).append('\n');
      }
    }
    return text.toString().stripTrailing() + "\n";
  }

  /** States the rules of a template. */
  public static void define(String id, RuleSet.Builder rules) throws InputException {
    read(id, List.of(), Map.of()).define(rules);
  }

  /**
   * A template without faults.
   *
   * @param heirs the templates that are being read and are based on this one
   * @param kept by id, texts that take the place of the installed templates
   */
  static RuleFile read(String name, List<String> heirs, Map<String, String> kept)
      throws InputException {
    String id =
        kept.containsKey(name)
            ? name
            : kept.containsKey(Spelling.plain(name)) ? Spelling.plain(name) : declared(name);
    if (heirs.contains(id)) {
      throw new InputException("The template " + id + " is based on itself.");
    }
    if (kept.containsKey(id) && !isAsInstalled(id, kept)) {
      return parse(id, kept.get(id), heirs, kept);
    }
    IConfigurationElement element = installed().get(id);
    if (!READ.containsKey(element)) {
      READ.put(element, parse(id, content(element), heirs, Map.of()));
    }
    return READ.get(element);
  }

  /** By id, the texts of an installed template and of its bases. None if there is no sound one. */
  static Map<String, String> texts(String id) {
    try {
      return installed().containsKey(id) ? read(id, List.of(), Map.of()).templates() : Map.of();
    } catch (InputException toldWhenItIsUsed) {
      return Map.of();
    }
  }

  /** Whether a template is installed, and it and its bases have the texts that were kept. */
  static boolean isAsInstalled(String id, Map<String, String> kept) {
    Map<String, String> installed = texts(id);
    return !installed.isEmpty() && kept.entrySet().containsAll(installed.entrySet());
  }

  private static RuleFile parse(
      String id, String content, List<String> heirs, Map<String, String> kept)
      throws InputException {
    List<String> chain = new ArrayList<>(heirs);
    chain.add(id);
    RuleFile template = new RuleFile(id, content, chain, kept);
    template.requireSound(id);
    return template;
  }

  private static String declared(String name) throws InputException {
    String id = installed().containsKey(name) ? name : Spelling.plain(name);
    if (!installed().containsKey(id)) {
      throw new InputException(
          Spelling.quote(name) + " is not a template. " + Spelling.advice(name, ids()));
    }
    return id;
  }

  private static Map<String, IConfigurationElement> installed() {
    Map<String, IConfigurationElement> byId = new TreeMap<>();
    for (IConfigurationElement element : Declared.elements(RuleSets.EXTENSION_POINT)) {
      if (element.getAttribute("file") != null) {
        byId.putIfAbsent(Objects.toString(element.getAttribute("id"), ""), element);
      }
    }
    return byId;
  }

  private static String content(IConfigurationElement element) throws InputException {
    String file = element.getAttribute("file");
    URL entry = Platform.getBundle(element.getContributor().getName()).getEntry(file);
    if (entry == null) {
      throw new InputException(file + " is not in the bundle.");
    }
    try (InputStream in = entry.openStream()) {
      return RuleSource.storable(new String(in.readAllBytes(), StandardCharsets.UTF_8));
    } catch (IOException fault) {
      throw new InputException(file + " cannot be read.", fault);
    }
  }
}
