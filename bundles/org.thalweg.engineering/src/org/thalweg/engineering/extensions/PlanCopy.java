package org.thalweg.engineering.extensions;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.common.notify.impl.AdapterImpl;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.locationtech.jts.geom.Geometry;
import org.thalweg.model.Alternative;
import org.thalweg.model.Identified;
import org.thalweg.model.SewerPackage;
import org.thalweg.model.Site;
import org.thalweg.model.Terrain;
import org.thalweg.model.query.Systems;

/**
 * A plan for a plug-in's code, which must only read it. Setting anything in it throws, so that the
 * stack trace shows the line at fault. A change within a shape or an array goes unnoticed, but does
 * not reach the user's plan either. Making it only reads the original.
 */
@NonNullByDefault({})
public final class PlanCopy {
  private final Map<EObject, EObject> originals = new IdentityHashMap<>();
  private final Site site;
  private final Alternative alternative;
  private Optional<IllegalStateException> change = Optional.empty();

  private PlanCopy(Site from, Alternative plan, List<Alternative> kept, boolean sharesTerrain) {
    Copier copier = new Copier(kept, sharesTerrain);
    site = (Site) copier.copy(from);
    alternative = (Alternative) (copier.containsKey(plan) ? copier.get(plan) : copier.copy(plan));
    copier.copyReferences();
    if (!kept.contains(from.getBaseline())) {
      site.setBaseline(null);
    }
    Alarm alarm = new Alarm();
    copier.forEach(
        (original, copy) -> {
          originals.put(copy, original);
          copy.eAdapters().add(alarm);
        });
  }

  /** A copy of everything. The alternative need not be in the site. */
  public static PlanCopy whole(Site site, Alternative alternative) {
    return new PlanCopy(site, alternative, site.getAlternatives(), false);
  }

  /**
   * A copy that is quick enough to make after each edit. Its site has only this alternative and the
   * other systems in its streets, and shares the terrain's points and heights with the original.
   */
  public static PlanCopy brief(Site site, Alternative alternative) {
    List<Alternative> kept = new ArrayList<>(Systems.others(site, alternative));
    kept.add(alternative);
    return new PlanCopy(site, alternative, kept, true);
  }

  public Site site() {
    return site;
  }

  public Alternative alternative() {
    return alternative;
  }

  /** What an object is the copy of. One that is not of this copy stands for itself. */
  public EObject original(EObject copy) {
    return originals.getOrDefault(copy, copy);
  }

  public boolean isChanged() {
    return change.isPresent();
  }

  /** Throws again what the first change threw, which the plug-in may have caught. */
  public void requireUnchanged() {
    if (change.isPresent()) {
      throw change.get();
    }
  }

  private final class Alarm extends AdapterImpl {
    @Override
    public void notifyChanged(Notification notice) {
      if (!notice.isTouch()
          && notice.getFeature() instanceof EStructuralFeature feature
          && notice.getNotifier() instanceof EObject owner) {
        String message =
            "it tried to change '%s' of %s, and may only read the plan"
                .formatted(
                    feature.getName(),
                    owner instanceof Identified named
                        ? named.getId()
                        : "the " + owner.eClass().getName());
        change = change.or(() -> Optional.of(new IllegalStateException(message)));
        requireUnchanged();
      }
    }
  }

  /** EMF's own shares shapes and arrays, which can be changed in place. */
  private static final class Copier extends EcoreUtil.Copier {
    private static final long serialVersionUID = 1L;

    private final transient List<Alternative> kept;
    private final boolean sharesTerrain;

    Copier(List<Alternative> kept, boolean sharesTerrain) {
      this.kept = kept;
      this.sharesTerrain = sharesTerrain;
    }

    @Override
    protected void copyContainment(EReference reference, EObject from, EObject to) {
      if (reference == SewerPackage.Literals.SITE__ALTERNATIVES) {
        to.eSet(
            reference,
            copyAll(((Site) from).getAlternatives().stream().filter(kept::contains).toList()));
      } else {
        super.copyContainment(reference, from, to);
      }
    }

    @Override
    protected void copyAttributeValue(
        EAttribute attribute, EObject from, Object value, EStructuralFeature.Setting setting) {
      boolean shared = sharesTerrain && from instanceof Terrain;
      super.copyAttributeValue(attribute, from, shared ? value : copyOf(value), setting);
    }

    private static Object copyOf(Object value) {
      if (value instanceof Geometry shape) {
        return shape.copy();
      }
      if (value instanceof double[] figures) {
        return figures.clone();
      }
      return value instanceof int[] indices ? indices.clone() : value;
    }
  }
}
