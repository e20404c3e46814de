/**
 */
package org.thalweg.model.impl;

import org.eclipse.emf.ecore.EClass;

import org.thalweg.model.NoDigArea;
import org.thalweg.model.SewerPackage;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>No Dig Area</b></em>'.
 * <!-- end-user-doc -->
 *
 * @generated
 */
public class NoDigAreaImpl extends ObstacleImpl implements NoDigArea {
	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected NoDigAreaImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return SewerPackage.Literals.NO_DIG_AREA;
	}

} //NoDigAreaImpl
