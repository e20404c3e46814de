package org.thalweg.formats.registry;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.OperationCanceledException;
import org.thalweg.formats.Exporter;
import org.thalweg.formats.Importer;
import org.thalweg.formats.limits.Allowance;
import org.thalweg.model.extensions.Declared;
import org.thalweg.model.extensions.PluginFault;
import org.thalweg.model.io.InputException;
import org.thalweg.model.settings.SettingDescriptor;
import org.thalweg.model.settings.Settings;

/** An installed importer or exporter, as its plug-in declares it. */
public final class Format<T> {
  private static final String POINTS = "org.thalweg.formats.";

  private final Declared<T> declared;

  /** A call into a format's code. */
  public interface Call<T, R> {
    R on(T format) throws IOException, InputException;
  }

  private Format(Declared<T> declared) {
    this.declared = declared;
  }

  /** The formats of an extension point of this bundle, in the order of their ids. */
  public static <T> List<Format<T>> installed(String point, Class<T> type) {
    return Declared.all(POINTS + point, type, "format", problem -> {}).stream()
        .map(each -> new Format<T>(each))
        .sorted(Comparator.comparing(Format::id))
        .toList();
  }

  /** A sentence for each format that is left out, because it is malformed or its id is taken. */
  public static List<String> problems() {
    List<String> problems = new ArrayList<>();
    Declared.all(POINTS + "importers", Importer.class, "importer", problems::add);
    Declared.all(POINTS + "exporters", Exporter.class, "exporter", problems::add);
    return problems;
  }

  public String id() {
    return declared.id();
  }

  public String name() {
    return declared.name();
  }

  public String description() {
    return declared.description();
  }

  public String bundle() {
    return declared.bundle();
  }

  public boolean isBuiltIn() {
    return declared.isBuiltIn();
  }

  /** The endings of its files' names, in lower case and without the dot; the usual one is first. */
  public List<String> extensions() {
    return items("extensions");
  }

  public List<SettingDescriptor> settings() {
    return declared.settings();
  }

  /** The values of its settings: those given, checked, and the defaults for the rest. */
  public Settings settings(Map<String, String> given) throws InputException {
    return Settings.checked("The format " + id(), settings(), given);
  }

  /** Whether it can give the streets of a site. Importers only. */
  public boolean readsStreets() {
    return items("reads").contains("streets");
  }

  /** Whether it can give the ground levels of a site. Importers only. */
  public boolean readsTerrain() {
    return items("reads").contains("terrain");
  }

  /** Whether it reads only the part of a file that is needed. Importers only. */
  public boolean takesAnySize() {
    return Boolean.parseBoolean(declared.attribute("anySize"));
  }

  /** Whether it can give an existing pipe network. Importers only. */
  public boolean readsNetworks() {
    return items("reads").contains("networks");
  }

  /** Whether a file's name has one of its endings. */
  public boolean names(Path file) {
    String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
    return extensions().stream().anyMatch(extension -> name.endsWith("." + extension));
  }

  public boolean hasSignature() {
    return !declared.attribute("signature").isEmpty();
  }

  /** Whether the start of a file has its signature. */
  public boolean recognises(String head) {
    String signature = declared.attribute("signature");
    try {
      return !signature.isEmpty() && Pattern.compile(signature).matcher(head).find();
    } catch (PatternSyntaxException malformed) {
      ILog.of(Format.class)
          .error(
              "The importer " + id() + " of " + bundle() + " has a malformed signature.",
              malformed);
      return false;
    }
  }

  /**
   * Calls a new instance about a file. What a plug-in's code throws or fails to return is put down
   * to it.
   */
  public <R> R call(Path file, Call<T, R> call) throws IOException, InputException {
    try {
      return Objects.requireNonNull(call.on(declared.instantiate()), "it returned null");
    } catch (OperationCanceledException | Allowance.Exceeded passing) {
      throw passing;
    } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError fault) {
      if (isBuiltIn()) {
        throw fault;
      }
      throw new InputException(
          "%s: the format '%s' failed: %s. Update or remove the plug-in %s."
              .formatted(file, id(), PluginFault.reason(fault), bundle()),
          fault);
    }
  }

  private List<String> items(String name) {
    return Stream.of(declared.attribute(name).toLowerCase(Locale.ROOT).split(","))
        .map(String::strip)
        .filter(item -> !item.isEmpty())
        .toList();
  }
}
