/**
 */
package org.thalweg.model.impl;

import org.eclipse.emf.common.notify.Notification;

import org.eclipse.emf.ecore.EClass;

import org.eclipse.emf.ecore.impl.ENotificationImpl;

import org.locationtech.jts.geom.Geometry;

import org.thalweg.model.Intersection;
import org.thalweg.model.Road;
import org.thalweg.model.SewerPackage;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Road</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.thalweg.model.impl.RoadImpl#getFrom <em>From</em>}</li>
 *   <li>{@link org.thalweg.model.impl.RoadImpl#getTo <em>To</em>}</li>
 *   <li>{@link org.thalweg.model.impl.RoadImpl#getCentreline <em>Centreline</em>}</li>
 * </ul>
 *
 * @generated
 */
public class RoadImpl extends IdentifiedImpl implements Road {
	/**
	 * The cached value of the '{@link #getFrom() <em>From</em>}' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getFrom()
	 * @generated
	 * @ordered
	 */
	protected Intersection from;

	/**
	 * The cached value of the '{@link #getTo() <em>To</em>}' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getTo()
	 * @generated
	 * @ordered
	 */
	protected Intersection to;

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
	protected RoadImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return SewerPackage.Literals.ROAD;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Intersection getFrom() {
		return from;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setFrom(Intersection newFrom) {
		Intersection oldFrom = from;
		from = newFrom;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, SewerPackage.ROAD__FROM, oldFrom, from));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Intersection getTo() {
		return to;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setTo(Intersection newTo) {
		Intersection oldTo = to;
		to = newTo;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, SewerPackage.ROAD__TO, oldTo, to));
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
			eNotify(new ENotificationImpl(this, Notification.SET, SewerPackage.ROAD__CENTRELINE, oldCentreline, centreline));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType) {
		switch (featureID) {
			case SewerPackage.ROAD__FROM:
				return getFrom();
			case SewerPackage.ROAD__TO:
				return getTo();
			case SewerPackage.ROAD__CENTRELINE:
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
			case SewerPackage.ROAD__FROM:
				setFrom((Intersection)newValue);
				return;
			case SewerPackage.ROAD__TO:
				setTo((Intersection)newValue);
				return;
			case SewerPackage.ROAD__CENTRELINE:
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
			case SewerPackage.ROAD__FROM:
				setFrom((Intersection)null);
				return;
			case SewerPackage.ROAD__TO:
				setTo((Intersection)null);
				return;
			case SewerPackage.ROAD__CENTRELINE:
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
			case SewerPackage.ROAD__FROM:
				return from != null;
			case SewerPackage.ROAD__TO:
				return to != null;
			case SewerPackage.ROAD__CENTRELINE:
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
		result.append(" (centreline: ");
		result.append(centreline);
		result.append(')');
		return result.toString();
	}

} //RoadImpl
