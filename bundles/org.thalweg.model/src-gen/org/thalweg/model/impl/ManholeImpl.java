/**
 */
package org.thalweg.model.impl;

import org.eclipse.emf.common.notify.Notification;

import org.eclipse.emf.ecore.EClass;

import org.eclipse.emf.ecore.impl.ENotificationImpl;

import org.thalweg.model.Manhole;
import org.thalweg.model.ManholeKind;
import org.thalweg.model.SewerPackage;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Manhole</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.thalweg.model.impl.ManholeImpl#getKind <em>Kind</em>}</li>
 *   <li>{@link org.thalweg.model.impl.ManholeImpl#getX <em>X</em>}</li>
 *   <li>{@link org.thalweg.model.impl.ManholeImpl#getY <em>Y</em>}</li>
 *   <li>{@link org.thalweg.model.impl.ManholeImpl#getGround <em>Ground</em>}</li>
 *   <li>{@link org.thalweg.model.impl.ManholeImpl#isLocked <em>Locked</em>}</li>
 *   <li>{@link org.thalweg.model.impl.ManholeImpl#isExisting <em>Existing</em>}</li>
 *   <li>{@link org.thalweg.model.impl.ManholeImpl#getInflow <em>Inflow</em>}</li>
 *   <li>{@link org.thalweg.model.impl.ManholeImpl#isExistingPumps <em>Existing Pumps</em>}</li>
 *   <li>{@link org.thalweg.model.impl.ManholeImpl#getFixedInvert <em>Fixed Invert</em>}</li>
 *   <li>{@link org.thalweg.model.impl.ManholeImpl#getLowestInvert <em>Lowest Invert</em>}</li>
 * </ul>
 *
 * @generated
 */
public class ManholeImpl extends IdentifiedImpl implements Manhole {
	/**
	 * The default value of the '{@link #getKind() <em>Kind</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getKind()
	 * @generated
	 * @ordered
	 */
	protected static final ManholeKind KIND_EDEFAULT = ManholeKind.MANHOLE;

	/**
	 * The cached value of the '{@link #getKind() <em>Kind</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getKind()
	 * @generated
	 * @ordered
	 */
	protected ManholeKind kind = KIND_EDEFAULT;

	/**
	 * The default value of the '{@link #getX() <em>X</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getX()
	 * @generated
	 * @ordered
	 */
	protected static final double X_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getX() <em>X</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getX()
	 * @generated
	 * @ordered
	 */
	protected double x = X_EDEFAULT;

	/**
	 * The default value of the '{@link #getY() <em>Y</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getY()
	 * @generated
	 * @ordered
	 */
	protected static final double Y_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getY() <em>Y</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getY()
	 * @generated
	 * @ordered
	 */
	protected double y = Y_EDEFAULT;

	/**
	 * The default value of the '{@link #getGround() <em>Ground</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getGround()
	 * @generated
	 * @ordered
	 */
	protected static final double GROUND_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getGround() <em>Ground</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getGround()
	 * @generated
	 * @ordered
	 */
	protected double ground = GROUND_EDEFAULT;

	/**
	 * The default value of the '{@link #isLocked() <em>Locked</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isLocked()
	 * @generated
	 * @ordered
	 */
	protected static final boolean LOCKED_EDEFAULT = false;

	/**
	 * The cached value of the '{@link #isLocked() <em>Locked</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isLocked()
	 * @generated
	 * @ordered
	 */
	protected boolean locked = LOCKED_EDEFAULT;

	/**
	 * The default value of the '{@link #isExisting() <em>Existing</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isExisting()
	 * @generated
	 * @ordered
	 */
	protected static final boolean EXISTING_EDEFAULT = false;

	/**
	 * The cached value of the '{@link #isExisting() <em>Existing</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isExisting()
	 * @generated
	 * @ordered
	 */
	protected boolean existing = EXISTING_EDEFAULT;

	/**
	 * The default value of the '{@link #getInflow() <em>Inflow</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getInflow()
	 * @generated
	 * @ordered
	 */
	protected static final double INFLOW_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getInflow() <em>Inflow</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getInflow()
	 * @generated
	 * @ordered
	 */
	protected double inflow = INFLOW_EDEFAULT;

	/**
	 * The default value of the '{@link #isExistingPumps() <em>Existing Pumps</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isExistingPumps()
	 * @generated
	 * @ordered
	 */
	protected static final boolean EXISTING_PUMPS_EDEFAULT = false;

	/**
	 * The cached value of the '{@link #isExistingPumps() <em>Existing Pumps</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isExistingPumps()
	 * @generated
	 * @ordered
	 */
	protected boolean existingPumps = EXISTING_PUMPS_EDEFAULT;

	/**
	 * The default value of the '{@link #getFixedInvert() <em>Fixed Invert</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getFixedInvert()
	 * @generated
	 * @ordered
	 */
	protected static final Double FIXED_INVERT_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getFixedInvert() <em>Fixed Invert</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getFixedInvert()
	 * @generated
	 * @ordered
	 */
	protected Double fixedInvert = FIXED_INVERT_EDEFAULT;

	/**
	 * The default value of the '{@link #getLowestInvert() <em>Lowest Invert</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getLowestInvert()
	 * @generated
	 * @ordered
	 */
	protected static final Double LOWEST_INVERT_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getLowestInvert() <em>Lowest Invert</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getLowestInvert()
	 * @generated
	 * @ordered
	 */
	protected Double lowestInvert = LOWEST_INVERT_EDEFAULT;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected ManholeImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return SewerPackage.Literals.MANHOLE;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public ManholeKind getKind() {
		return kind;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setKind(ManholeKind newKind) {
		ManholeKind oldKind = kind;
		kind = newKind == null ? KIND_EDEFAULT : newKind;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, SewerPackage.MANHOLE__KIND, oldKind, kind));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getX() {
		return x;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setX(double newX) {
		double oldX = x;
		x = newX;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, SewerPackage.MANHOLE__X, oldX, x));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getY() {
		return y;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setY(double newY) {
		double oldY = y;
		y = newY;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, SewerPackage.MANHOLE__Y, oldY, y));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getGround() {
		return ground;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setGround(double newGround) {
		double oldGround = ground;
		ground = newGround;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, SewerPackage.MANHOLE__GROUND, oldGround, ground));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isLocked() {
		return locked;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setLocked(boolean newLocked) {
		boolean oldLocked = locked;
		locked = newLocked;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, SewerPackage.MANHOLE__LOCKED, oldLocked, locked));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isExisting() {
		return existing;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setExisting(boolean newExisting) {
		boolean oldExisting = existing;
		existing = newExisting;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, SewerPackage.MANHOLE__EXISTING, oldExisting, existing));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getInflow() {
		return inflow;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setInflow(double newInflow) {
		double oldInflow = inflow;
		inflow = newInflow;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, SewerPackage.MANHOLE__INFLOW, oldInflow, inflow));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isExistingPumps() {
		return existingPumps;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setExistingPumps(boolean newExistingPumps) {
		boolean oldExistingPumps = existingPumps;
		existingPumps = newExistingPumps;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, SewerPackage.MANHOLE__EXISTING_PUMPS, oldExistingPumps, existingPumps));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Double getFixedInvert() {
		return fixedInvert;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setFixedInvert(Double newFixedInvert) {
		Double oldFixedInvert = fixedInvert;
		fixedInvert = newFixedInvert;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, SewerPackage.MANHOLE__FIXED_INVERT, oldFixedInvert, fixedInvert));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Double getLowestInvert() {
		return lowestInvert;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setLowestInvert(Double newLowestInvert) {
		Double oldLowestInvert = lowestInvert;
		lowestInvert = newLowestInvert;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, SewerPackage.MANHOLE__LOWEST_INVERT, oldLowestInvert, lowestInvert));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType) {
		switch (featureID) {
			case SewerPackage.MANHOLE__KIND:
				return getKind();
			case SewerPackage.MANHOLE__X:
				return getX();
			case SewerPackage.MANHOLE__Y:
				return getY();
			case SewerPackage.MANHOLE__GROUND:
				return getGround();
			case SewerPackage.MANHOLE__LOCKED:
				return isLocked();
			case SewerPackage.MANHOLE__EXISTING:
				return isExisting();
			case SewerPackage.MANHOLE__INFLOW:
				return getInflow();
			case SewerPackage.MANHOLE__EXISTING_PUMPS:
				return isExistingPumps();
			case SewerPackage.MANHOLE__FIXED_INVERT:
				return getFixedInvert();
			case SewerPackage.MANHOLE__LOWEST_INVERT:
				return getLowestInvert();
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
			case SewerPackage.MANHOLE__KIND:
				setKind((ManholeKind)newValue);
				return;
			case SewerPackage.MANHOLE__X:
				setX((Double)newValue);
				return;
			case SewerPackage.MANHOLE__Y:
				setY((Double)newValue);
				return;
			case SewerPackage.MANHOLE__GROUND:
				setGround((Double)newValue);
				return;
			case SewerPackage.MANHOLE__LOCKED:
				setLocked((Boolean)newValue);
				return;
			case SewerPackage.MANHOLE__EXISTING:
				setExisting((Boolean)newValue);
				return;
			case SewerPackage.MANHOLE__INFLOW:
				setInflow((Double)newValue);
				return;
			case SewerPackage.MANHOLE__EXISTING_PUMPS:
				setExistingPumps((Boolean)newValue);
				return;
			case SewerPackage.MANHOLE__FIXED_INVERT:
				setFixedInvert((Double)newValue);
				return;
			case SewerPackage.MANHOLE__LOWEST_INVERT:
				setLowestInvert((Double)newValue);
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
			case SewerPackage.MANHOLE__KIND:
				setKind(KIND_EDEFAULT);
				return;
			case SewerPackage.MANHOLE__X:
				setX(X_EDEFAULT);
				return;
			case SewerPackage.MANHOLE__Y:
				setY(Y_EDEFAULT);
				return;
			case SewerPackage.MANHOLE__GROUND:
				setGround(GROUND_EDEFAULT);
				return;
			case SewerPackage.MANHOLE__LOCKED:
				setLocked(LOCKED_EDEFAULT);
				return;
			case SewerPackage.MANHOLE__EXISTING:
				setExisting(EXISTING_EDEFAULT);
				return;
			case SewerPackage.MANHOLE__INFLOW:
				setInflow(INFLOW_EDEFAULT);
				return;
			case SewerPackage.MANHOLE__EXISTING_PUMPS:
				setExistingPumps(EXISTING_PUMPS_EDEFAULT);
				return;
			case SewerPackage.MANHOLE__FIXED_INVERT:
				setFixedInvert(FIXED_INVERT_EDEFAULT);
				return;
			case SewerPackage.MANHOLE__LOWEST_INVERT:
				setLowestInvert(LOWEST_INVERT_EDEFAULT);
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
			case SewerPackage.MANHOLE__KIND:
				return kind != KIND_EDEFAULT;
			case SewerPackage.MANHOLE__X:
				return x != X_EDEFAULT;
			case SewerPackage.MANHOLE__Y:
				return y != Y_EDEFAULT;
			case SewerPackage.MANHOLE__GROUND:
				return ground != GROUND_EDEFAULT;
			case SewerPackage.MANHOLE__LOCKED:
				return locked != LOCKED_EDEFAULT;
			case SewerPackage.MANHOLE__EXISTING:
				return existing != EXISTING_EDEFAULT;
			case SewerPackage.MANHOLE__INFLOW:
				return inflow != INFLOW_EDEFAULT;
			case SewerPackage.MANHOLE__EXISTING_PUMPS:
				return existingPumps != EXISTING_PUMPS_EDEFAULT;
			case SewerPackage.MANHOLE__FIXED_INVERT:
				return FIXED_INVERT_EDEFAULT == null ? fixedInvert != null : !FIXED_INVERT_EDEFAULT.equals(fixedInvert);
			case SewerPackage.MANHOLE__LOWEST_INVERT:
				return LOWEST_INVERT_EDEFAULT == null ? lowestInvert != null : !LOWEST_INVERT_EDEFAULT.equals(lowestInvert);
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
		result.append(" (kind: ");
		result.append(kind);
		result.append(", x: ");
		result.append(x);
		result.append(", y: ");
		result.append(y);
		result.append(", ground: ");
		result.append(ground);
		result.append(", locked: ");
		result.append(locked);
		result.append(", existing: ");
		result.append(existing);
		result.append(", inflow: ");
		result.append(inflow);
		result.append(", existingPumps: ");
		result.append(existingPumps);
		result.append(", fixedInvert: ");
		result.append(fixedInvert);
		result.append(", lowestInvert: ");
		result.append(lowestInvert);
		result.append(')');
		return result.toString();
	}

} //ManholeImpl
