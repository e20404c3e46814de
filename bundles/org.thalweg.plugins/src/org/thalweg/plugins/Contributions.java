package org.thalweg.plugins;

import java.io.DataInputStream;
import java.io.IOException;
import java.net.URL;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.core.runtime.ContributorFactoryOSGi;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExtension;
import org.eclipse.core.runtime.IExtensionPoint;
import org.eclipse.core.runtime.IExtensionRegistry;
import org.eclipse.core.runtime.Platform;
import org.osgi.framework.Bundle;
import org.thalweg.model.extensions.Declared;

/** What a resolved bundle has put in the extension registry. */
final class Contributions {
  private static final String OUR_POINTS = "org.thalweg.";

  /** What the major version of a class file exceeds its release of Java by. */
  private static final int FIRST_VERSION = 44;

  private static final int VERSION_OFFSET = 6;

  private Contributions() {}

  /** One line for each thing that it adds. One that cannot be used says why. */
  static List<String> of(Bundle bundle) {
    IExtensionRegistry registry = Platform.getExtensionRegistry();
    List<String> adds = new ArrayList<>();
    for (IExtension extension :
        registry.getExtensions(ContributorFactoryOSGi.createContributor(bundle))) {
      String pointId = extension.getExtensionPointUniqueIdentifier();
      IExtensionPoint point = registry.getExtensionPoint(pointId);
      for (IConfigurationElement element : extension.getConfigurationElements()) {
        String id = Objects.toString(element.getAttribute("id"), element.getName());
        if (point == null) {
          adds.add(id + " is left out, since there is no extension point " + pointId);
        } else {
          Optional<String> fault =
              pointId.startsWith(OUR_POINTS)
                  ? Declared.faultOf(element).or(() -> classFault(bundle, element))
                  : Optional.empty();
          adds.add(
              point.getLabel()
                  + ": "
                  + id
                  + fault.map(reason -> " cannot be used, since " + reason).orElse(""));
        }
      }
    }
    return List.copyOf(adds);
  }

  /** Looks at the class's file, so that no code of the plug-in runs. */
  private static Optional<String> classFault(Bundle bundle, IConfigurationElement element) {
    String name = Objects.toString(element.getAttribute("class"), "").split(":", 2)[0].strip();
    if (name.isEmpty()) {
      return Optional.empty();
    }
    URL file = bundle.getResource(name.replace('.', '/') + ".class");
    if (file == null) {
      return Optional.of("the plug-in has no class " + name);
    }
    try (DataInputStream in = new DataInputStream(file.openStream())) {
      in.skipNBytes(VERSION_OFFSET);
      int release = in.readUnsignedShort() - FIRST_VERSION;
      return release > Runtime.version().feature()
          ? Optional.of(
              "it is built for Java %d, and Thalweg runs on Java %d. Its author should compile it with --release 17"
                  .formatted(release, Runtime.version().feature()))
          : Optional.empty();
    } catch (IOException damaged) {
      return Optional.of("its class " + name + " is damaged");
    }
  }
}
