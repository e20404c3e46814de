/**
 */
package org.thalweg.model.impl;

import org.eclipse.emf.common.notify.Notification;

import org.eclipse.emf.ecore.EClass;

import org.eclipse.emf.ecore.impl.ENotificationImpl;

import org.thalweg.model.HeightGrid;
import org.thalweg.model.SewerPackage;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Height Grid</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.thalweg.model.impl.HeightGridImpl#getOriginX <em>Origin X</em>}</li>
 *   <li>{@link org.thalweg.model.impl.HeightGridImpl#getOriginY <em>Origin Y</em>}</li>
 *   <li>{@link org.thalweg.model.impl.HeightGridImpl#getCellSize <em>Cell Size</em>}</li>
 *   <li>{@link org.thalweg.model.impl.HeightGridImpl#getColumns <em>Columns</em>}</li>
 *   <li>{@link org.thalweg.model.impl.HeightGridImpl#getRows <em>Rows</em>}</li>
 *   <li>{@link org.thalweg.model.impl.HeightGridImpl#getHeights <em>Heights</em>}</li>
 * </ul>
 *
 * @generated
 */
public class HeightGridImpl extends TerrainImpl implements HeightGrid {
	/**
	 * The default value of the '{@link #getOriginX() <em>Origin X</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getOriginX()
	 * @generated
	 * @ordered
	 */
	protected static final double ORIGIN_X_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getOriginX() <em>Origin X</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getOriginX()
	 * @generated
	 * @ordered
	 */
	protected double originX = ORIGIN_X_EDEFAULT;

	/**
	 * The default value of the '{@link #getOriginY() <em>Origin Y</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getOriginY()
	 * @generated
	 * @ordered
	 */
	protected static final double ORIGIN_Y_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getOriginY() <em>Origin Y</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getOriginY()
	 * @generated
	 * @ordered
	 */
	protected double originY = ORIGIN_Y_EDEFAULT;

	/**
	 * The default value of the '{@link #getCellSize() <em>Cell Size</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getCellSize()
	 * @generated
	 * @ordered
	 */
	protected static final double CELL_SIZE_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getCellSize() <em>Cell Size</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getCellSize()
	 * @generated
	 * @ordered
	 */
	protected double cellSize = CELL_SIZE_EDEFAULT;

	/**
	 * The default value of the '{@link #getColumns() <em>Columns</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getColumns()
	 * @generated
	 * @ordered
	 */
	protected static final int COLUMNS_EDEFAULT = 0;

	/**
	 * The cached value of the '{@link #getColumns() <em>Columns</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getColumns()
	 * @generated
	 * @ordered
	 */
	protected int columns = COLUMNS_EDEFAULT;

	/**
	 * The default value of the '{@link #getRows() <em>Rows</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getRows()
	 * @generated
	 * @ordered
	 */
	protected static final int ROWS_EDEFAULT = 0;

	/**
	 * The cached value of the '{@link #getRows() <em>Rows</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getRows()
	 * @generated
	 * @ordered
	 */
	protected int rows = ROWS_EDEFAULT;

	/**
	 * The default value of the '{@link #getHeights() <em>Heights</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getHeights()
	 * @generated
	 * @ordered
	 */
	protected static final double[] HEIGHTS_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getHeights() <em>Heights</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getHeights()
	 * @generated
	 * @ordered
	 */
	protected double[] heights = HEIGHTS_EDEFAULT;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected HeightGridImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return SewerPackage.Literals.HEIGHT_GRID;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getOriginX() {
		return originX;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setOriginX(double newOriginX) {
		double oldOriginX = originX;
		originX = newOriginX;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, SewerPackage.HEIGHT_GRID__ORIGIN_X, oldOriginX, originX));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getOriginY() {
		return originY;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setOriginY(double newOriginY) {
		double oldOriginY = originY;
		originY = newOriginY;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, SewerPackage.HEIGHT_GRID__ORIGIN_Y, oldOriginY, originY));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getCellSize() {
		return cellSize;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setCellSize(double newCellSize) {
		double oldCellSize = cellSize;
		cellSize = newCellSize;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, SewerPackage.HEIGHT_GRID__CELL_SIZE, oldCellSize, cellSize));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public int getColumns() {
		return columns;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setColumns(int newColumns) {
		int oldColumns = columns;
		columns = newColumns;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, SewerPackage.HEIGHT_GRID__COLUMNS, oldColumns, columns));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public int getRows() {
		return rows;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setRows(int newRows) {
		int oldRows = rows;
		rows = newRows;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, SewerPackage.HEIGHT_GRID__ROWS, oldRows, rows));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double[] getHeights() {
		return heights;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setHeights(double[] newHeights) {
		double[] oldHeights = heights;
		heights = newHeights;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, SewerPackage.HEIGHT_GRID__HEIGHTS, oldHeights, heights));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType) {
		switch (featureID) {
			case SewerPackage.HEIGHT_GRID__ORIGIN_X:
				return getOriginX();
			case SewerPackage.HEIGHT_GRID__ORIGIN_Y:
				return getOriginY();
			case SewerPackage.HEIGHT_GRID__CELL_SIZE:
				return getCellSize();
			case SewerPackage.HEIGHT_GRID__COLUMNS:
				return getColumns();
			case SewerPackage.HEIGHT_GRID__ROWS:
				return getRows();
			case SewerPackage.HEIGHT_GRID__HEIGHTS:
				return getHeights();
		}
		return super.eGet(featureID, resolve, coreType);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void eSet(int featureID, Object newValue) {
		switch (featureID) {
			case SewerPackage.HEIGHT_GRID__ORIGIN_X:
				setOriginX((Double)newValue);
				return;
			case SewerPackage.HEIGHT_GRID__ORIGIN_Y:
				setOriginY((Double)newValue);
				return;
			case SewerPackage.HEIGHT_GRID__CELL_SIZE:
				setCellSize((Double)newValue);
				return;
			case SewerPackage.HEIGHT_GRID__COLUMNS:
				setColumns((Integer)newValue);
				return;
			case SewerPackage.HEIGHT_GRID__ROWS:
				setRows((Integer)newValue);
				return;
			case SewerPackage.HEIGHT_GRID__HEIGHTS:
				setHeights((double[])newValue);
				return;
		}
		super.eSet(featureID, newValue);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void eUnset(int featureID) {
		switch (featureID) {
			case SewerPackage.HEIGHT_GRID__ORIGIN_X:
				setOriginX(ORIGIN_X_EDEFAULT);
				return;
			case SewerPackage.HEIGHT_GRID__ORIGIN_Y:
				setOriginY(ORIGIN_Y_EDEFAULT);
				return;
			case SewerPackage.HEIGHT_GRID__CELL_SIZE:
				setCellSize(CELL_SIZE_EDEFAULT);
				return;
			case SewerPackage.HEIGHT_GRID__COLUMNS:
				setColumns(COLUMNS_EDEFAULT);
				return;
			case SewerPackage.HEIGHT_GRID__ROWS:
				setRows(ROWS_EDEFAULT);
				return;
			case SewerPackage.HEIGHT_GRID__HEIGHTS:
				setHeights(HEIGHTS_EDEFAULT);
				return;
		}
		super.eUnset(featureID);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean eIsSet(int featureID) {
		switch (featureID) {
			case SewerPackage.HEIGHT_GRID__ORIGIN_X:
				return originX != ORIGIN_X_EDEFAULT;
			case SewerPackage.HEIGHT_GRID__ORIGIN_Y:
				return originY != ORIGIN_Y_EDEFAULT;
			case SewerPackage.HEIGHT_GRID__CELL_SIZE:
				return cellSize != CELL_SIZE_EDEFAULT;
			case SewerPackage.HEIGHT_GRID__COLUMNS:
				return columns != COLUMNS_EDEFAULT;
			case SewerPackage.HEIGHT_GRID__ROWS:
				return rows != ROWS_EDEFAULT;
			case SewerPackage.HEIGHT_GRID__HEIGHTS:
				return HEIGHTS_EDEFAULT == null ? heights != null : !HEIGHTS_EDEFAULT.equals(heights);
		}
		return super.eIsSet(featureID);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String toString() {
		if (eIsProxy()) return super.toString();

		StringBuilder result = new StringBuilder(super.toString());
		result.append(" (originX: ");
		result.append(originX);
		result.append(", originY: ");
		result.append(originY);
		result.append(", cellSize: ");
		result.append(cellSize);
		result.append(", columns: ");
		result.append(columns);
		result.append(", rows: ");
		result.append(rows);
		result.append(", heights: ");
		result.append(heights);
		result.append(')');
		return result.toString();
	}

} //HeightGridImpl
