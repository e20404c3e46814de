/**
 */
package org.thalweg.model;

import org.eclipse.emf.common.util.EList;

import org.eclipse.emf.ecore.EObject;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Layout</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * Where the manholes and pipes lie, and which way they drain.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.thalweg.model.Layout#getManholes <em>Manholes</em>}</li>
 *   <li>{@link org.thalweg.model.Layout#getPipes <em>Pipes</em>}</li>
 *   <li>{@link org.thalweg.model.Layout#getCuts <em>Cuts</em>}</li>
 *   <li>{@link org.thalweg.model.Layout#getUnserved <em>Unserved</em>}</li>
 * </ul>
 *
 * @see org.thalweg.model.SewerPackage#getLayout()
 * @model
 * @generated
 */
public interface Layout extends EObject {
	/**
	 * Returns the value of the '<em><b>Manholes</b></em>' containment reference list.
	 * The list contents are of type {@link org.thalweg.model.Manhole}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Manholes</em>' containment reference list.
	 * @see org.thalweg.model.SewerPackage#getLayout_Manholes()
	 * @model containment="true"
	 * @generated
	 */
	EList<Manhole> getManholes();

	/**
	 * Returns the value of the '<em><b>Pipes</b></em>' containment reference list.
	 * The list contents are of type {@link org.thalweg.model.Pipe}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Pipes</em>' containment reference list.
	 * @see org.thalweg.model.SewerPackage#getLayout_Pipes()
	 * @model containment="true"
	 * @generated
	 */
	EList<Pipe> getPipes();

	/**
	 * Returns the value of the '<em><b>Cuts</b></em>' containment reference list.
	 * The list contents are of type {@link org.thalweg.model.Cut}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Cuts</em>' containment reference list.
	 * @see org.thalweg.model.SewerPackage#getLayout_Cuts()
	 * @model containment="true"
	 * @generated
	 */
	EList<Cut> getCuts();

	/**
	 * Returns the value of the '<em><b>Unserved</b></em>' containment reference list.
	 * The list contents are of type {@link org.thalweg.model.UnservedStreet}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Unserved</em>' containment reference list.
	 * @see org.thalweg.model.SewerPackage#getLayout_Unserved()
	 * @model containment="true"
	 * @generated
	 */
	EList<UnservedStreet> getUnserved();

} // Layout
