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
import org.eclipse.emf.ecore.util.EObjectEList;
import org.eclipse.emf.ecore.util.InternalEList;

import org.thalweg.model.Design;
import org.thalweg.model.Manhole;
import org.thalweg.model.PipeDesign;
import org.thalweg.model.SewerPackage;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Design</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.thalweg.model.impl.DesignImpl#isStale <em>Stale</em>}</li>
 *   <li>{@link org.thalweg.model.impl.DesignImpl#getCost <em>Cost</em>}</li>
 *   <li>{@link org.thalweg.model.impl.DesignImpl#getPipes <em>Pipes</em>}</li>
 *   <li>{@link org.thalweg.model.impl.DesignImpl#getLiftStations <em>Lift Stations</em>}</li>
 *   <li>{@link org.thalweg.model.impl.DesignImpl#getUpkeep <em>Upkeep</em>}</li>
 * </ul>
 *
 * @generated
 */
public class DesignImpl extends MinimalEObjectImpl.Container implements Design {
	/**
	 * The default value of the '{@link #isStale() <em>Stale</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isStale()
	 * @generated
	 * @ordered
	 */
	protected static final boolean STALE_EDEFAULT = false;

	/**
	 * The cached value of the '{@link #isStale() <em>Stale</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isStale()
	 * @generated
	 * @ordered
	 */
	protected boolean stale = STALE_EDEFAULT;

	/**
	 * The default value of the '{@link #getCost() <em>Cost</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getCost()
	 * @generated
	 * @ordered
	 */
	protected static final double COST_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getCost() <em>Cost</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getCost()
	 * @generated
	 * @ordered
	 */
	protected double cost = COST_EDEFAULT;

	/**
	 * The cached value of the '{@link #getPipes() <em>Pipes</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPipes()
	 * @generated
	 * @ordered
	 */
	protected EList<PipeDesign> pipes;

	/**
	 * The cached value of the '{@link #getLiftStations() <em>Lift Stations</em>}' reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getLiftStations()
	 * @generated
	 * @ordered
	 */
	protected EList<Manhole> liftStations;

	/**
	 * The default value of the '{@link #getUpkeep() <em>Upkeep</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getUpkeep()
	 * @generated
	 * @ordered
	 */
	protected static final double UPKEEP_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getUpkeep() <em>Upkeep</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getUpkeep()
	 * @generated
	 * @ordered
	 */
	protected double upkeep = UPKEEP_EDEFAULT;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected DesignImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return SewerPackage.Literals.DESIGN;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isStale() {
		return stale;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setStale(boolean newStale) {
		boolean oldStale = stale;
		stale = newStale;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, SewerPackage.DESIGN__STALE, oldStale, stale));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getCost() {
		return cost;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setCost(double newCost) {
		double oldCost = cost;
		cost = newCost;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, SewerPackage.DESIGN__COST, oldCost, cost));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<PipeDesign> getPipes() {
		if (pipes == null) {
			pipes = new EObjectContainmentEList<PipeDesign>(PipeDesign.class, this, SewerPackage.DESIGN__PIPES);
		}
		return pipes;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<Manhole> getLiftStations() {
		if (liftStations == null) {
			liftStations = new EObjectEList<Manhole>(Manhole.class, this, SewerPackage.DESIGN__LIFT_STATIONS);
		}
		return liftStations;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getUpkeep() {
		return upkeep;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setUpkeep(double newUpkeep) {
		double oldUpkeep = upkeep;
		upkeep = newUpkeep;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, SewerPackage.DESIGN__UPKEEP, oldUpkeep, upkeep));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public NotificationChain eInverseRemove(InternalEObject otherEnd, int featureID, NotificationChain msgs) {
		switch (featureID) {
			case SewerPackage.DESIGN__PIPES:
				return ((InternalEList<?>)getPipes()).basicRemove(otherEnd, msgs);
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
			case SewerPackage.DESIGN__STALE:
				return isStale();
			case SewerPackage.DESIGN__COST:
				return getCost();
			case SewerPackage.DESIGN__PIPES:
				return getPipes();
			case SewerPackage.DESIGN__LIFT_STATIONS:
				return getLiftStations();
			case SewerPackage.DESIGN__UPKEEP:
				return getUpkeep();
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
			case SewerPackage.DESIGN__STALE:
				setStale((Boolean)newValue);
				return;
			case SewerPackage.DESIGN__COST:
				setCost((Double)newValue);
				return;
			case SewerPackage.DESIGN__PIPES:
				getPipes().clear();
				getPipes().addAll((Collection<? extends PipeDesign>)newValue);
				return;
			case SewerPackage.DESIGN__LIFT_STATIONS:
				getLiftStations().clear();
				getLiftStations().addAll((Collection<? extends Manhole>)newValue);
				return;
			case SewerPackage.DESIGN__UPKEEP:
				setUpkeep((Double)newValue);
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
			case SewerPackage.DESIGN__STALE:
				setStale(STALE_EDEFAULT);
				return;
			case SewerPackage.DESIGN__COST:
				setCost(COST_EDEFAULT);
				return;
			case SewerPackage.DESIGN__PIPES:
				getPipes().clear();
				return;
			case SewerPackage.DESIGN__LIFT_STATIONS:
				getLiftStations().clear();
				return;
			case SewerPackage.DESIGN__UPKEEP:
				setUpkeep(UPKEEP_EDEFAULT);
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
			case SewerPackage.DESIGN__STALE:
				return stale != STALE_EDEFAULT;
			case SewerPackage.DESIGN__COST:
				return cost != COST_EDEFAULT;
			case SewerPackage.DESIGN__PIPES:
				return pipes != null && !pipes.isEmpty();
			case SewerPackage.DESIGN__LIFT_STATIONS:
				return liftStations != null && !liftStations.isEmpty();
			case SewerPackage.DESIGN__UPKEEP:
				return upkeep != UPKEEP_EDEFAULT;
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
		result.append(" (stale: ");
		result.append(stale);
		result.append(", cost: ");
		result.append(cost);
		result.append(", upkeep: ");
		result.append(upkeep);
		result.append(')');
		return result.toString();
	}

} //DesignImpl
