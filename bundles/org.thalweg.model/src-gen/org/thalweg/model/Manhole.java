/**
 */
package org.thalweg.model;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Manhole</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A manhole or an outfall.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.thalweg.model.Manhole#getKind <em>Kind</em>}</li>
 *   <li>{@link org.thalweg.model.Manhole#getX <em>X</em>}</li>
 *   <li>{@link org.thalweg.model.Manhole#getY <em>Y</em>}</li>
 *   <li>{@link org.thalweg.model.Manhole#getGround <em>Ground</em>}</li>
 *   <li>{@link org.thalweg.model.Manhole#isLocked <em>Locked</em>}</li>
 *   <li>{@link org.thalweg.model.Manhole#isExisting <em>Existing</em>}</li>
 *   <li>{@link org.thalweg.model.Manhole#getInflow <em>Inflow</em>}</li>
 *   <li>{@link org.thalweg.model.Manhole#isExistingPumps <em>Existing Pumps</em>}</li>
 *   <li>{@link org.thalweg.model.Manhole#getFixedInvert <em>Fixed Invert</em>}</li>
 *   <li>{@link org.thalweg.model.Manhole#getLowestInvert <em>Lowest Invert</em>}</li>
 * </ul>
 *
 * @see org.thalweg.model.SewerPackage#getManhole()
 * @model
 * @generated
 */
public interface Manhole extends Identified {
	/**
	 * Returns the value of the '<em><b>Kind</b></em>' attribute.
	 * The literals are from the enumeration {@link org.thalweg.model.ManholeKind}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Kind</em>' attribute.
	 * @see org.thalweg.model.ManholeKind
	 * @see #setKind(ManholeKind)
	 * @see org.thalweg.model.SewerPackage#getManhole_Kind()
	 * @model
	 * @generated
	 */
	ManholeKind getKind();

	/**
	 * Sets the value of the '{@link org.thalweg.model.Manhole#getKind <em>Kind</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Kind</em>' attribute.
	 * @see org.thalweg.model.ManholeKind
	 * @see #getKind()
	 * @generated
	 */
	void setKind(ManholeKind value);

	/**
	 * Returns the value of the '<em><b>X</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>X</em>' attribute.
	 * @see #setX(double)
	 * @see org.thalweg.model.SewerPackage#getManhole_X()
	 * @model
	 * @generated
	 */
	double getX();

	/**
	 * Sets the value of the '{@link org.thalweg.model.Manhole#getX <em>X</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>X</em>' attribute.
	 * @see #getX()
	 * @generated
	 */
	void setX(double value);

	/**
	 * Returns the value of the '<em><b>Y</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Y</em>' attribute.
	 * @see #setY(double)
	 * @see org.thalweg.model.SewerPackage#getManhole_Y()
	 * @model
	 * @generated
	 */
	double getY();

	/**
	 * Sets the value of the '{@link org.thalweg.model.Manhole#getY <em>Y</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Y</em>' attribute.
	 * @see #getY()
	 * @generated
	 */
	void setY(double value);

	/**
	 * Returns the value of the '<em><b>Ground</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The ground level here.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Ground</em>' attribute.
	 * @see #setGround(double)
	 * @see org.thalweg.model.SewerPackage#getManhole_Ground()
	 * @model
	 * @generated
	 */
	double getGround();

	/**
	 * Sets the value of the '{@link org.thalweg.model.Manhole#getGround <em>Ground</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Ground</em>' attribute.
	 * @see #getGround()
	 * @generated
	 */
	void setGround(double value);

	/**
	 * Returns the value of the '<em><b>Locked</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Solvers keep it where it is.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Locked</em>' attribute.
	 * @see #setLocked(boolean)
	 * @see org.thalweg.model.SewerPackage#getManhole_Locked()
	 * @model
	 * @generated
	 */
	boolean isLocked();

	/**
	 * Sets the value of the '{@link org.thalweg.model.Manhole#isLocked <em>Locked</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Locked</em>' attribute.
	 * @see #isLocked()
	 * @generated
	 */
	void setLocked(boolean value);

	/**
	 * Returns the value of the '<em><b>Existing</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Already built: solvers keep it, and it costs nothing.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Existing</em>' attribute.
	 * @see #setExisting(boolean)
	 * @see org.thalweg.model.SewerPackage#getManhole_Existing()
	 * @model
	 * @generated
	 */
	boolean isExisting();

	/**
	 * Sets the value of the '{@link org.thalweg.model.Manhole#isExisting <em>Existing</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Existing</em>' attribute.
	 * @see #isExisting()
	 * @generated
	 */
	void setExisting(boolean value);

	/**
	 * Returns the value of the '<em><b>Inflow</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * A steady design flow that enters here, on top of the loads. It is not peaked. Solvers keep a manhole that has one. It is negative where the flows of an imported network do not add up.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Inflow</em>' attribute.
	 * @see #setInflow(double)
	 * @see org.thalweg.model.SewerPackage#getManhole_Inflow()
	 * @model
	 * @generated
	 */
	double getInflow();

	/**
	 * Sets the value of the '{@link org.thalweg.model.Manhole#getInflow <em>Inflow</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Inflow</em>' attribute.
	 * @see #getInflow()
	 * @generated
	 */
	void setInflow(double value);

	/**
	 * Returns the value of the '<em><b>Existing Pumps</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * For an existing manhole: it is a lift station already. Every design keeps it one, at no cost.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Existing Pumps</em>' attribute.
	 * @see #setExistingPumps(boolean)
	 * @see org.thalweg.model.SewerPackage#getManhole_ExistingPumps()
	 * @model
	 * @generated
	 */
	boolean isExistingPumps();

	/**
	 * Sets the value of the '{@link org.thalweg.model.Manhole#isExistingPumps <em>Existing Pumps</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Existing Pumps</em>' attribute.
	 * @see #isExistingPumps()
	 * @generated
	 */
	void setExistingPumps(boolean value);

	/**
	 * Returns the value of the '<em><b>Fixed Invert</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * For an outfall: the level at which the pipes that reach it must end. Null if it has none.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Fixed Invert</em>' attribute.
	 * @see #setFixedInvert(Double)
	 * @see org.thalweg.model.SewerPackage#getManhole_FixedInvert()
	 * @model
	 * @generated
	 */
	Double getFixedInvert();

	/**
	 * Sets the value of the '{@link org.thalweg.model.Manhole#getFixedInvert <em>Fixed Invert</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Fixed Invert</em>' attribute.
	 * @see #getFixedInvert()
	 * @generated
	 */
	void setFixedInvert(Double value);

	/**
	 * Returns the value of the '<em><b>Lowest Invert</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * For an outfall: the level below which no pipe may reach it. Null if it has none.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Lowest Invert</em>' attribute.
	 * @see #setLowestInvert(Double)
	 * @see org.thalweg.model.SewerPackage#getManhole_LowestInvert()
	 * @model
	 * @generated
	 */
	Double getLowestInvert();

	/**
	 * Sets the value of the '{@link org.thalweg.model.Manhole#getLowestInvert <em>Lowest Invert</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Lowest Invert</em>' attribute.
	 * @see #getLowestInvert()
	 * @generated
	 */
	void setLowestInvert(Double value);

} // Manhole
