/**
 */
package org.thalweg.model;

import org.locationtech.jts.geom.Geometry;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Tin Surface</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A surface of given triangles, which keeps its breaklines, edges and holes.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.thalweg.model.TinSurface#getPoints <em>Points</em>}</li>
 *   <li>{@link org.thalweg.model.TinSurface#getCorners <em>Corners</em>}</li>
 * </ul>
 *
 * @see org.thalweg.model.SewerPackage#getTinSurface()
 * @model
 * @generated
 */
public interface TinSurface extends Terrain {
	/**
	 * Returns the value of the '<em><b>Points</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Points with heights.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Points</em>' attribute.
	 * @see #setPoints(Geometry)
	 * @see org.thalweg.model.SewerPackage#getTinSurface_Points()
	 * @model dataType="org.thalweg.model.Geometry" required="true"
	 * @generated
	 */
	Geometry getPoints();

	/**
	 * Sets the value of the '{@link org.thalweg.model.TinSurface#getPoints <em>Points</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Points</em>' attribute.
	 * @see #getPoints()
	 * @generated
	 */
	void setPoints(Geometry value);

	/**
	 * Returns the value of the '<em><b>Corners</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Three for each triangle: the places of its corners among the points, from 0.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Corners</em>' attribute.
	 * @see #setCorners(int[])
	 * @see org.thalweg.model.SewerPackage#getTinSurface_Corners()
	 * @model dataType="org.thalweg.model.Indices" required="true"
	 * @generated
	 */
	int[] getCorners();

	/**
	 * Sets the value of the '{@link org.thalweg.model.TinSurface#getCorners <em>Corners</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Corners</em>' attribute.
	 * @see #getCorners()
	 * @generated
	 */
	void setCorners(int[] value);

} // TinSurface
