/**
 */
package org.thalweg.model.impl;

import java.util.Collection;

import org.eclipse.emf.common.notify.Notification;

import org.eclipse.emf.common.util.EList;

import org.eclipse.emf.ecore.EClass;

import org.eclipse.emf.ecore.impl.ENotificationImpl;
import org.eclipse.emf.ecore.impl.MinimalEObjectImpl;

import org.eclipse.emf.ecore.util.EDataTypeEList;

import org.locationtech.jts.geom.Geometry;

import org.thalweg.model.DrawingKind;
import org.thalweg.model.SewerPackage;
import org.thalweg.model.StreetDrawing;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Street Drawing</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.thalweg.model.impl.StreetDrawingImpl#getSource <em>Source</em>}</li>
 *   <li>{@link org.thalweg.model.impl.StreetDrawingImpl#getKind <em>Kind</em>}</li>
 *   <li>{@link org.thalweg.model.impl.StreetDrawingImpl#getGeometry <em>Geometry</em>}</li>
 *   <li>{@link org.thalweg.model.impl.StreetDrawingImpl#getRoadWidth <em>Road Width</em>}</li>
 *   <li>{@link org.thalweg.model.impl.StreetDrawingImpl#getLineWidths <em>Line Widths</em>}</li>
 * </ul>
 *
 * @generated
 */
public class StreetDrawingImpl extends MinimalEObjectImpl.Container implements StreetDrawing {
	/**
	 * The default value of the '{@link #getSource() <em>Source</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSource()
	 * @generated
	 * @ordered
	 */
	protected static final String SOURCE_EDEFAULT = "";

	/**
	 * The cached value of the '{@link #getSource() <em>Source</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSource()
	 * @generated
	 * @ordered
	 */
	protected String source = SOURCE_EDEFAULT;

	/**
	 * The default value of the '{@link #getKind() <em>Kind</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getKind()
	 * @generated
	 * @ordered
	 */
	protected static final DrawingKind KIND_EDEFAULT = DrawingKind.CURBS;

	/**
	 * The cached value of the '{@link #getKind() <em>Kind</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getKind()
	 * @generated
	 * @ordered
	 */
	protected DrawingKind kind = KIND_EDEFAULT;

	/**
	 * The default value of the '{@link #getGeometry() <em>Geometry</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getGeometry()
	 * @generated
	 * @ordered
	 */
	protected static final Geometry GEOMETRY_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getGeometry() <em>Geometry</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getGeometry()
	 * @generated
	 * @ordered
	 */
	protected Geometry geometry = GEOMETRY_EDEFAULT;

	/**
	 * The default value of the '{@link #getRoadWidth() <em>Road Width</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getRoadWidth()
	 * @generated
	 * @ordered
	 */
	protected static final double ROAD_WIDTH_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getRoadWidth() <em>Road Width</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getRoadWidth()
	 * @generated
	 * @ordered
	 */
	protected double roadWidth = ROAD_WIDTH_EDEFAULT;

	/**
	 * The cached value of the '{@link #getLineWidths() <em>Line Widths</em>}' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getLineWidths()
	 * @generated
	 * @ordered
	 */
	protected EList<Double> lineWidths;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected StreetDrawingImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return SewerPackage.Literals.STREET_DRAWING;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getSource() {
		return source;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setSource(String newSource) {
		String oldSource = source;
		source = newSource;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, SewerPackage.STREET_DRAWING__SOURCE, oldSource, source));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public DrawingKind getKind() {
		return kind;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setKind(DrawingKind newKind) {
		DrawingKind oldKind = kind;
		kind = newKind == null ? KIND_EDEFAULT : newKind;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, SewerPackage.STREET_DRAWING__KIND, oldKind, kind));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Geometry getGeometry() {
		return geometry;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setGeometry(Geometry newGeometry) {
		Geometry oldGeometry = geometry;
		geometry = newGeometry;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, SewerPackage.STREET_DRAWING__GEOMETRY, oldGeometry, geometry));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getRoadWidth() {
		return roadWidth;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setRoadWidth(double newRoadWidth) {
		double oldRoadWidth = roadWidth;
		roadWidth = newRoadWidth;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, SewerPackage.STREET_DRAWING__ROAD_WIDTH, oldRoadWidth, roadWidth));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<Double> getLineWidths() {
		if (lineWidths == null) {
			lineWidths = new EDataTypeEList<Double>(Double.class, this, SewerPackage.STREET_DRAWING__LINE_WIDTHS);
		}
		return lineWidths;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType) {
		switch (featureID) {
			case SewerPackage.STREET_DRAWING__SOURCE:
				return getSource();
			case SewerPackage.STREET_DRAWING__KIND:
				return getKind();
			case SewerPackage.STREET_DRAWING__GEOMETRY:
				return getGeometry();
			case SewerPackage.STREET_DRAWING__ROAD_WIDTH:
				return getRoadWidth();
			case SewerPackage.STREET_DRAWING__LINE_WIDTHS:
				return getLineWidths();
		}
		return super.eGet(featureID, resolve, coreType);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@SuppressWarnings("unchecked")
	@Override
	public void eSet(int featureID, Object newValue) {
		switch (featureID) {
			case SewerPackage.STREET_DRAWING__SOURCE:
				setSource((String)newValue);
				return;
			case SewerPackage.STREET_DRAWING__KIND:
				setKind((DrawingKind)newValue);
				return;
			case SewerPackage.STREET_DRAWING__GEOMETRY:
				setGeometry((Geometry)newValue);
				return;
			case SewerPackage.STREET_DRAWING__ROAD_WIDTH:
				setRoadWidth((Double)newValue);
				return;
			case SewerPackage.STREET_DRAWING__LINE_WIDTHS:
				getLineWidths().clear();
				getLineWidths().addAll((Collection<? extends Double>)newValue);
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
			case SewerPackage.STREET_DRAWING__SOURCE:
				setSource(SOURCE_EDEFAULT);
				return;
			case SewerPackage.STREET_DRAWING__KIND:
				setKind(KIND_EDEFAULT);
				return;
			case SewerPackage.STREET_DRAWING__GEOMETRY:
				setGeometry(GEOMETRY_EDEFAULT);
				return;
			case SewerPackage.STREET_DRAWING__ROAD_WIDTH:
				setRoadWidth(ROAD_WIDTH_EDEFAULT);
				return;
			case SewerPackage.STREET_DRAWING__LINE_WIDTHS:
				getLineWidths().clear();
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
			case SewerPackage.STREET_DRAWING__SOURCE:
				return SOURCE_EDEFAULT == null ? source != null : !SOURCE_EDEFAULT.equals(source);
			case SewerPackage.STREET_DRAWING__KIND:
				return kind != KIND_EDEFAULT;
			case SewerPackage.STREET_DRAWING__GEOMETRY:
				return GEOMETRY_EDEFAULT == null ? geometry != null : !GEOMETRY_EDEFAULT.equals(geometry);
			case SewerPackage.STREET_DRAWING__ROAD_WIDTH:
				return roadWidth != ROAD_WIDTH_EDEFAULT;
			case SewerPackage.STREET_DRAWING__LINE_WIDTHS:
				return lineWidths != null && !lineWidths.isEmpty();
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
		result.append(" (source: ");
		result.append(source);
		result.append(", kind: ");
		result.append(kind);
		result.append(", geometry: ");
		result.append(geometry);
		result.append(", roadWidth: ");
		result.append(roadWidth);
		result.append(", lineWidths: ");
		result.append(lineWidths);
		result.append(')');
		return result.toString();
	}

} //StreetDrawingImpl
