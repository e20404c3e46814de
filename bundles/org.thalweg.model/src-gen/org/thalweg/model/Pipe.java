/**
 */
package org.thalweg.model;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Pipe</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A pipe that drains from one manhole to another. In plan it is straight, or an arc of a circle.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.thalweg.model.Pipe#getFrom <em>From</em>}</li>
 *   <li>{@link org.thalweg.model.Pipe#getTo <em>To</em>}</li>
 *   <li>{@link org.thalweg.model.Pipe#getBulge <em>Bulge</em>}</li>
 *   <li>{@link org.thalweg.model.Pipe#isExistingForceMain <em>Existing Force Main</em>}</li>
 *   <li>{@link org.thalweg.model.Pipe#isPreloaded <em>Preloaded</em>}</li>
 *   <li>{@link org.thalweg.model.Pipe#isOutlet <em>Outlet</em>}</li>
 *   <li>{@link org.thalweg.model.Pipe#isExisting <em>Existing</em>}</li>
 *   <li>{@link org.thalweg.model.Pipe#getLockedDiameter <em>Locked Diameter</em>}</li>
 *   <li>{@link org.thalweg.model.Pipe#getLockedInvertUp <em>Locked Invert Up</em>}</li>
 *   <li>{@link org.thalweg.model.Pipe#getLockedInvertDown <em>Locked Invert Down</em>}</li>
 * </ul>
 *
 * @see org.thalweg.model.SewerPackage#getPipe()
 * @model
 * @generated
 */
public interface Pipe extends Identified {
	/**
	 * Returns the value of the '<em><b>From</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>From</em>' reference.
	 * @see #setFrom(Manhole)
	 * @see org.thalweg.model.SewerPackage#getPipe_From()
	 * @model resolveProxies="false" required="true"
	 * @generated
	 */
	Manhole getFrom();

	/**
	 * Sets the value of the '{@link org.thalweg.model.Pipe#getFrom <em>From</em>}' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>From</em>' reference.
	 * @see #getFrom()
	 * @generated
	 */
	void setFrom(Manhole value);

	/**
	 * Returns the value of the '<em><b>To</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>To</em>' reference.
	 * @see #setTo(Manhole)
	 * @see org.thalweg.model.SewerPackage#getPipe_To()
	 * @model resolveProxies="false" required="true"
	 * @generated
	 */
	Manhole getTo();

	/**
	 * Sets the value of the '{@link org.thalweg.model.Pipe#getTo <em>To</em>}' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>To</em>' reference.
	 * @see #getTo()
	 * @generated
	 */
	void setTo(Manhole value);

	/**
	 * Returns the value of the '<em><b>Bulge</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * As in DXF: the tangent of a quarter of the angle through which the pipe turns, from -1 to 1. It is 0 if the pipe is straight, and positive if the flow turns left.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Bulge</em>' attribute.
	 * @see #setBulge(double)
	 * @see org.thalweg.model.SewerPackage#getPipe_Bulge()
	 * @model
	 * @generated
	 */
	double getBulge();

	/**
	 * Sets the value of the '{@link org.thalweg.model.Pipe#getBulge <em>Bulge</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Bulge</em>' attribute.
	 * @see #getBulge()
	 * @generated
	 */
	void setBulge(double value);

	/**
	 * Returns the value of the '<em><b>Existing Force Main</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * For an existing pipe: it runs under pressure. Every design keeps it so.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Existing Force Main</em>' attribute.
	 * @see #setExistingForceMain(boolean)
	 * @see org.thalweg.model.SewerPackage#getPipe_ExistingForceMain()
	 * @model
	 * @generated
	 */
	boolean isExistingForceMain();

	/**
	 * Sets the value of the '{@link org.thalweg.model.Pipe#isExistingForceMain <em>Existing Force Main</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Existing Force Main</em>' attribute.
	 * @see #isExistingForceMain()
	 * @generated
	 */
	void setExistingForceMain(boolean value);

	/**
	 * Returns the value of the '<em><b>Preloaded</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The inflow of its upstream manhole holds all that it collects, so the rules add no load along it.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Preloaded</em>' attribute.
	 * @see #setPreloaded(boolean)
	 * @see org.thalweg.model.SewerPackage#getPipe_Preloaded()
	 * @model
	 * @generated
	 */
	boolean isPreloaded();

	/**
	 * Sets the value of the '{@link org.thalweg.model.Pipe#isPreloaded <em>Preloaded</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Preloaded</em>' attribute.
	 * @see #isPreloaded()
	 * @generated
	 */
	void setPreloaded(boolean value);

	/**
	 * Returns the value of the '<em><b>Outlet</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Part of the run from the road to an outfall beside it, and so allowed outside the corridor.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Outlet</em>' attribute.
	 * @see #setOutlet(boolean)
	 * @see org.thalweg.model.SewerPackage#getPipe_Outlet()
	 * @model
	 * @generated
	 */
	boolean isOutlet();

	/**
	 * Sets the value of the '{@link org.thalweg.model.Pipe#isOutlet <em>Outlet</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Outlet</em>' attribute.
	 * @see #isOutlet()
	 * @generated
	 */
	void setOutlet(boolean value);

	/**
	 * Returns the value of the '<em><b>Existing</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Already built: solvers keep it, and it costs nothing. Its size and levels are the locked ones.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Existing</em>' attribute.
	 * @see #setExisting(boolean)
	 * @see org.thalweg.model.SewerPackage#getPipe_Existing()
	 * @model
	 * @generated
	 */
	boolean isExisting();

	/**
	 * Sets the value of the '{@link org.thalweg.model.Pipe#isExisting <em>Existing</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Existing</em>' attribute.
	 * @see #isExisting()
	 * @generated
	 */
	void setExisting(boolean value);

	/**
	 * Returns the value of the '<em><b>Locked Diameter</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Null unless locked.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Locked Diameter</em>' attribute.
	 * @see #setLockedDiameter(Double)
	 * @see org.thalweg.model.SewerPackage#getPipe_LockedDiameter()
	 * @model
	 * @generated
	 */
	Double getLockedDiameter();

	/**
	 * Sets the value of the '{@link org.thalweg.model.Pipe#getLockedDiameter <em>Locked Diameter</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Locked Diameter</em>' attribute.
	 * @see #getLockedDiameter()
	 * @generated
	 */
	void setLockedDiameter(Double value);

	/**
	 * Returns the value of the '<em><b>Locked Invert Up</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Null unless locked.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Locked Invert Up</em>' attribute.
	 * @see #setLockedInvertUp(Double)
	 * @see org.thalweg.model.SewerPackage#getPipe_LockedInvertUp()
	 * @model
	 * @generated
	 */
	Double getLockedInvertUp();

	/**
	 * Sets the value of the '{@link org.thalweg.model.Pipe#getLockedInvertUp <em>Locked Invert Up</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Locked Invert Up</em>' attribute.
	 * @see #getLockedInvertUp()
	 * @generated
	 */
	void setLockedInvertUp(Double value);

	/**
	 * Returns the value of the '<em><b>Locked Invert Down</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Null unless locked.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Locked Invert Down</em>' attribute.
	 * @see #setLockedInvertDown(Double)
	 * @see org.thalweg.model.SewerPackage#getPipe_LockedInvertDown()
	 * @model
	 * @generated
	 */
	Double getLockedInvertDown();

	/**
	 * Sets the value of the '{@link org.thalweg.model.Pipe#getLockedInvertDown <em>Locked Invert Down</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Locked Invert Down</em>' attribute.
	 * @see #getLockedInvertDown()
	 * @generated
	 */
	void setLockedInvertDown(Double value);

} // Pipe
