/**
 */
package org.thalweg.model;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Level Ground</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * Flat ground.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.thalweg.model.LevelGround#getLevel <em>Level</em>}</li>
 * </ul>
 *
 * @see org.thalweg.model.SewerPackage#getLevelGround()
 * @model
 * @generated
 */
public interface LevelGround extends Terrain {
	/**
	 * Returns the value of the '<em><b>Level</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Level</em>' attribute.
	 * @see #setLevel(double)
	 * @see org.thalweg.model.SewerPackage#getLevelGround_Level()
	 * @model
	 * @generated
	 */
	double getLevel();

	/**
	 * Sets the value of the '{@link org.thalweg.model.LevelGround#getLevel <em>Level</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Level</em>' attribute.
	 * @see #getLevel()
	 * @generated
	 */
	void setLevel(double value);

} // LevelGround
