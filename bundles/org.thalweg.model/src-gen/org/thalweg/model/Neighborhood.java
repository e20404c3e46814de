/**
 */
package org.thalweg.model;

import org.eclipse.emf.common.util.EList;

import org.eclipse.emf.ecore.EObject;

import org.locationtech.jts.geom.Geometry;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Neighborhood</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * What the survey found: the corridor, and the multigraph of its intersections and roads.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.thalweg.model.Neighborhood#getCorridor <em>Corridor</em>}</li>
 *   <li>{@link org.thalweg.model.Neighborhood#getIntersections <em>Intersections</em>}</li>
 *   <li>{@link org.thalweg.model.Neighborhood#getRoads <em>Roads</em>}</li>
 *   <li>{@link org.thalweg.model.Neighborhood#getRepairs <em>Repairs</em>}</li>
 * </ul>
 *
 * @see org.thalweg.model.SewerPackage#getNeighborhood()
 * @model
 * @generated
 */
public interface Neighborhood extends EObject {
	/**
	 * Returns the value of the '<em><b>Corridor</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The area where pipes may lie: a polygon, or several.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Corridor</em>' attribute.
	 * @see #setCorridor(Geometry)
	 * @see org.thalweg.model.SewerPackage#getNeighborhood_Corridor()
	 * @model dataType="org.thalweg.model.Geometry" required="true"
	 * @generated
	 */
	Geometry getCorridor();

	/**
	 * Sets the value of the '{@link org.thalweg.model.Neighborhood#getCorridor <em>Corridor</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Corridor</em>' attribute.
	 * @see #getCorridor()
	 * @generated
	 */
	void setCorridor(Geometry value);

	/**
	 * Returns the value of the '<em><b>Intersections</b></em>' containment reference list.
	 * The list contents are of type {@link org.thalweg.model.Intersection}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Intersections</em>' containment reference list.
	 * @see org.thalweg.model.SewerPackage#getNeighborhood_Intersections()
	 * @model containment="true"
	 * @generated
	 */
	EList<Intersection> getIntersections();

	/**
	 * Returns the value of the '<em><b>Roads</b></em>' containment reference list.
	 * The list contents are of type {@link org.thalweg.model.Road}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Roads</em>' containment reference list.
	 * @see org.thalweg.model.SewerPackage#getNeighborhood_Roads()
	 * @model containment="true"
	 * @generated
	 */
	EList<Road> getRoads();

	/**
	 * Returns the value of the '<em><b>Repairs</b></em>' containment reference list.
	 * The list contents are of type {@link org.thalweg.model.Repair}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Repairs</em>' containment reference list.
	 * @see org.thalweg.model.SewerPackage#getNeighborhood_Repairs()
	 * @model containment="true"
	 * @generated
	 */
	EList<Repair> getRepairs();

} // Neighborhood
