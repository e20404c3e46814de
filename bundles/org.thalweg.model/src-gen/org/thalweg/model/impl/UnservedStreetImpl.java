/**
 */
package org.thalweg.model.impl;

import org.eclipse.emf.common.notify.Notification;

import org.eclipse.emf.ecore.EClass;

import org.eclipse.emf.ecore.impl.ENotificationImpl;
import org.eclipse.emf.ecore.impl.MinimalEObjectImpl;

import org.locationtech.jts.geom.Geometry;

import org.thalweg.model.SewerPackage;
import org.thalweg.model.UnservedStreet;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Unserved Street</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.thalweg.model.impl.UnservedStreetImpl#getRoad <em>Road</em>}</li>
 *   <li>{@link org.thalweg.model.impl.UnservedStreetImpl#getCentreline <em>Centreline</em>}</li>
 * </ul>
 *
 * @generated
 */
public class UnservedStreetImpl extends MinimalEObjectImpl.Container implements UnservedStreet {
	/**
	 * The default value of the '{@link #getRoad() <em>Road</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getRoad()
	 * @generated
	 * @ordered
	 */
	protected static final String ROAD_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getRoad() <em>Road</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getRoad()
	 * @generated
	 * @ordered
	 */
	protected String road = ROAD_EDEFAULT;

	/**
	 * The default value of the '{@link #getCentreline() <em>Centreline</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getCentreline()
	 * @generated
	 * @ordered
	 */
	protected static final Geometry CENTRELINE_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getCentreline() <em>Centreline</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getCentreline()
	 * @generated
	 * @ordered
	 */
	protected Geometry centreline = CENTRELINE_EDEFAULT;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected UnservedStreetImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return SewerPackage.Literals.UNSERVED_STREET;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getRoad() {
		return road;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setRoad(String newRoad) {
		String oldRoad = road;
		road = newRoad;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, SewerPackage.UNSERVED_STREET__ROAD, oldRoad, road));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Geometry getCentreline() {
		return centreline;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setCentreline(Geometry newCentreline) {
		Geometry oldCentreline = centreline;
		centreline = newCentreline;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, SewerPackage.UNSERVED_STREET__CENTRELINE, oldCentreline, centreline));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType) {
		switch (featureID) {
			case SewerPackage.UNSERVED_STREET__ROAD:
				return getRoad();
			case SewerPackage.UNSERVED_STREET__CENTRELINE:
				return getCentreline();
		}
		return super.eGet(featureID, resolve, coreType);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void eSet(int featureID, Object newValue) {
		switch (featureID) {
			case SewerPackage.UNSERVED_STREET__ROAD:
				setRoad((String)newValue);
				return;
			case SewerPackage.UNSERVED_STREET__CENTRELINE:
				setCentreline((Geometry)newValue);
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
			case SewerPackage.UNSERVED_STREET__ROAD:
				setRoad(ROAD_EDEFAULT);
				return;
			case SewerPackage.UNSERVED_STREET__CENTRELINE:
				setCentreline(CENTRELINE_EDEFAULT);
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
			case SewerPackage.UNSERVED_STREET__ROAD:
				return ROAD_EDEFAULT == null ? road != null : !ROAD_EDEFAULT.equals(road);
			case SewerPackage.UNSERVED_STREET__CENTRELINE:
				return CENTRELINE_EDEFAULT == null ? centreline != null : !CENTRELINE_EDEFAULT.equals(centreline);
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
		result.append(" (road: ");
		result.append(road);
		result.append(", centreline: ");
		result.append(centreline);
		result.append(')');
		return result.toString();
	}

} //UnservedStreetImpl
