/**
 */
package org.thalweg.model;

import org.eclipse.emf.ecore.EObject;

import org.locationtech.jts.geom.Geometry;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Unserved Street</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A street that has no pipeline, because it reaches no outfall.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.thalweg.model.UnservedStreet#getRoad <em>Road</em>}</li>
 *   <li>{@link org.thalweg.model.UnservedStreet#getCentreline <em>Centreline</em>}</li>
 * </ul>
 *
 * @see org.thalweg.model.SewerPackage#getUnservedStreet()
 * @model
 * @generated
 */
public interface UnservedStreet extends EObject {
	/**
	 * Returns the value of the '<em><b>Road</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The id that the road had when the layout was made.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Road</em>' attribute.
	 * @see #setRoad(String)
	 * @see org.thalweg.model.SewerPackage#getUnservedStreet_Road()
	 * @model
	 * @generated
	 */
	String getRoad();

	/**
	 * Sets the value of the '{@link org.thalweg.model.UnservedStreet#getRoad <em>Road</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Road</em>' attribute.
	 * @see #getRoad()
	 * @generated
	 */
	void setRoad(String value);

	/**
	 * Returns the value of the '<em><b>Centreline</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Centreline</em>' attribute.
	 * @see #setCentreline(Geometry)
	 * @see org.thalweg.model.SewerPackage#getUnservedStreet_Centreline()
	 * @model dataType="org.thalweg.model.Geometry" required="true"
	 * @generated
	 */
	Geometry getCentreline();

	/**
	 * Sets the value of the '{@link org.thalweg.model.UnservedStreet#getCentreline <em>Centreline</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Centreline</em>' attribute.
	 * @see #getCentreline()
	 * @generated
	 */
	void setCentreline(Geometry value);

} // UnservedStreet
