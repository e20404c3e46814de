package org.thalweg.plugins;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.eclipse.core.runtime.ContributorFactoryOSGi;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExtension;
import org.eclipse.core.runtime.IExtensionPoint;
import org.eclipse.core.runtime.IExtensionRegistry;
import org.eclipse.core.runtime.Platform;
import org.osgi.framework.Bundle;

/** What a resolved bundle has put in the extension registry. */
final class Contributions {
  private Contributions() {}

  /** One line for each thing that it adds. One that Thalweg has no place for says so. */
  static List<String> of(Bundle bundle) {
    IExtensionRegistry registry = Platform.getExtensionRegistry();
    List<String> adds = new ArrayList<>();
    for (IExtension extension :
        registry.getExtensions(ContributorFactoryOSGi.createContributor(bundle))) {
      String pointId = extension.getExtensionPointUniqueIdentifier();
      IExtensionPoint point = registry.getExtensionPoint(pointId);
      for (IConfigurationElement element : extension.getConfigurationElements()) {
        String id = Objects.toString(element.getAttribute("id"), element.getName());
        adds.add(
            point == null
                ? id + " is left out, since there is no extension point " + pointId
                : point.getLabel() + ": " + id);
      }
    }
    return List.copyOf(adds);
  }
}
