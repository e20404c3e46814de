/**
 */
package org.thalweg.model.impl;

import org.eclipse.emf.common.notify.Notification;

import org.eclipse.emf.ecore.EClass;

import org.eclipse.emf.ecore.impl.ENotificationImpl;

import org.locationtech.jts.geom.Geometry;

import org.thalweg.model.SewerPackage;
import org.thalweg.model.TinSurface;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Tin Surface</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.thalweg.model.impl.TinSurfaceImpl#getPoints <em>Points</em>}</li>
 *   <li>{@link org.thalweg.model.impl.TinSurfaceImpl#getCorners <em>Corners</em>}</li>
 * </ul>
 *
 * @generated
 */
public class TinSurfaceImpl extends TerrainImpl implements TinSurface {
	/**
	 * The default value of the '{@link #getPoints() <em>Points</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPoints()
	 * @generated
	 * @ordered
	 */
	protected static final Geometry POINTS_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getPoints() <em>Points</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPoints()
	 * @generated
	 * @ordered
	 */
	protected Geometry points = POINTS_EDEFAULT;

	/**
	 * The default value of the '{@link #getCorners() <em>Corners</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getCorners()
	 * @generated
	 * @ordered
	 */
	protected static final int[] CORNERS_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getCorners() <em>Corners</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getCorners()
	 * @generated
	 * @ordered
	 */
	protected int[] corners = CORNERS_EDEFAULT;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected TinSurfaceImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return SewerPackage.Literals.TIN_SURFACE;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Geometry getPoints() {
		return points;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setPoints(Geometry newPoints) {
		Geometry oldPoints = points;
		points = newPoints;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, SewerPackage.TIN_SURFACE__POINTS, oldPoints, points));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public int[] getCorners() {
		return corners;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setCorners(int[] newCorners) {
		int[] oldCorners = corners;
		corners = newCorners;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, SewerPackage.TIN_SURFACE__CORNERS, oldCorners, corners));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType) {
		switch (featureID) {
			case SewerPackage.TIN_SURFACE__POINTS:
				return getPoints();
			case SewerPackage.TIN_SURFACE__CORNERS:
				return getCorners();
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
			case SewerPackage.TIN_SURFACE__POINTS:
				setPoints((Geometry)newValue);
				return;
			case SewerPackage.TIN_SURFACE__CORNERS:
				setCorners((int[])newValue);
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
			case SewerPackage.TIN_SURFACE__POINTS:
				setPoints(POINTS_EDEFAULT);
				return;
			case SewerPackage.TIN_SURFACE__CORNERS:
				setCorners(CORNERS_EDEFAULT);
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
			case SewerPackage.TIN_SURFACE__POINTS:
				return POINTS_EDEFAULT == null ? points != null : !POINTS_EDEFAULT.equals(points);
			case SewerPackage.TIN_SURFACE__CORNERS:
				return CORNERS_EDEFAULT == null ? corners != null : !CORNERS_EDEFAULT.equals(corners);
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
		result.append(" (points: ");
		result.append(points);
		result.append(", corners: ");
		result.append(corners);
		result.append(')');
		return result.toString();
	}

} //TinSurfaceImpl
