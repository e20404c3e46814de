/**
 */
package org.thalweg.model.impl;

import java.util.Collection;

import org.eclipse.emf.common.notify.NotificationChain;

import org.eclipse.emf.common.util.EList;

import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.InternalEObject;

import org.eclipse.emf.ecore.impl.MinimalEObjectImpl;

import org.eclipse.emf.ecore.util.EObjectContainmentEList;
import org.eclipse.emf.ecore.util.InternalEList;

import org.thalweg.model.Cut;
import org.thalweg.model.Layout;
import org.thalweg.model.Manhole;
import org.thalweg.model.Pipe;
import org.thalweg.model.SewerPackage;
import org.thalweg.model.UnservedStreet;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Layout</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.thalweg.model.impl.LayoutImpl#getManholes <em>Manholes</em>}</li>
 *   <li>{@link org.thalweg.model.impl.LayoutImpl#getPipes <em>Pipes</em>}</li>
 *   <li>{@link org.thalweg.model.impl.LayoutImpl#getCuts <em>Cuts</em>}</li>
 *   <li>{@link org.thalweg.model.impl.LayoutImpl#getUnserved <em>Unserved</em>}</li>
 * </ul>
 *
 * @generated
 */
public class LayoutImpl extends MinimalEObjectImpl.Container implements Layout {
	/**
	 * The cached value of the '{@link #getManholes() <em>Manholes</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getManholes()
	 * @generated
	 * @ordered
	 */
	protected EList<Manhole> manholes;

	/**
	 * The cached value of the '{@link #getPipes() <em>Pipes</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPipes()
	 * @generated
	 * @ordered
	 */
	protected EList<Pipe> pipes;

	/**
	 * The cached value of the '{@link #getCuts() <em>Cuts</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getCuts()
	 * @generated
	 * @ordered
	 */
	protected EList<Cut> cuts;

	/**
	 * The cached value of the '{@link #getUnserved() <em>Unserved</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getUnserved()
	 * @generated
	 * @ordered
	 */
	protected EList<UnservedStreet> unserved;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected LayoutImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return SewerPackage.Literals.LAYOUT;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<Manhole> getManholes() {
		if (manholes == null) {
			manholes = new EObjectContainmentEList<Manhole>(Manhole.class, this, SewerPackage.LAYOUT__MANHOLES);
		}
		return manholes;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<Pipe> getPipes() {
		if (pipes == null) {
			pipes = new EObjectContainmentEList<Pipe>(Pipe.class, this, SewerPackage.LAYOUT__PIPES);
		}
		return pipes;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<Cut> getCuts() {
		if (cuts == null) {
			cuts = new EObjectContainmentEList<Cut>(Cut.class, this, SewerPackage.LAYOUT__CUTS);
		}
		return cuts;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<UnservedStreet> getUnserved() {
		if (unserved == null) {
			unserved = new EObjectContainmentEList<UnservedStreet>(UnservedStreet.class, this, SewerPackage.LAYOUT__UNSERVED);
		}
		return unserved;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public NotificationChain eInverseRemove(InternalEObject otherEnd, int featureID, NotificationChain msgs) {
		switch (featureID) {
			case SewerPackage.LAYOUT__MANHOLES:
				return ((InternalEList<?>)getManholes()).basicRemove(otherEnd, msgs);
			case SewerPackage.LAYOUT__PIPES:
				return ((InternalEList<?>)getPipes()).basicRemove(otherEnd, msgs);
			case SewerPackage.LAYOUT__CUTS:
				return ((InternalEList<?>)getCuts()).basicRemove(otherEnd, msgs);
			case SewerPackage.LAYOUT__UNSERVED:
				return ((InternalEList<?>)getUnserved()).basicRemove(otherEnd, msgs);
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
			case SewerPackage.LAYOUT__MANHOLES:
				return getManholes();
			case SewerPackage.LAYOUT__PIPES:
				return getPipes();
			case SewerPackage.LAYOUT__CUTS:
				return getCuts();
			case SewerPackage.LAYOUT__UNSERVED:
				return getUnserved();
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
			case SewerPackage.LAYOUT__MANHOLES:
				getManholes().clear();
				getManholes().addAll((Collection<? extends Manhole>)newValue);
				return;
			case SewerPackage.LAYOUT__PIPES:
				getPipes().clear();
				getPipes().addAll((Collection<? extends Pipe>)newValue);
				return;
			case SewerPackage.LAYOUT__CUTS:
				getCuts().clear();
				getCuts().addAll((Collection<? extends Cut>)newValue);
				return;
			case SewerPackage.LAYOUT__UNSERVED:
				getUnserved().clear();
				getUnserved().addAll((Collection<? extends UnservedStreet>)newValue);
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
			case SewerPackage.LAYOUT__MANHOLES:
				getManholes().clear();
				return;
			case SewerPackage.LAYOUT__PIPES:
				getPipes().clear();
				return;
			case SewerPackage.LAYOUT__CUTS:
				getCuts().clear();
				return;
			case SewerPackage.LAYOUT__UNSERVED:
				getUnserved().clear();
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
			case SewerPackage.LAYOUT__MANHOLES:
				return manholes != null && !manholes.isEmpty();
			case SewerPackage.LAYOUT__PIPES:
				return pipes != null && !pipes.isEmpty();
			case SewerPackage.LAYOUT__CUTS:
				return cuts != null && !cuts.isEmpty();
			case SewerPackage.LAYOUT__UNSERVED:
				return unserved != null && !unserved.isEmpty();
		}
		return super.eIsSet(featureID);
	}

} //LayoutImpl
