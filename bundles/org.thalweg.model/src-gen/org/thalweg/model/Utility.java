/**
 */
package org.thalweg.model;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Utility</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A buried pipe or duct. A sewer may cross it, over or under, but not run close beside it.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.thalweg.model.Utility#getDiameter <em>Diameter</em>}</li>
 *   <li>{@link org.thalweg.model.Utility#getCover <em>Cover</em>}</li>
 * </ul>
 *
 * @see org.thalweg.model.SewerPackage#getUtility()
 * @model
 * @generated
 */
public interface Utility extends Obstacle {
	/**
	 * Returns the value of the '<em><b>Diameter</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Null if unknown: the rule set then assumes one.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Diameter</em>' attribute.
	 * @see #setDiameter(Double)
	 * @see org.thalweg.model.SewerPackage#getUtility_Diameter()
	 * @model
	 * @generated
	 */
	Double getDiameter();

	/**
	 * Sets the value of the '{@link org.thalweg.model.Utility#getDiameter <em>Diameter</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Diameter</em>' attribute.
	 * @see #getDiameter()
	 * @generated
	 */
	void setDiameter(Double value);

	/**
	 * Returns the value of the '<em><b>Cover</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The depth from the ground to its top, which counts where the line has no levels. Null if unknown: the rule set then assumes one.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Cover</em>' attribute.
	 * @see #setCover(Double)
	 * @see org.thalweg.model.SewerPackage#getUtility_Cover()
	 * @model
	 * @generated
	 */
	Double getCover();

	/**
	 * Sets the value of the '{@link org.thalweg.model.Utility#getCover <em>Cover</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Cover</em>' attribute.
	 * @see #getCover()
	 * @generated
	 */
	void setCover(Double value);

} // Utility
