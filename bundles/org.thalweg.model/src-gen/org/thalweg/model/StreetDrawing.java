/**
 */
package org.thalweg.model;

import org.eclipse.emf.common.util.EList;

import org.eclipse.emf.ecore.EObject;

import org.locationtech.jts.geom.Geometry;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Street Drawing</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * The streets as they were read, projected but not repaired, so that the site can be surveyed again without its source file.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.thalweg.model.StreetDrawing#getSource <em>Source</em>}</li>
 *   <li>{@link org.thalweg.model.StreetDrawing#getKind <em>Kind</em>}</li>
 *   <li>{@link org.thalweg.model.StreetDrawing#getGeometry <em>Geometry</em>}</li>
 *   <li>{@link org.thalweg.model.StreetDrawing#getRoadWidth <em>Road Width</em>}</li>
 *   <li>{@link org.thalweg.model.StreetDrawing#getLineWidths <em>Line Widths</em>}</li>
 * </ul>
 *
 * @see org.thalweg.model.SewerPackage#getStreetDrawing()
 * @model
 * @generated
 */
public interface StreetDrawing extends EObject {
	/**
	 * Returns the value of the '<em><b>Source</b></em>' attribute.
	 * The default value is <code>""</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The name of the file that it came from.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Source</em>' attribute.
	 * @see #setSource(String)
	 * @see org.thalweg.model.SewerPackage#getStreetDrawing_Source()
	 * @model default=""
	 * @generated
	 */
	String getSource();

	/**
	 * Sets the value of the '{@link org.thalweg.model.StreetDrawing#getSource <em>Source</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Source</em>' attribute.
	 * @see #getSource()
	 * @generated
	 */
	void setSource(String value);

	/**
	 * Returns the value of the '<em><b>Kind</b></em>' attribute.
	 * The literals are from the enumeration {@link org.thalweg.model.DrawingKind}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Kind</em>' attribute.
	 * @see org.thalweg.model.DrawingKind
	 * @see #setKind(DrawingKind)
	 * @see org.thalweg.model.SewerPackage#getStreetDrawing_Kind()
	 * @model
	 * @generated
	 */
	DrawingKind getKind();

	/**
	 * Sets the value of the '{@link org.thalweg.model.StreetDrawing#getKind <em>Kind</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Kind</em>' attribute.
	 * @see org.thalweg.model.DrawingKind
	 * @see #getKind()
	 * @generated
	 */
	void setKind(DrawingKind value);

	/**
	 * Returns the value of the '<em><b>Geometry</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Lines for curbs and centrelines, polygons for road areas. Vertices may carry heights.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Geometry</em>' attribute.
	 * @see #setGeometry(Geometry)
	 * @see org.thalweg.model.SewerPackage#getStreetDrawing_Geometry()
	 * @model dataType="org.thalweg.model.Geometry" required="true"
	 * @generated
	 */
	Geometry getGeometry();

	/**
	 * Sets the value of the '{@link org.thalweg.model.StreetDrawing#getGeometry <em>Geometry</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Geometry</em>' attribute.
	 * @see #getGeometry()
	 * @generated
	 */
	void setGeometry(Geometry value);

	/**
	 * Returns the value of the '<em><b>Road Width</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * For centrelines only.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Road Width</em>' attribute.
	 * @see #setRoadWidth(double)
	 * @see org.thalweg.model.SewerPackage#getStreetDrawing_RoadWidth()
	 * @model
	 * @generated
	 */
	double getRoadWidth();

	/**
	 * Sets the value of the '{@link org.thalweg.model.StreetDrawing#getRoadWidth <em>Road Width</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Road Width</em>' attribute.
	 * @see #getRoadWidth()
	 * @generated
	 */
	void setRoadWidth(double value);

	/**
	 * Returns the value of the '<em><b>Line Widths</b></em>' attribute list.
	 * The list contents are of type {@link java.lang.Double}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * For centrelines whose widths differ: one for each line of the geometry, in place of roadWidth. Otherwise empty.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Line Widths</em>' attribute list.
	 * @see org.thalweg.model.SewerPackage#getStreetDrawing_LineWidths()
	 * @model unique="false"
	 * @generated
	 */
	EList<Double> getLineWidths();

} // StreetDrawing
