/**
 */
package org.thalweg.model;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Cut</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * The gap that keeps a road from closing a loop.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.thalweg.model.Cut#getHead <em>Head</em>}</li>
 *   <li>{@link org.thalweg.model.Cut#getAcross <em>Across</em>}</li>
 * </ul>
 *
 * @see org.thalweg.model.SewerPackage#getCut()
 * @model
 * @generated
 */
public interface Cut extends Identified {
	/**
	 * Returns the value of the '<em><b>Head</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The manhole where the pipeline of the cut road starts.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Head</em>' reference.
	 * @see #setHead(Manhole)
	 * @see org.thalweg.model.SewerPackage#getCut_Head()
	 * @model resolveProxies="false" required="true"
	 * @generated
	 */
	Manhole getHead();

	/**
	 * Sets the value of the '{@link org.thalweg.model.Cut#getHead <em>Head</em>}' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Head</em>' reference.
	 * @see #getHead()
	 * @generated
	 */
	void setHead(Manhole value);

	/**
	 * Returns the value of the '<em><b>Across</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The next manhole across the gap.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Across</em>' reference.
	 * @see #setAcross(Manhole)
	 * @see org.thalweg.model.SewerPackage#getCut_Across()
	 * @model resolveProxies="false" required="true"
	 * @generated
	 */
	Manhole getAcross();

	/**
	 * Sets the value of the '{@link org.thalweg.model.Cut#getAcross <em>Across</em>}' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Across</em>' reference.
	 * @see #getAcross()
	 * @generated
	 */
	void setAcross(Manhole value);

} // Cut
