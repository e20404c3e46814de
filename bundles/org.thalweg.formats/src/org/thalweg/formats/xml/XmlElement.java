package org.thalweg.formats.xml;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.StringTokenizer;
import org.thalweg.formats.text.Lines;
import org.thalweg.formats.text.Numbers;
import org.thalweg.formats.text.Words;
import org.thalweg.model.io.InputException;

/** An element that knows its place in its file. Names match in any case and any namespace. */
public final class XmlElement {
  private final Path file;
  private final int line;
  private final String name;
  private final Map<String, String> attributes;
  private final String text;
  private final List<XmlElement> children;

  XmlElement(Path file, int line, String name, Map<String, String> attributes) {
    this.file = file;
    this.line = line;
    this.name = name;
    this.attributes = attributes;
    this.text = "";
    this.children = List.of();
  }

  XmlElement(XmlElement tag, String text, List<XmlElement> children) {
    this.file = tag.file;
    this.line = tag.line;
    this.name = tag.name;
    this.attributes = tag.attributes;
    this.text = text;
    this.children = List.copyOf(children);
  }

  public String name() {
    return name;
  }

  public boolean is(String other) {
    return name.equalsIgnoreCase(other);
  }

  /** Its own text, without outer spaces. */
  public String text() {
    return text;
  }

  public List<XmlElement> children() {
    return children;
  }

  public List<XmlElement> children(String named) {
    return children.stream().filter(child -> child.is(named)).toList();
  }

  public Optional<XmlElement> child(String named) {
    return children.stream().filter(child -> child.is(named)).findFirst();
  }

  public XmlElement requiredChild(String named) throws InputException {
    return child(named).orElseThrow(() -> lacks(named));
  }

  /** Empty where the attribute is absent or blank. */
  public Optional<String> attribute(String named) {
    return Optional.ofNullable(attributes.get(named.toLowerCase(Locale.ROOT)));
  }

  public String requiredAttribute(String named) throws InputException {
    return attribute(named).orElseThrow(() -> lacks(named));
  }

  public double number(String attribute) throws InputException {
    return parse(requiredAttribute(attribute));
  }

  public double number(String attribute, double fallback) throws InputException {
    return attribute(attribute).isPresent() ? number(attribute) : fallback;
  }

  /** The words of its text. */
  public List<String> words() {
    List<String> words = new ArrayList<>();
    for (StringTokenizer tokens = new StringTokenizer(text); tokens.hasMoreTokens(); ) {
      words.add(tokens.nextToken());
    }
    return words;
  }

  /** The numbers of its text. */
  public double[] numbers() throws InputException {
    StringTokenizer tokens = new StringTokenizer(text);
    double[] numbers = new double[tokens.countTokens()];
    for (int i = 0; i < numbers.length; i++) {
      numbers[i] = parse(tokens.nextToken());
    }
    return numbers;
  }

  public InputException fault(String causeAndRemedy) {
    return new InputException(file + ": line " + line + ": " + causeAndRemedy);
  }

  private InputException lacks(String part) {
    return fault("the " + name + " has no " + part + ". Add it, or export the file again.");
  }

  private double parse(String word) throws InputException {
    double number = Numbers.parse(word);
    if (Double.isNaN(number) || Math.abs(number) > Lines.LARGEST_COORDINATE) {
      throw fault(
          "the %s has %s, which is %s. Correct it, or export the file again."
              .formatted(
                  name,
                  Words.quote(word),
                  Double.isNaN(number) ? "not a number with a decimal point" : "too large"));
    }
    return number;
  }
}
