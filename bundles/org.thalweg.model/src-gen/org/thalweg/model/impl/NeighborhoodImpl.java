/**
 */
package org.thalweg.model.impl;

import java.util.Collection;

import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.common.notify.NotificationChain;

import org.eclipse.emf.common.util.EList;

import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.InternalEObject;

import org.eclipse.emf.ecore.impl.ENotificationImpl;
import org.eclipse.emf.ecore.impl.MinimalEObjectImpl;

import org.eclipse.emf.ecore.util.EObjectContainmentEList;
import org.eclipse.emf.ecore.util.InternalEList;

import org.locationtech.jts.geom.Geometry;

import org.thalweg.model.Intersection;
import org.thalweg.model.Neighborhood;
import org.thalweg.model.Repair;
import org.thalweg.model.Road;
import org.thalweg.model.SewerPackage;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Neighborhood</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.thalweg.model.impl.NeighborhoodImpl#getCorridor <em>Corridor</em>}</li>
 *   <li>{@link org.thalweg.model.impl.NeighborhoodImpl#getIntersections <em>Intersections</em>}</li>
 *   <li>{@link org.thalweg.model.impl.NeighborhoodImpl#getRoads <em>Roads</em>}</li>
 *   <li>{@link org.thalweg.model.impl.NeighborhoodImpl#getRepairs <em>Repairs</em>}</li>
 * </ul>
 *
 * @generated
 */
public class NeighborhoodImpl extends MinimalEObjectImpl.Container implements Neighborhood {
	/**
	 * The default value of the '{@link #getCorridor() <em>Corridor</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getCorridor()
	 * @generated
	 * @ordered
	 */
	protected static final Geometry CORRIDOR_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getCorridor() <em>Corridor</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getCorridor()
	 * @generated
	 * @ordered
	 */
	protected Geometry corridor = CORRIDOR_EDEFAULT;

	/**
	 * The cached value of the '{@link #getIntersections() <em>Intersections</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getIntersections()
	 * @generated
	 * @ordered
	 */
	protected EList<Intersection> intersections;

	/**
	 * The cached value of the '{@link #getRoads() <em>Roads</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getRoads()
	 * @generated
	 * @ordered
	 */
	protected EList<Road> roads;

	/**
	 * The cached value of the '{@link #getRepairs() <em>Repairs</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getRepairs()
	 * @generated
	 * @ordered
	 */
	protected EList<Repair> repairs;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected NeighborhoodImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return SewerPackage.Literals.NEIGHBORHOOD;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Geometry getCorridor() {
		return corridor;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setCorridor(Geometry newCorridor) {
		Geometry oldCorridor = corridor;
		corridor = newCorridor;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, SewerPackage.NEIGHBORHOOD__CORRIDOR, oldCorridor, corridor));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<Intersection> getIntersections() {
		if (intersections == null) {
			intersections = new EObjectContainmentEList<Intersection>(Intersection.class, this, SewerPackage.NEIGHBORHOOD__INTERSECTIONS);
		}
		return intersections;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<Road> getRoads() {
		if (roads == null) {
			roads = new EObjectContainmentEList<Road>(Road.class, this, SewerPackage.NEIGHBORHOOD__ROADS);
		}
		return roads;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<Repair> getRepairs() {
		if (repairs == null) {
			repairs = new EObjectContainmentEList<Repair>(Repair.class, this, SewerPackage.NEIGHBORHOOD__REPAIRS);
		}
		return repairs;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public NotificationChain eInverseRemove(InternalEObject otherEnd, int featureID, NotificationChain msgs) {
		switch (featureID) {
			case SewerPackage.NEIGHBORHOOD__INTERSECTIONS:
				return ((InternalEList<?>)getIntersections()).basicRemove(otherEnd, msgs);
			case SewerPackage.NEIGHBORHOOD__ROADS:
				return ((InternalEList<?>)getRoads()).basicRemove(otherEnd, msgs);
			case SewerPackage.NEIGHBORHOOD__REPAIRS:
				return ((InternalEList<?>)getRepairs()).basicRemove(otherEnd, msgs);
		}
		return super.eInverseRemove(otherEnd, featureID, msgs);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType) {
		switch (featureID) {
			case SewerPackage.NEIGHBORHOOD__CORRIDOR:
				return getCorridor();
			case SewerPackage.NEIGHBORHOOD__INTERSECTIONS:
				return getIntersections();
			case SewerPackage.NEIGHBORHOOD__ROADS:
				return getRoads();
			case SewerPackage.NEIGHBORHOOD__REPAIRS:
				return getRepairs();
		}
		return super.eGet(featureID, resolve, coreType);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@SuppressWarnings("unchecked")
	@Override
	public void eSet(int featureID, Object newValue) {
		switch (featureID) {
			case SewerPackage.NEIGHBORHOOD__CORRIDOR:
				setCorridor((Geometry)newValue);
				return;
			case SewerPackage.NEIGHBORHOOD__INTERSECTIONS:
				getIntersections().clear();
				getIntersections().addAll((Collection<? extends Intersection>)newValue);
				return;
			case SewerPackage.NEIGHBORHOOD__ROADS:
				getRoads().clear();
				getRoads().addAll((Collection<? extends Road>)newValue);
				return;
			case SewerPackage.NEIGHBORHOOD__REPAIRS:
				getRepairs().clear();
				getRepairs().addAll((Collection<? extends Repair>)newValue);
				return;
		}
		super.eSet(featureID, newValue);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void eUnset(int featureID) {
		switch (featureID) {
			case SewerPackage.NEIGHBORHOOD__CORRIDOR:
				setCorridor(CORRIDOR_EDEFAULT);
				return;
			case SewerPackage.NEIGHBORHOOD__INTERSECTIONS:
				getIntersections().clear();
				return;
			case SewerPackage.NEIGHBORHOOD__ROADS:
				getRoads().clear();
				return;
			case SewerPackage.NEIGHBORHOOD__REPAIRS:
				getRepairs().clear();
				return;
		}
		super.eUnset(featureID);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean eIsSet(int featureID) {
		switch (featureID) {
			case SewerPackage.NEIGHBORHOOD__CORRIDOR:
				return CORRIDOR_EDEFAULT == null ? corridor != null : !CORRIDOR_EDEFAULT.equals(corridor);
			case SewerPackage.NEIGHBORHOOD__INTERSECTIONS:
				return intersections != null && !intersections.isEmpty();
			case SewerPackage.NEIGHBORHOOD__ROADS:
				return roads != null && !roads.isEmpty();
			case SewerPackage.NEIGHBORHOOD__REPAIRS:
				return repairs != null && !repairs.isEmpty();
		}
		return super.eIsSet(featureID);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String toString() {
		if (eIsProxy()) return super.toString();

		StringBuilder result = new StringBuilder(super.toString());
		result.append(" (corridor: ");
		result.append(corridor);
		result.append(')');
		return result.toString();
	}

} //NeighborhoodImpl
