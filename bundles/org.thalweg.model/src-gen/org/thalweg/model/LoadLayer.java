/**
 */
package org.thalweg.model;

import org.eclipse.emf.ecore.EObject;

import org.locationtech.jts.geom.Geometry;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Load Layer</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * Places that load the sewers, all of one kind: buildings, parcels, point loads or land uses.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.thalweg.model.LoadLayer#getSource <em>Source</em>}</li>
 *   <li>{@link org.thalweg.model.LoadLayer#getKind <em>Kind</em>}</li>
 *   <li>{@link org.thalweg.model.LoadLayer#getPlaces <em>Places</em>}</li>
 *   <li>{@link org.thalweg.model.LoadLayer#getAmounts <em>Amounts</em>}</li>
 * </ul>
 *
 * @see org.thalweg.model.SewerPackage#getLoadLayer()
 * @model
 * @generated
 */
public interface LoadLayer extends EObject {
	/**
	 * Returns the value of the '<em><b>Source</b></em>' attribute.
	 * The default value is <code>""</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The name of the file that it came from, or empty if it was typed.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Source</em>' attribute.
	 * @see #setSource(String)
	 * @see org.thalweg.model.SewerPackage#getLoadLayer_Source()
	 * @model default=""
	 * @generated
	 */
	String getSource();

	/**
	 * Sets the value of the '{@link org.thalweg.model.LoadLayer#getSource <em>Source</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Source</em>' attribute.
	 * @see #getSource()
	 * @generated
	 */
	void setSource(String value);

	/**
	 * Returns the value of the '<em><b>Kind</b></em>' attribute.
	 * The literals are from the enumeration {@link org.thalweg.model.LoadKind}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Kind</em>' attribute.
	 * @see org.thalweg.model.LoadKind
	 * @see #setKind(LoadKind)
	 * @see org.thalweg.model.SewerPackage#getLoadLayer_Kind()
	 * @model
	 * @generated
	 */
	LoadKind getKind();

	/**
	 * Sets the value of the '{@link org.thalweg.model.LoadLayer#getKind <em>Kind</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Kind</em>' attribute.
	 * @see org.thalweg.model.LoadKind
	 * @see #getKind()
	 * @generated
	 */
	void setKind(LoadKind value);

	/**
	 * Returns the value of the '<em><b>Places</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * A collection with one member for each amount: a polygon for runoff, and otherwise a point.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Places</em>' attribute.
	 * @see #setPlaces(Geometry)
	 * @see org.thalweg.model.SewerPackage#getLoadLayer_Places()
	 * @model dataType="org.thalweg.model.Geometry" required="true"
	 * @generated
	 */
	Geometry getPlaces();

	/**
	 * Sets the value of the '{@link org.thalweg.model.LoadLayer#getPlaces <em>Places</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Places</em>' attribute.
	 * @see #getPlaces()
	 * @generated
	 */
	void setPlaces(Geometry value);

	/**
	 * Returns the value of the '<em><b>Amounts</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * What each place holds, as the kind says. None is negative.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Amounts</em>' attribute.
	 * @see #setAmounts(double[])
	 * @see org.thalweg.model.SewerPackage#getLoadLayer_Amounts()
	 * @model dataType="org.thalweg.model.Heights" required="true"
	 * @generated
	 */
	double[] getAmounts();

	/**
	 * Sets the value of the '{@link org.thalweg.model.LoadLayer#getAmounts <em>Amounts</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Amounts</em>' attribute.
	 * @see #getAmounts()
	 * @generated
	 */
	void setAmounts(double[] value);

} // LoadLayer
