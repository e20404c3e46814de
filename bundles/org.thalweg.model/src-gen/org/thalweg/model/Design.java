/**
 */
package org.thalweg.model;

import org.eclipse.emf.common.util.EList;

import org.eclipse.emf.ecore.EObject;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Design</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * The sizes and levels of a layout.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.thalweg.model.Design#isStale <em>Stale</em>}</li>
 *   <li>{@link org.thalweg.model.Design#getCost <em>Cost</em>}</li>
 *   <li>{@link org.thalweg.model.Design#getPipes <em>Pipes</em>}</li>
 *   <li>{@link org.thalweg.model.Design#getLiftStations <em>Lift Stations</em>}</li>
 *   <li>{@link org.thalweg.model.Design#getUpkeep <em>Upkeep</em>}</li>
 * </ul>
 *
 * @see org.thalweg.model.SewerPackage#getDesign()
 * @model
 * @generated
 */
public interface Design extends EObject {
	/**
	 * Returns the value of the '<em><b>Stale</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Whether the layout has changed since. A stale design may lack some pipes.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Stale</em>' attribute.
	 * @see #setStale(boolean)
	 * @see org.thalweg.model.SewerPackage#getDesign_Stale()
	 * @model
	 * @generated
	 */
	boolean isStale();

	/**
	 * Sets the value of the '{@link org.thalweg.model.Design#isStale <em>Stale</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Stale</em>' attribute.
	 * @see #isStale()
	 * @generated
	 */
	void setStale(boolean value);

	/**
	 * Returns the value of the '<em><b>Cost</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The whole plan: pipes, manholes and lift stations.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Cost</em>' attribute.
	 * @see #setCost(double)
	 * @see org.thalweg.model.SewerPackage#getDesign_Cost()
	 * @model
	 * @generated
	 */
	double getCost();

	/**
	 * Sets the value of the '{@link org.thalweg.model.Design#getCost <em>Cost</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Cost</em>' attribute.
	 * @see #getCost()
	 * @generated
	 */
	void setCost(double value);

	/**
	 * Returns the value of the '<em><b>Pipes</b></em>' containment reference list.
	 * The list contents are of type {@link org.thalweg.model.PipeDesign}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Pipes</em>' containment reference list.
	 * @see org.thalweg.model.SewerPackage#getDesign_Pipes()
	 * @model containment="true"
	 * @generated
	 */
	EList<PipeDesign> getPipes();

	/**
	 * Returns the value of the '<em><b>Lift Stations</b></em>' reference list.
	 * The list contents are of type {@link org.thalweg.model.Manhole}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Lift Stations</em>' reference list.
	 * @see org.thalweg.model.SewerPackage#getDesign_LiftStations()
	 * @model resolveProxies="false"
	 * @generated
	 */
	EList<Manhole> getLiftStations();

	/**
	 * Returns the value of the '<em><b>Upkeep</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The present value of maintenance and pumping energy over the period in the settings. It is not part of the cost.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Upkeep</em>' attribute.
	 * @see #setUpkeep(double)
	 * @see org.thalweg.model.SewerPackage#getDesign_Upkeep()
	 * @model
	 * @generated
	 */
	double getUpkeep();

	/**
	 * Sets the value of the '{@link org.thalweg.model.Design#getUpkeep <em>Upkeep</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Upkeep</em>' attribute.
	 * @see #getUpkeep()
	 * @generated
	 */
	void setUpkeep(double value);

} // Design
