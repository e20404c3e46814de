package org.thalweg.plugins;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.osgi.framework.Bundle;
import org.osgi.framework.wiring.BundleCapability;
import org.osgi.framework.wiring.BundleRequirement;
import org.osgi.framework.wiring.BundleRevision;
import org.osgi.framework.wiring.FrameworkWiring;
import org.osgi.resource.Namespace;

/** Says in plain words why a bundle did not resolve. */
final class Needs {
  private static final Pattern LEAST = Pattern.compile("version>?=([\\w.]+)");
  private static final Pattern BELOW = Pattern.compile("!\\((?:bundle-)?version>=([\\w.]+)");

  private Needs() {}

  static String unmet(Bundle bundle, FrameworkWiring framework) {
    List<String> reasons = new ArrayList<>();
    for (BundleRequirement need :
        bundle.adapt(BundleRevision.class).getDeclaredRequirements(null)) {
      if (need.getDirectives().containsKey(Namespace.REQUIREMENT_RESOLUTION_DIRECTIVE)) {
        continue;
      }
      Collection<BundleCapability> offers = framework.findProviders(need);
      if (offers.isEmpty()) {
        reasons.add(missing(need, bundle, framework));
      } else if (offers.stream().noneMatch(offer -> isUsable(offer, bundle))) {
        String provider = offers.iterator().next().getRevision().getSymbolicName();
        reasons.add("It needs the plug-in " + provider + ", which is not in use either.");
      }
    }
    return reasons.isEmpty()
        ? "The versions of the libraries that it needs do not agree with Thalweg's. Ask its author to build it against this release."
        : String.join(" ", reasons.stream().distinct().toList());
  }

  private static boolean isUsable(BundleCapability offer, Bundle needy) {
    Bundle provider = offer.getRevision().getBundle();
    return provider.equals(needy) || provider.getState() != Bundle.INSTALLED;
  }

  private static String missing(BundleRequirement need, Bundle bundle, FrameworkWiring framework) {
    String filter =
        Objects.toString(need.getDirectives().get(Namespace.REQUIREMENT_FILTER_DIRECTIVE), "");
    String name = find(Pattern.compile(Pattern.quote(need.getNamespace()) + "=([^)]+)"), filter);
    return switch (need.getNamespace()) {
      case "osgi.ee" ->
          "It needs Java %s, and Thalweg is running on Java %s. Set JAVA_HOME to a newer one."
              .formatted(find(LEAST, filter), Runtime.version().feature());
      case BundleRevision.BUNDLE_NAMESPACE, BundleRevision.HOST_NAMESPACE ->
          "It needs the plug-in " + name + versions(filter) + ", " + whatIsThere(name, framework);
      case BundleRevision.PACKAGE_NAMESPACE ->
          "It needs the package %s%s, which nothing provides. Install the plug-in that has it."
              .formatted(name, versions(filter));
      default -> bundle.getSymbolicName() + " needs " + filter + ", which nothing provides.";
    };
  }

  private static String whatIsThere(String name, FrameworkWiring framework) {
    for (Bundle other : framework.getBundle().getBundleContext().getBundles()) {
      if (name.equals(other.getSymbolicName())) {
        return "and this is version " + other.getVersion() + ". Install versions that agree.";
      }
    }
    return "which is not installed. Install that too.";
  }

  private static String versions(String filter) {
    String least = find(LEAST, filter);
    String below = find(BELOW, filter);
    if (least.isEmpty()) {
      return "";
    }
    return below.isEmpty() ? " " + least + " or later" : " from " + least + " to before " + below;
  }

  private static String find(Pattern pattern, String filter) {
    Matcher matcher = pattern.matcher(filter);
    return matcher.find() ? matcher.group(1) : "";
  }
}
