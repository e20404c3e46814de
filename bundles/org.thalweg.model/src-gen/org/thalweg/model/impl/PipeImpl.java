/**
 */
package org.thalweg.model.impl;

import org.eclipse.emf.common.notify.Notification;

import org.eclipse.emf.ecore.EClass;

import org.eclipse.emf.ecore.impl.ENotificationImpl;

import org.thalweg.model.Manhole;
import org.thalweg.model.Pipe;
import org.thalweg.model.SewerPackage;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Pipe</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.thalweg.model.impl.PipeImpl#getFrom <em>From</em>}</li>
 *   <li>{@link org.thalweg.model.impl.PipeImpl#getTo <em>To</em>}</li>
 *   <li>{@link org.thalweg.model.impl.PipeImpl#getBulge <em>Bulge</em>}</li>
 *   <li>{@link org.thalweg.model.impl.PipeImpl#isExistingForceMain <em>Existing Force Main</em>}</li>
 *   <li>{@link org.thalweg.model.impl.PipeImpl#isPreloaded <em>Preloaded</em>}</li>
 *   <li>{@link org.thalweg.model.impl.PipeImpl#isOutlet <em>Outlet</em>}</li>
 *   <li>{@link org.thalweg.model.impl.PipeImpl#isExisting <em>Existing</em>}</li>
 *   <li>{@link org.thalweg.model.impl.PipeImpl#getLockedDiameter <em>Locked Diameter</em>}</li>
 *   <li>{@link org.thalweg.model.impl.PipeImpl#getLockedInvertUp <em>Locked Invert Up</em>}</li>
 *   <li>{@link org.thalweg.model.impl.PipeImpl#getLockedInvertDown <em>Locked Invert Down</em>}</li>
 * </ul>
 *
 * @generated
 */
public class PipeImpl extends IdentifiedImpl implements Pipe {
	/**
	 * The cached value of the '{@link #getFrom() <em>From</em>}' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getFrom()
	 * @generated
	 * @ordered
	 */
	protected Manhole from;

	/**
	 * The cached value of the '{@link #getTo() <em>To</em>}' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getTo()
	 * @generated
	 * @ordered
	 */
	protected Manhole to;

	/**
	 * The default value of the '{@link #getBulge() <em>Bulge</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getBulge()
	 * @generated
	 * @ordered
	 */
	protected static final double BULGE_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getBulge() <em>Bulge</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getBulge()
	 * @generated
	 * @ordered
	 */
	protected double bulge = BULGE_EDEFAULT;

	/**
	 * The default value of the '{@link #isExistingForceMain() <em>Existing Force Main</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isExistingForceMain()
	 * @generated
	 * @ordered
	 */
	protected static final boolean EXISTING_FORCE_MAIN_EDEFAULT = false;

	/**
	 * The cached value of the '{@link #isExistingForceMain() <em>Existing Force Main</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isExistingForceMain()
	 * @generated
	 * @ordered
	 */
	protected boolean existingForceMain = EXISTING_FORCE_MAIN_EDEFAULT;

	/**
	 * The default value of the '{@link #isPreloaded() <em>Preloaded</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isPreloaded()
	 * @generated
	 * @ordered
	 */
	protected static final boolean PRELOADED_EDEFAULT = false;

	/**
	 * The cached value of the '{@link #isPreloaded() <em>Preloaded</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isPreloaded()
	 * @generated
	 * @ordered
	 */
	protected boolean preloaded = PRELOADED_EDEFAULT;

	/**
	 * The default value of the '{@link #isOutlet() <em>Outlet</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isOutlet()
	 * @generated
	 * @ordered
	 */
	protected static final boolean OUTLET_EDEFAULT = false;

	/**
	 * The cached value of the '{@link #isOutlet() <em>Outlet</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isOutlet()
	 * @generated
	 * @ordered
	 */
	protected boolean outlet = OUTLET_EDEFAULT;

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
	 * The default value of the '{@link #getLockedDiameter() <em>Locked Diameter</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getLockedDiameter()
	 * @generated
	 * @ordered
	 */
	protected static final Double LOCKED_DIAMETER_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getLockedDiameter() <em>Locked Diameter</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getLockedDiameter()
	 * @generated
	 * @ordered
	 */
	protected Double lockedDiameter = LOCKED_DIAMETER_EDEFAULT;

	/**
	 * The default value of the '{@link #getLockedInvertUp() <em>Locked Invert Up</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getLockedInvertUp()
	 * @generated
	 * @ordered
	 */
	protected static final Double LOCKED_INVERT_UP_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getLockedInvertUp() <em>Locked Invert Up</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getLockedInvertUp()
	 * @generated
	 * @ordered
	 */
	protected Double lockedInvertUp = LOCKED_INVERT_UP_EDEFAULT;

	/**
	 * The default value of the '{@link #getLockedInvertDown() <em>Locked Invert Down</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getLockedInvertDown()
	 * @generated
	 * @ordered
	 */
	protected static final Double LOCKED_INVERT_DOWN_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getLockedInvertDown() <em>Locked Invert Down</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getLockedInvertDown()
	 * @generated
	 * @ordered
	 */
	protected Double lockedInvertDown = LOCKED_INVERT_DOWN_EDEFAULT;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected PipeImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return SewerPackage.Literals.PIPE;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Manhole getFrom() {
		return from;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setFrom(Manhole newFrom) {
		Manhole oldFrom = from;
		from = newFrom;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, SewerPackage.PIPE__FROM, oldFrom, from));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Manhole getTo() {
		return to;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setTo(Manhole newTo) {
		Manhole oldTo = to;
		to = newTo;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, SewerPackage.PIPE__TO, oldTo, to));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getBulge() {
		return bulge;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setBulge(double newBulge) {
		double oldBulge = bulge;
		bulge = newBulge;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, SewerPackage.PIPE__BULGE, oldBulge, bulge));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isExistingForceMain() {
		return existingForceMain;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setExistingForceMain(boolean newExistingForceMain) {
		boolean oldExistingForceMain = existingForceMain;
		existingForceMain = newExistingForceMain;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, SewerPackage.PIPE__EXISTING_FORCE_MAIN, oldExistingForceMain, existingForceMain));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isPreloaded() {
		return preloaded;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setPreloaded(boolean newPreloaded) {
		boolean oldPreloaded = preloaded;
		preloaded = newPreloaded;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, SewerPackage.PIPE__PRELOADED, oldPreloaded, preloaded));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isOutlet() {
		return outlet;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setOutlet(boolean newOutlet) {
		boolean oldOutlet = outlet;
		outlet = newOutlet;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, SewerPackage.PIPE__OUTLET, oldOutlet, outlet));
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
			eNotify(new ENotificationImpl(this, Notification.SET, SewerPackage.PIPE__EXISTING, oldExisting, existing));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Double getLockedDiameter() {
		return lockedDiameter;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setLockedDiameter(Double newLockedDiameter) {
		Double oldLockedDiameter = lockedDiameter;
		lockedDiameter = newLockedDiameter;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, SewerPackage.PIPE__LOCKED_DIAMETER, oldLockedDiameter, lockedDiameter));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Double getLockedInvertUp() {
		return lockedInvertUp;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setLockedInvertUp(Double newLockedInvertUp) {
		Double oldLockedInvertUp = lockedInvertUp;
		lockedInvertUp = newLockedInvertUp;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, SewerPackage.PIPE__LOCKED_INVERT_UP, oldLockedInvertUp, lockedInvertUp));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Double getLockedInvertDown() {
		return lockedInvertDown;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setLockedInvertDown(Double newLockedInvertDown) {
		Double oldLockedInvertDown = lockedInvertDown;
		lockedInvertDown = newLockedInvertDown;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, SewerPackage.PIPE__LOCKED_INVERT_DOWN, oldLockedInvertDown, lockedInvertDown));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType) {
		switch (featureID) {
			case SewerPackage.PIPE__FROM:
				return getFrom();
			case SewerPackage.PIPE__TO:
				return getTo();
			case SewerPackage.PIPE__BULGE:
				return getBulge();
			case SewerPackage.PIPE__EXISTING_FORCE_MAIN:
				return isExistingForceMain();
			case SewerPackage.PIPE__PRELOADED:
				return isPreloaded();
			case SewerPackage.PIPE__OUTLET:
				return isOutlet();
			case SewerPackage.PIPE__EXISTING:
				return isExisting();
			case SewerPackage.PIPE__LOCKED_DIAMETER:
				return getLockedDiameter();
			case SewerPackage.PIPE__LOCKED_INVERT_UP:
				return getLockedInvertUp();
			case SewerPackage.PIPE__LOCKED_INVERT_DOWN:
				return getLockedInvertDown();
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
			case SewerPackage.PIPE__FROM:
				setFrom((Manhole)newValue);
				return;
			case SewerPackage.PIPE__TO:
				setTo((Manhole)newValue);
				return;
			case SewerPackage.PIPE__BULGE:
				setBulge((Double)newValue);
				return;
			case SewerPackage.PIPE__EXISTING_FORCE_MAIN:
				setExistingForceMain((Boolean)newValue);
				return;
			case SewerPackage.PIPE__PRELOADED:
				setPreloaded((Boolean)newValue);
				return;
			case SewerPackage.PIPE__OUTLET:
				setOutlet((Boolean)newValue);
				return;
			case SewerPackage.PIPE__EXISTING:
				setExisting((Boolean)newValue);
				return;
			case SewerPackage.PIPE__LOCKED_DIAMETER:
				setLockedDiameter((Double)newValue);
				return;
			case SewerPackage.PIPE__LOCKED_INVERT_UP:
				setLockedInvertUp((Double)newValue);
				return;
			case SewerPackage.PIPE__LOCKED_INVERT_DOWN:
				setLockedInvertDown((Double)newValue);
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
			case SewerPackage.PIPE__FROM:
				setFrom((Manhole)null);
				return;
			case SewerPackage.PIPE__TO:
				setTo((Manhole)null);
				return;
			case SewerPackage.PIPE__BULGE:
				setBulge(BULGE_EDEFAULT);
				return;
			case SewerPackage.PIPE__EXISTING_FORCE_MAIN:
				setExistingForceMain(EXISTING_FORCE_MAIN_EDEFAULT);
				return;
			case SewerPackage.PIPE__PRELOADED:
				setPreloaded(PRELOADED_EDEFAULT);
				return;
			case SewerPackage.PIPE__OUTLET:
				setOutlet(OUTLET_EDEFAULT);
				return;
			case SewerPackage.PIPE__EXISTING:
				setExisting(EXISTING_EDEFAULT);
				return;
			case SewerPackage.PIPE__LOCKED_DIAMETER:
				setLockedDiameter(LOCKED_DIAMETER_EDEFAULT);
				return;
			case SewerPackage.PIPE__LOCKED_INVERT_UP:
				setLockedInvertUp(LOCKED_INVERT_UP_EDEFAULT);
				return;
			case SewerPackage.PIPE__LOCKED_INVERT_DOWN:
				setLockedInvertDown(LOCKED_INVERT_DOWN_EDEFAULT);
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
			case SewerPackage.PIPE__FROM:
				return from != null;
			case SewerPackage.PIPE__TO:
				return to != null;
			case SewerPackage.PIPE__BULGE:
				return bulge != BULGE_EDEFAULT;
			case SewerPackage.PIPE__EXISTING_FORCE_MAIN:
				return existingForceMain != EXISTING_FORCE_MAIN_EDEFAULT;
			case SewerPackage.PIPE__PRELOADED:
				return preloaded != PRELOADED_EDEFAULT;
			case SewerPackage.PIPE__OUTLET:
				return outlet != OUTLET_EDEFAULT;
			case SewerPackage.PIPE__EXISTING:
				return existing != EXISTING_EDEFAULT;
			case SewerPackage.PIPE__LOCKED_DIAMETER:
				return LOCKED_DIAMETER_EDEFAULT == null ? lockedDiameter != null : !LOCKED_DIAMETER_EDEFAULT.equals(lockedDiameter);
			case SewerPackage.PIPE__LOCKED_INVERT_UP:
				return LOCKED_INVERT_UP_EDEFAULT == null ? lockedInvertUp != null : !LOCKED_INVERT_UP_EDEFAULT.equals(lockedInvertUp);
			case SewerPackage.PIPE__LOCKED_INVERT_DOWN:
				return LOCKED_INVERT_DOWN_EDEFAULT == null ? lockedInvertDown != null : !LOCKED_INVERT_DOWN_EDEFAULT.equals(lockedInvertDown);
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
		result.append(" (bulge: ");
		result.append(bulge);
		result.append(", existingForceMain: ");
		result.append(existingForceMain);
		result.append(", preloaded: ");
		result.append(preloaded);
		result.append(", outlet: ");
		result.append(outlet);
		result.append(", existing: ");
		result.append(existing);
		result.append(", lockedDiameter: ");
		result.append(lockedDiameter);
		result.append(", lockedInvertUp: ");
		result.append(lockedInvertUp);
		result.append(", lockedInvertDown: ");
		result.append(lockedInvertDown);
		result.append(')');
		return result.toString();
	}

} //PipeImpl
