package org.thalweg.formats.vector;

import java.util.AbstractMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** One row of an attribute table. Rows share their names, since tables can be wide and long. */
@NonNullByDefault({})
public final class Attributes extends AbstractMap<String, String> {
  private final List<String> names;
  private final List<String> values;

  /** An absent value is empty. */
  public Attributes(List<String> names, List<String> values) {
    this.names = names;
    this.values = values;
  }

  @Override
  public boolean containsKey(Object name) {
    return names.contains(name);
  }

  @Override
  public String get(Object name) {
    int index = names.indexOf(name);
    return index < 0 ? null : values.get(index);
  }

  @Override
  public Set<Map.Entry<String, String>> entrySet() {
    Map<String, String> all = new LinkedHashMap<>();
    for (int i = 0; i < names.size(); i++) {
      all.putIfAbsent(names.get(i), values.get(i));
    }
    return all.entrySet();
  }
}
