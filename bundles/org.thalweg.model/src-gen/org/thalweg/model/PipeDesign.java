/**
 */
package org.thalweg.model;

import org.eclipse.emf.ecore.EObject;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Pipe Design</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * The size and levels of one pipe.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.thalweg.model.PipeDesign#getPipe <em>Pipe</em>}</li>
 *   <li>{@link org.thalweg.model.PipeDesign#getDiameter <em>Diameter</em>}</li>
 *   <li>{@link org.thalweg.model.PipeDesign#getInvertUp <em>Invert Up</em>}</li>
 *   <li>{@link org.thalweg.model.PipeDesign#getInvertDown <em>Invert Down</em>}</li>
 *   <li>{@link org.thalweg.model.PipeDesign#getFlow <em>Flow</em>}</li>
 *   <li>{@link org.thalweg.model.PipeDesign#getVelocity <em>Velocity</em>}</li>
 *   <li>{@link org.thalweg.model.PipeDesign#getFilling <em>Filling</em>}</li>
 *   <li>{@link org.thalweg.model.PipeDesign#getCost <em>Cost</em>}</li>
 *   <li>{@link org.thalweg.model.PipeDesign#isForceMain <em>Force Main</em>}</li>
 * </ul>
 *
 * @see org.thalweg.model.SewerPackage#getPipeDesign()
 * @model
 * @generated
 */
public interface PipeDesign extends EObject {
	/**
	 * Returns the value of the '<em><b>Pipe</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Pipe</em>' reference.
	 * @see #setPipe(Pipe)
	 * @see org.thalweg.model.SewerPackage#getPipeDesign_Pipe()
	 * @model resolveProxies="false" required="true"
	 * @generated
	 */
	Pipe getPipe();

	/**
	 * Sets the value of the '{@link org.thalweg.model.PipeDesign#getPipe <em>Pipe</em>}' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Pipe</em>' reference.
	 * @see #getPipe()
	 * @generated
	 */
	void setPipe(Pipe value);

	/**
	 * Returns the value of the '<em><b>Diameter</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Diameter</em>' attribute.
	 * @see #setDiameter(double)
	 * @see org.thalweg.model.SewerPackage#getPipeDesign_Diameter()
	 * @model
	 * @generated
	 */
	double getDiameter();

	/**
	 * Sets the value of the '{@link org.thalweg.model.PipeDesign#getDiameter <em>Diameter</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Diameter</em>' attribute.
	 * @see #getDiameter()
	 * @generated
	 */
	void setDiameter(double value);

	/**
	 * Returns the value of the '<em><b>Invert Up</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Invert Up</em>' attribute.
	 * @see #setInvertUp(double)
	 * @see org.thalweg.model.SewerPackage#getPipeDesign_InvertUp()
	 * @model
	 * @generated
	 */
	double getInvertUp();

	/**
	 * Sets the value of the '{@link org.thalweg.model.PipeDesign#getInvertUp <em>Invert Up</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Invert Up</em>' attribute.
	 * @see #getInvertUp()
	 * @generated
	 */
	void setInvertUp(double value);

	/**
	 * Returns the value of the '<em><b>Invert Down</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Invert Down</em>' attribute.
	 * @see #setInvertDown(double)
	 * @see org.thalweg.model.SewerPackage#getPipeDesign_InvertDown()
	 * @model
	 * @generated
	 */
	double getInvertDown();

	/**
	 * Sets the value of the '{@link org.thalweg.model.PipeDesign#getInvertDown <em>Invert Down</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Invert Down</em>' attribute.
	 * @see #getInvertDown()
	 * @generated
	 */
	void setInvertDown(double value);

	/**
	 * Returns the value of the '<em><b>Flow</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Flow</em>' attribute.
	 * @see #setFlow(double)
	 * @see org.thalweg.model.SewerPackage#getPipeDesign_Flow()
	 * @model
	 * @generated
	 */
	double getFlow();

	/**
	 * Sets the value of the '{@link org.thalweg.model.PipeDesign#getFlow <em>Flow</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Flow</em>' attribute.
	 * @see #getFlow()
	 * @generated
	 */
	void setFlow(double value);

	/**
	 * Returns the value of the '<em><b>Velocity</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * As the rule set measures it, in metres a second.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Velocity</em>' attribute.
	 * @see #setVelocity(double)
	 * @see org.thalweg.model.SewerPackage#getPipeDesign_Velocity()
	 * @model
	 * @generated
	 */
	double getVelocity();

	/**
	 * Sets the value of the '{@link org.thalweg.model.PipeDesign#getVelocity <em>Velocity</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Velocity</em>' attribute.
	 * @see #getVelocity()
	 * @generated
	 */
	void setVelocity(double value);

	/**
	 * Returns the value of the '<em><b>Filling</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The depth of flow over the diameter.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Filling</em>' attribute.
	 * @see #setFilling(double)
	 * @see org.thalweg.model.SewerPackage#getPipeDesign_Filling()
	 * @model
	 * @generated
	 */
	double getFilling();

	/**
	 * Sets the value of the '{@link org.thalweg.model.PipeDesign#getFilling <em>Filling</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Filling</em>' attribute.
	 * @see #getFilling()
	 * @generated
	 */
	void setFilling(double value);

	/**
	 * Returns the value of the '<em><b>Cost</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The pipe alone, laid.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Cost</em>' attribute.
	 * @see #setCost(double)
	 * @see org.thalweg.model.SewerPackage#getPipeDesign_Cost()
	 * @model
	 * @generated
	 */
	double getCost();

	/**
	 * Sets the value of the '{@link org.thalweg.model.PipeDesign#getCost <em>Cost</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Cost</em>' attribute.
	 * @see #getCost()
	 * @generated
	 */
	void setCost(double value);

	/**
	 * Returns the value of the '<em><b>Force Main</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Whether it runs full under pressure from a lift station. Its flow is still the inflow; its velocity is that of the pump rate.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Force Main</em>' attribute.
	 * @see #setForceMain(boolean)
	 * @see org.thalweg.model.SewerPackage#getPipeDesign_ForceMain()
	 * @model
	 * @generated
	 */
	boolean isForceMain();

	/**
	 * Sets the value of the '{@link org.thalweg.model.PipeDesign#isForceMain <em>Force Main</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Force Main</em>' attribute.
	 * @see #isForceMain()
	 * @generated
	 */
	void setForceMain(boolean value);

} // PipeDesign
