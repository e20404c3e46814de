/**
 */
package org.thalweg.model;

import org.locationtech.jts.geom.Geometry;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Road</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A stretch of corridor between two intersections, which may be the same one.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.thalweg.model.Road#getFrom <em>From</em>}</li>
 *   <li>{@link org.thalweg.model.Road#getTo <em>To</em>}</li>
 *   <li>{@link org.thalweg.model.Road#getCentreline <em>Centreline</em>}</li>
 * </ul>
 *
 * @see org.thalweg.model.SewerPackage#getRoad()
 * @model
 * @generated
 */
public interface Road extends Identified {
	/**
	 * Returns the value of the '<em><b>From</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>From</em>' reference.
	 * @see #setFrom(Intersection)
	 * @see org.thalweg.model.SewerPackage#getRoad_From()
	 * @model resolveProxies="false" required="true"
	 * @generated
	 */
	Intersection getFrom();

	/**
	 * Sets the value of the '{@link org.thalweg.model.Road#getFrom <em>From</em>}' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>From</em>' reference.
	 * @see #getFrom()
	 * @generated
	 */
	void setFrom(Intersection value);

	/**
	 * Returns the value of the '<em><b>To</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>To</em>' reference.
	 * @see #setTo(Intersection)
	 * @see org.thalweg.model.SewerPackage#getRoad_To()
	 * @model resolveProxies="false" required="true"
	 * @generated
	 */
	Intersection getTo();

	/**
	 * Sets the value of the '{@link org.thalweg.model.Road#getTo <em>To</em>}' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>To</em>' reference.
	 * @see #getTo()
	 * @generated
	 */
	void setTo(Intersection value);

	/**
	 * Returns the value of the '<em><b>Centreline</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * A line inside the corridor, from the centre of one intersection to that of the other.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Centreline</em>' attribute.
	 * @see #setCentreline(Geometry)
	 * @see org.thalweg.model.SewerPackage#getRoad_Centreline()
	 * @model dataType="org.thalweg.model.Geometry" required="true"
	 * @generated
	 */
	Geometry getCentreline();

	/**
	 * Sets the value of the '{@link org.thalweg.model.Road#getCentreline <em>Centreline</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Centreline</em>' attribute.
	 * @see #getCentreline()
	 * @generated
	 */
	void setCentreline(Geometry value);

} // Road
