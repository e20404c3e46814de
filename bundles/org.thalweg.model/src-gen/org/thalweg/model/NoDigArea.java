/**
 */
package org.thalweg.model;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>No Dig Area</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * An area that no new pipe or manhole may enter, at any depth.
 * <!-- end-model-doc -->
 *
 *
 * @see org.thalweg.model.SewerPackage#getNoDigArea()
 * @model
 * @generated
 */
public interface NoDigArea extends Obstacle {
} // NoDigArea
