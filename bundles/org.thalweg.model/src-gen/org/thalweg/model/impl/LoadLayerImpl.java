/**
 */
package org.thalweg.model.impl;

import org.eclipse.emf.common.notify.Notification;

import org.eclipse.emf.ecore.EClass;

import org.eclipse.emf.ecore.impl.ENotificationImpl;
import org.eclipse.emf.ecore.impl.MinimalEObjectImpl;

import org.locationtech.jts.geom.Geometry;

import org.thalweg.model.LoadKind;
import org.thalweg.model.LoadLayer;
import org.thalweg.model.SewerPackage;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Load Layer</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.thalweg.model.impl.LoadLayerImpl#getSource <em>Source</em>}</li>
 *   <li>{@link org.thalweg.model.impl.LoadLayerImpl#getKind <em>Kind</em>}</li>
 *   <li>{@link org.thalweg.model.impl.LoadLayerImpl#getPlaces <em>Places</em>}</li>
 *   <li>{@link org.thalweg.model.impl.LoadLayerImpl#getAmounts <em>Amounts</em>}</li>
 * </ul>
 *
 * @generated
 */
public class LoadLayerImpl extends MinimalEObjectImpl.Container implements LoadLayer {
	/**
	 * The default value of the '{@link #getSource() <em>Source</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSource()
	 * @generated
	 * @ordered
	 */
	protected static final String SOURCE_EDEFAULT = "";

	/**
	 * The cached value of the '{@link #getSource() <em>Source</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSource()
	 * @generated
	 * @ordered
	 */
	protected String source = SOURCE_EDEFAULT;

	/**
	 * The default value of the '{@link #getKind() <em>Kind</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getKind()
	 * @generated
	 * @ordered
	 */
	protected static final LoadKind KIND_EDEFAULT = LoadKind.PEOPLE;

	/**
	 * The cached value of the '{@link #getKind() <em>Kind</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getKind()
	 * @generated
	 * @ordered
	 */
	protected LoadKind kind = KIND_EDEFAULT;

	/**
	 * The default value of the '{@link #getPlaces() <em>Places</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPlaces()
	 * @generated
	 * @ordered
	 */
	protected static final Geometry PLACES_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getPlaces() <em>Places</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPlaces()
	 * @generated
	 * @ordered
	 */
	protected Geometry places = PLACES_EDEFAULT;

	/**
	 * The default value of the '{@link #getAmounts() <em>Amounts</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getAmounts()
	 * @generated
	 * @ordered
	 */
	protected static final double[] AMOUNTS_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getAmounts() <em>Amounts</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getAmounts()
	 * @generated
	 * @ordered
	 */
	protected double[] amounts = AMOUNTS_EDEFAULT;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected LoadLayerImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return SewerPackage.Literals.LOAD_LAYER;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getSource() {
		return source;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setSource(String newSource) {
		String oldSource = source;
		source = newSource;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, SewerPackage.LOAD_LAYER__SOURCE, oldSource, source));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public LoadKind getKind() {
		return kind;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setKind(LoadKind newKind) {
		LoadKind oldKind = kind;
		kind = newKind == null ? KIND_EDEFAULT : newKind;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, SewerPackage.LOAD_LAYER__KIND, oldKind, kind));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Geometry getPlaces() {
		return places;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setPlaces(Geometry newPlaces) {
		Geometry oldPlaces = places;
		places = newPlaces;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, SewerPackage.LOAD_LAYER__PLACES, oldPlaces, places));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double[] getAmounts() {
		return amounts;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setAmounts(double[] newAmounts) {
		double[] oldAmounts = amounts;
		amounts = newAmounts;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, SewerPackage.LOAD_LAYER__AMOUNTS, oldAmounts, amounts));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType) {
		switch (featureID) {
			case SewerPackage.LOAD_LAYER__SOURCE:
				return getSource();
			case SewerPackage.LOAD_LAYER__KIND:
				return getKind();
			case SewerPackage.LOAD_LAYER__PLACES:
				return getPlaces();
			case SewerPackage.LOAD_LAYER__AMOUNTS:
				return getAmounts();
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
			case SewerPackage.LOAD_LAYER__SOURCE:
				setSource((String)newValue);
				return;
			case SewerPackage.LOAD_LAYER__KIND:
				setKind((LoadKind)newValue);
				return;
			case SewerPackage.LOAD_LAYER__PLACES:
				setPlaces((Geometry)newValue);
				return;
			case SewerPackage.LOAD_LAYER__AMOUNTS:
				setAmounts((double[])newValue);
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
			case SewerPackage.LOAD_LAYER__SOURCE:
				setSource(SOURCE_EDEFAULT);
				return;
			case SewerPackage.LOAD_LAYER__KIND:
				setKind(KIND_EDEFAULT);
				return;
			case SewerPackage.LOAD_LAYER__PLACES:
				setPlaces(PLACES_EDEFAULT);
				return;
			case SewerPackage.LOAD_LAYER__AMOUNTS:
				setAmounts(AMOUNTS_EDEFAULT);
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
			case SewerPackage.LOAD_LAYER__SOURCE:
				return SOURCE_EDEFAULT == null ? source != null : !SOURCE_EDEFAULT.equals(source);
			case SewerPackage.LOAD_LAYER__KIND:
				return kind != KIND_EDEFAULT;
			case SewerPackage.LOAD_LAYER__PLACES:
				return PLACES_EDEFAULT == null ? places != null : !PLACES_EDEFAULT.equals(places);
			case SewerPackage.LOAD_LAYER__AMOUNTS:
				return AMOUNTS_EDEFAULT == null ? amounts != null : !AMOUNTS_EDEFAULT.equals(amounts);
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
		result.append(" (source: ");
		result.append(source);
		result.append(", kind: ");
		result.append(kind);
		result.append(", places: ");
		result.append(places);
		result.append(", amounts: ");
		result.append(amounts);
		result.append(')');
		return result.toString();
	}

} //LoadLayerImpl
