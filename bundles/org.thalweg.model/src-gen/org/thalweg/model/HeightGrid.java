/**
 */
package org.thalweg.model;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Height Grid</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * Heights on a square grid, interpolated bilinearly.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.thalweg.model.HeightGrid#getOriginX <em>Origin X</em>}</li>
 *   <li>{@link org.thalweg.model.HeightGrid#getOriginY <em>Origin Y</em>}</li>
 *   <li>{@link org.thalweg.model.HeightGrid#getCellSize <em>Cell Size</em>}</li>
 *   <li>{@link org.thalweg.model.HeightGrid#getColumns <em>Columns</em>}</li>
 *   <li>{@link org.thalweg.model.HeightGrid#getRows <em>Rows</em>}</li>
 *   <li>{@link org.thalweg.model.HeightGrid#getHeights <em>Heights</em>}</li>
 * </ul>
 *
 * @see org.thalweg.model.SewerPackage#getHeightGrid()
 * @model
 * @generated
 */
public interface HeightGrid extends Terrain {
	/**
	 * Returns the value of the '<em><b>Origin X</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The centre of the south-west cell.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Origin X</em>' attribute.
	 * @see #setOriginX(double)
	 * @see org.thalweg.model.SewerPackage#getHeightGrid_OriginX()
	 * @model
	 * @generated
	 */
	double getOriginX();

	/**
	 * Sets the value of the '{@link org.thalweg.model.HeightGrid#getOriginX <em>Origin X</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Origin X</em>' attribute.
	 * @see #getOriginX()
	 * @generated
	 */
	void setOriginX(double value);

	/**
	 * Returns the value of the '<em><b>Origin Y</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Origin Y</em>' attribute.
	 * @see #setOriginY(double)
	 * @see org.thalweg.model.SewerPackage#getHeightGrid_OriginY()
	 * @model
	 * @generated
	 */
	double getOriginY();

	/**
	 * Sets the value of the '{@link org.thalweg.model.HeightGrid#getOriginY <em>Origin Y</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Origin Y</em>' attribute.
	 * @see #getOriginY()
	 * @generated
	 */
	void setOriginY(double value);

	/**
	 * Returns the value of the '<em><b>Cell Size</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Cell Size</em>' attribute.
	 * @see #setCellSize(double)
	 * @see org.thalweg.model.SewerPackage#getHeightGrid_CellSize()
	 * @model
	 * @generated
	 */
	double getCellSize();

	/**
	 * Sets the value of the '{@link org.thalweg.model.HeightGrid#getCellSize <em>Cell Size</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Cell Size</em>' attribute.
	 * @see #getCellSize()
	 * @generated
	 */
	void setCellSize(double value);

	/**
	 * Returns the value of the '<em><b>Columns</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Columns</em>' attribute.
	 * @see #setColumns(int)
	 * @see org.thalweg.model.SewerPackage#getHeightGrid_Columns()
	 * @model
	 * @generated
	 */
	int getColumns();

	/**
	 * Sets the value of the '{@link org.thalweg.model.HeightGrid#getColumns <em>Columns</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Columns</em>' attribute.
	 * @see #getColumns()
	 * @generated
	 */
	void setColumns(int value);

	/**
	 * Returns the value of the '<em><b>Rows</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Rows</em>' attribute.
	 * @see #setRows(int)
	 * @see org.thalweg.model.SewerPackage#getHeightGrid_Rows()
	 * @model
	 * @generated
	 */
	int getRows();

	/**
	 * Sets the value of the '{@link org.thalweg.model.HeightGrid#getRows <em>Rows</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Rows</em>' attribute.
	 * @see #getRows()
	 * @generated
	 */
	void setRows(int value);

	/**
	 * Returns the value of the '<em><b>Heights</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Row by row from the south, west to east; NaN where unknown.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Heights</em>' attribute.
	 * @see #setHeights(double[])
	 * @see org.thalweg.model.SewerPackage#getHeightGrid_Heights()
	 * @model dataType="org.thalweg.model.Heights" required="true"
	 * @generated
	 */
	double[] getHeights();

	/**
	 * Sets the value of the '{@link org.thalweg.model.HeightGrid#getHeights <em>Heights</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Heights</em>' attribute.
	 * @see #getHeights()
	 * @generated
	 */
	void setHeights(double[] value);

} // HeightGrid
