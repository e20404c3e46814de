package org.thalweg.api.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The exported Java API is whole, versioned and free of SWT, and never breaks. */
class JavaApiTest {
  private static final Pattern NAMED_TYPE = Pattern.compile("\\b([a-z]\\w*\\.)+[A-Z][\\w$]*");
  private static final Pattern FOREIGN_BUT_ALLOWED =
      Pattern.compile(
          "(java|org\\.eclipse\\.emf|org\\.locationtech\\.jts\\.geom)\\..*|org\\.eclipse\\.core\\.runtime\\.IProgressMonitor");

  @Test
  void keepsToTheBaseline() throws Exception {
    Baseline.hold("java.txt", signatures());
  }

  @Test
  void everyPackageHasAVersion() throws Exception {
    assertThat(Exports.packages()).isNotEmpty().allMatch(api -> api.version() != null);
  }

  @Test
  void namesNoTypeThatIsNotApi() throws Exception {
    Set<String> api =
        Exports.types().stream().map(each -> each.type().getName()).collect(Collectors.toSet());

    assertThat(signatures())
        .filteredOn(
            line ->
                NAMED_TYPE
                    .matcher(line)
                    .results()
                    .map(MatchResult::group)
                    .anyMatch(
                        name ->
                            !api.contains(name) && !FOREIGN_BUT_ALLOWED.matcher(name).matches()))
        .isEmpty();
  }

  @Test
  void hasNoLongConstructor() throws Exception {
    assertThat(Exports.types().stream().flatMap(each -> Stream.of(each.type().getConstructors())))
        .as("constructors that could not grow; give the type a builder")
        .allMatch(made -> made.getParameterCount() <= 4);
  }

  @Test
  void tellsABreakFromGrowth() {
    List<String> released = List.of("A: interface", "A: int f()", "A: demands f/0");

    assertThat(
            Baseline.breaks(
                released, List.of("A: interface", "A: int f()", "A: int g()", "B: demands h/0")))
        .isEmpty();
    assertThat(Baseline.breaks(released, List.of("A: interface", "A: long f()", "A: demands g/0")))
        .containsExactly("gone: A: int f()", "new: A: demands g/0");
  }

  @Test
  void onlyAbstractMethodsOfOpenTypesAreDemands() {
    assertThat(Signatures.of(Comparable.class, ""))
        .contains("java.lang.Comparable: demands compareTo/1");
    assertThat(Signatures.of(Comparable.class, "Clients do not\n * implement this."))
        .noneMatch(line -> line.contains("demands"));
    assertThat(Signatures.of(Iterable.class, ""))
        .filteredOn(line -> line.contains("demands"))
        .hasSize(1);
  }

  private static List<String> signatures() throws Exception {
    List<String> lines = new ArrayList<>();
    Exports.types().forEach(each -> lines.addAll(Signatures.of(each.type(), each.source())));
    return lines;
  }
}
