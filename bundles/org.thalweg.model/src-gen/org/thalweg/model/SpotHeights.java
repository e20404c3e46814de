/**
 */
package org.thalweg.model;

import org.locationtech.jts.geom.Geometry;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Spot Heights</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * Scattered heights, interpolated on their triangulation.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.thalweg.model.SpotHeights#getPoints <em>Points</em>}</li>
 * </ul>
 *
 * @see org.thalweg.model.SewerPackage#getSpotHeights()
 * @model
 * @generated
 */
public interface SpotHeights extends Terrain {
	/**
	 * Returns the value of the '<em><b>Points</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Points with heights.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Points</em>' attribute.
	 * @see #setPoints(Geometry)
	 * @see org.thalweg.model.SewerPackage#getSpotHeights_Points()
	 * @model dataType="org.thalweg.model.Geometry" required="true"
	 * @generated
	 */
	Geometry getPoints();

	/**
	 * Sets the value of the '{@link org.thalweg.model.SpotHeights#getPoints <em>Points</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Points</em>' attribute.
	 * @see #getPoints()
	 * @generated
	 */
	void setPoints(Geometry value);

} // SpotHeights
