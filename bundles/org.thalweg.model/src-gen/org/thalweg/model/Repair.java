/**
 */
package org.thalweg.model;

import org.eclipse.emf.ecore.EObject;

import org.locationtech.jts.geom.Geometry;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Repair</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A fault of the drawing, and what the survey did about it.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.thalweg.model.Repair#getKind <em>Kind</em>}</li>
 *   <li>{@link org.thalweg.model.Repair#getGeometry <em>Geometry</em>}</li>
 *   <li>{@link org.thalweg.model.Repair#getDescription <em>Description</em>}</li>
 * </ul>
 *
 * @see org.thalweg.model.SewerPackage#getRepair()
 * @model
 * @generated
 */
public interface Repair extends EObject {
	/**
	 * Returns the value of the '<em><b>Kind</b></em>' attribute.
	 * The literals are from the enumeration {@link org.thalweg.model.RepairKind}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Kind</em>' attribute.
	 * @see org.thalweg.model.RepairKind
	 * @see #setKind(RepairKind)
	 * @see org.thalweg.model.SewerPackage#getRepair_Kind()
	 * @model
	 * @generated
	 */
	RepairKind getKind();

	/**
	 * Sets the value of the '{@link org.thalweg.model.Repair#getKind <em>Kind</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Kind</em>' attribute.
	 * @see org.thalweg.model.RepairKind
	 * @see #getKind()
	 * @generated
	 */
	void setKind(RepairKind value);

	/**
	 * Returns the value of the '<em><b>Geometry</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Geometry</em>' attribute.
	 * @see #setGeometry(Geometry)
	 * @see org.thalweg.model.SewerPackage#getRepair_Geometry()
	 * @model dataType="org.thalweg.model.Geometry" required="true"
	 * @generated
	 */
	Geometry getGeometry();

	/**
	 * Sets the value of the '{@link org.thalweg.model.Repair#getGeometry <em>Geometry</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Geometry</em>' attribute.
	 * @see #getGeometry()
	 * @generated
	 */
	void setGeometry(Geometry value);

	/**
	 * Returns the value of the '<em><b>Description</b></em>' attribute.
	 * The default value is <code>""</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Description</em>' attribute.
	 * @see #setDescription(String)
	 * @see org.thalweg.model.SewerPackage#getRepair_Description()
	 * @model default=""
	 * @generated
	 */
	String getDescription();

	/**
	 * Sets the value of the '{@link org.thalweg.model.Repair#getDescription <em>Description</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Description</em>' attribute.
	 * @see #getDescription()
	 * @generated
	 */
	void setDescription(String value);

} // Repair
