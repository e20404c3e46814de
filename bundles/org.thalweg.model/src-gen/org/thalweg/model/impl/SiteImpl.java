/**
 */
package org.thalweg.model.impl;

import java.util.Collection;

import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.common.notify.NotificationChain;

import org.eclipse.emf.common.util.EList;

import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.InternalEObject;

import org.eclipse.emf.ecore.impl.ENotificationImpl;
import org.eclipse.emf.ecore.impl.MinimalEObjectImpl;

import org.eclipse.emf.ecore.util.EObjectContainmentEList;
import org.eclipse.emf.ecore.util.InternalEList;

import org.thalweg.model.Alternative;
import org.thalweg.model.LoadLayer;
import org.thalweg.model.Neighborhood;
import org.thalweg.model.Obstacle;
import org.thalweg.model.SewerPackage;
import org.thalweg.model.Site;
import org.thalweg.model.StreetDrawing;
import org.thalweg.model.Terrain;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Site</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.thalweg.model.impl.SiteImpl#getFormatVersion <em>Format Version</em>}</li>
 *   <li>{@link org.thalweg.model.impl.SiteImpl#getName <em>Name</em>}</li>
 *   <li>{@link org.thalweg.model.impl.SiteImpl#getCrs <em>Crs</em>}</li>
 *   <li>{@link org.thalweg.model.impl.SiteImpl#getSourceCrs <em>Source Crs</em>}</li>
 *   <li>{@link org.thalweg.model.impl.SiteImpl#getSourceUnit <em>Source Unit</em>}</li>
 *   <li>{@link org.thalweg.model.impl.SiteImpl#getDrawing <em>Drawing</em>}</li>
 *   <li>{@link org.thalweg.model.impl.SiteImpl#getNeighborhood <em>Neighborhood</em>}</li>
 *   <li>{@link org.thalweg.model.impl.SiteImpl#getTerrain <em>Terrain</em>}</li>
 *   <li>{@link org.thalweg.model.impl.SiteImpl#getObstacles <em>Obstacles</em>}</li>
 *   <li>{@link org.thalweg.model.impl.SiteImpl#getLoads <em>Loads</em>}</li>
 *   <li>{@link org.thalweg.model.impl.SiteImpl#getAlternatives <em>Alternatives</em>}</li>
 *   <li>{@link org.thalweg.model.impl.SiteImpl#getBaseline <em>Baseline</em>}</li>
 * </ul>
 *
 * @generated
 */
public class SiteImpl extends MinimalEObjectImpl.Container implements Site {
	/**
	 * The default value of the '{@link #getFormatVersion() <em>Format Version</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getFormatVersion()
	 * @generated
	 * @ordered
	 */
	protected static final int FORMAT_VERSION_EDEFAULT = 0;

	/**
	 * The cached value of the '{@link #getFormatVersion() <em>Format Version</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getFormatVersion()
	 * @generated
	 * @ordered
	 */
	protected int formatVersion = FORMAT_VERSION_EDEFAULT;

	/**
	 * The default value of the '{@link #getName() <em>Name</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getName()
	 * @generated
	 * @ordered
	 */
	protected static final String NAME_EDEFAULT = "";

	/**
	 * The cached value of the '{@link #getName() <em>Name</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getName()
	 * @generated
	 * @ordered
	 */
	protected String name = NAME_EDEFAULT;

	/**
	 * The default value of the '{@link #getCrs() <em>Crs</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getCrs()
	 * @generated
	 * @ordered
	 */
	protected static final String CRS_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getCrs() <em>Crs</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getCrs()
	 * @generated
	 * @ordered
	 */
	protected String crs = CRS_EDEFAULT;

	/**
	 * The default value of the '{@link #getSourceCrs() <em>Source Crs</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSourceCrs()
	 * @generated
	 * @ordered
	 */
	protected static final String SOURCE_CRS_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getSourceCrs() <em>Source Crs</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSourceCrs()
	 * @generated
	 * @ordered
	 */
	protected String sourceCrs = SOURCE_CRS_EDEFAULT;

	/**
	 * The default value of the '{@link #getSourceUnit() <em>Source Unit</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSourceUnit()
	 * @generated
	 * @ordered
	 */
	protected static final double SOURCE_UNIT_EDEFAULT = 1.0;

	/**
	 * The cached value of the '{@link #getSourceUnit() <em>Source Unit</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSourceUnit()
	 * @generated
	 * @ordered
	 */
	protected double sourceUnit = SOURCE_UNIT_EDEFAULT;

	/**
	 * The cached value of the '{@link #getDrawing() <em>Drawing</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getDrawing()
	 * @generated
	 * @ordered
	 */
	protected StreetDrawing drawing;

	/**
	 * The cached value of the '{@link #getNeighborhood() <em>Neighborhood</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getNeighborhood()
	 * @generated
	 * @ordered
	 */
	protected Neighborhood neighborhood;

	/**
	 * The cached value of the '{@link #getTerrain() <em>Terrain</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getTerrain()
	 * @generated
	 * @ordered
	 */
	protected Terrain terrain;

	/**
	 * The cached value of the '{@link #getObstacles() <em>Obstacles</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getObstacles()
	 * @generated
	 * @ordered
	 */
	protected EList<Obstacle> obstacles;

	/**
	 * The cached value of the '{@link #getLoads() <em>Loads</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getLoads()
	 * @generated
	 * @ordered
	 */
	protected EList<LoadLayer> loads;

	/**
	 * The cached value of the '{@link #getAlternatives() <em>Alternatives</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getAlternatives()
	 * @generated
	 * @ordered
	 */
	protected EList<Alternative> alternatives;

	/**
	 * The cached value of the '{@link #getBaseline() <em>Baseline</em>}' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getBaseline()
	 * @generated
	 * @ordered
	 */
	protected Alternative baseline;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected SiteImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return SewerPackage.Literals.SITE;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public int getFormatVersion() {
		return formatVersion;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setFormatVersion(int newFormatVersion) {
		int oldFormatVersion = formatVersion;
		formatVersion = newFormatVersion;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, SewerPackage.SITE__FORMAT_VERSION, oldFormatVersion, formatVersion));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getName() {
		return name;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setName(String newName) {
		String oldName = name;
		name = newName;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, SewerPackage.SITE__NAME, oldName, name));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getCrs() {
		return crs;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setCrs(String newCrs) {
		String oldCrs = crs;
		crs = newCrs;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, SewerPackage.SITE__CRS, oldCrs, crs));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getSourceCrs() {
		return sourceCrs;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setSourceCrs(String newSourceCrs) {
		String oldSourceCrs = sourceCrs;
		sourceCrs = newSourceCrs;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, SewerPackage.SITE__SOURCE_CRS, oldSourceCrs, sourceCrs));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getSourceUnit() {
		return sourceUnit;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setSourceUnit(double newSourceUnit) {
		double oldSourceUnit = sourceUnit;
		sourceUnit = newSourceUnit;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, SewerPackage.SITE__SOURCE_UNIT, oldSourceUnit, sourceUnit));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public StreetDrawing getDrawing() {
		return drawing;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public NotificationChain basicSetDrawing(StreetDrawing newDrawing, NotificationChain msgs) {
		StreetDrawing oldDrawing = drawing;
		drawing = newDrawing;
		if (eNotificationRequired()) {
			ENotificationImpl notification = new ENotificationImpl(this, Notification.SET, SewerPackage.SITE__DRAWING, oldDrawing, newDrawing);
			if (msgs == null) msgs = notification; else msgs.add(notification);
		}
		return msgs;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setDrawing(StreetDrawing newDrawing) {
		if (newDrawing != drawing) {
			NotificationChain msgs = null;
			if (drawing != null)
				msgs = ((InternalEObject)drawing).eInverseRemove(this, EOPPOSITE_FEATURE_BASE - SewerPackage.SITE__DRAWING, null, msgs);
			if (newDrawing != null)
				msgs = ((InternalEObject)newDrawing).eInverseAdd(this, EOPPOSITE_FEATURE_BASE - SewerPackage.SITE__DRAWING, null, msgs);
			msgs = basicSetDrawing(newDrawing, msgs);
			if (msgs != null) msgs.dispatch();
		}
		else if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, SewerPackage.SITE__DRAWING, newDrawing, newDrawing));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Neighborhood getNeighborhood() {
		return neighborhood;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public NotificationChain basicSetNeighborhood(Neighborhood newNeighborhood, NotificationChain msgs) {
		Neighborhood oldNeighborhood = neighborhood;
		neighborhood = newNeighborhood;
		if (eNotificationRequired()) {
			ENotificationImpl notification = new ENotificationImpl(this, Notification.SET, SewerPackage.SITE__NEIGHBORHOOD, oldNeighborhood, newNeighborhood);
			if (msgs == null) msgs = notification; else msgs.add(notification);
		}
		return msgs;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setNeighborhood(Neighborhood newNeighborhood) {
		if (newNeighborhood != neighborhood) {
			NotificationChain msgs = null;
			if (neighborhood != null)
				msgs = ((InternalEObject)neighborhood).eInverseRemove(this, EOPPOSITE_FEATURE_BASE - SewerPackage.SITE__NEIGHBORHOOD, null, msgs);
			if (newNeighborhood != null)
				msgs = ((InternalEObject)newNeighborhood).eInverseAdd(this, EOPPOSITE_FEATURE_BASE - SewerPackage.SITE__NEIGHBORHOOD, null, msgs);
			msgs = basicSetNeighborhood(newNeighborhood, msgs);
			if (msgs != null) msgs.dispatch();
		}
		else if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, SewerPackage.SITE__NEIGHBORHOOD, newNeighborhood, newNeighborhood));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Terrain getTerrain() {
		return terrain;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public NotificationChain basicSetTerrain(Terrain newTerrain, NotificationChain msgs) {
		Terrain oldTerrain = terrain;
		terrain = newTerrain;
		if (eNotificationRequired()) {
			ENotificationImpl notification = new ENotificationImpl(this, Notification.SET, SewerPackage.SITE__TERRAIN, oldTerrain, newTerrain);
			if (msgs == null) msgs = notification; else msgs.add(notification);
		}
		return msgs;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setTerrain(Terrain newTerrain) {
		if (newTerrain != terrain) {
			NotificationChain msgs = null;
			if (terrain != null)
				msgs = ((InternalEObject)terrain).eInverseRemove(this, EOPPOSITE_FEATURE_BASE - SewerPackage.SITE__TERRAIN, null, msgs);
			if (newTerrain != null)
				msgs = ((InternalEObject)newTerrain).eInverseAdd(this, EOPPOSITE_FEATURE_BASE - SewerPackage.SITE__TERRAIN, null, msgs);
			msgs = basicSetTerrain(newTerrain, msgs);
			if (msgs != null) msgs.dispatch();
		}
		else if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, SewerPackage.SITE__TERRAIN, newTerrain, newTerrain));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<Obstacle> getObstacles() {
		if (obstacles == null) {
			obstacles = new EObjectContainmentEList<Obstacle>(Obstacle.class, this, SewerPackage.SITE__OBSTACLES);
		}
		return obstacles;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<LoadLayer> getLoads() {
		if (loads == null) {
			loads = new EObjectContainmentEList<LoadLayer>(LoadLayer.class, this, SewerPackage.SITE__LOADS);
		}
		return loads;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<Alternative> getAlternatives() {
		if (alternatives == null) {
			alternatives = new EObjectContainmentEList<Alternative>(Alternative.class, this, SewerPackage.SITE__ALTERNATIVES);
		}
		return alternatives;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Alternative getBaseline() {
		return baseline;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setBaseline(Alternative newBaseline) {
		Alternative oldBaseline = baseline;
		baseline = newBaseline;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, SewerPackage.SITE__BASELINE, oldBaseline, baseline));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public NotificationChain eInverseRemove(InternalEObject otherEnd, int featureID, NotificationChain msgs) {
		switch (featureID) {
			case SewerPackage.SITE__DRAWING:
				return basicSetDrawing(null, msgs);
			case SewerPackage.SITE__NEIGHBORHOOD:
				return basicSetNeighborhood(null, msgs);
			case SewerPackage.SITE__TERRAIN:
				return basicSetTerrain(null, msgs);
			case SewerPackage.SITE__OBSTACLES:
				return ((InternalEList<?>)getObstacles()).basicRemove(otherEnd, msgs);
			case SewerPackage.SITE__LOADS:
				return ((InternalEList<?>)getLoads()).basicRemove(otherEnd, msgs);
			case SewerPackage.SITE__ALTERNATIVES:
				return ((InternalEList<?>)getAlternatives()).basicRemove(otherEnd, msgs);
		}
		return super.eInverseRemove(otherEnd, featureID, msgs);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType) {
		switch (featureID) {
			case SewerPackage.SITE__FORMAT_VERSION:
				return getFormatVersion();
			case SewerPackage.SITE__NAME:
				return getName();
			case SewerPackage.SITE__CRS:
				return getCrs();
			case SewerPackage.SITE__SOURCE_CRS:
				return getSourceCrs();
			case SewerPackage.SITE__SOURCE_UNIT:
				return getSourceUnit();
			case SewerPackage.SITE__DRAWING:
				return getDrawing();
			case SewerPackage.SITE__NEIGHBORHOOD:
				return getNeighborhood();
			case SewerPackage.SITE__TERRAIN:
				return getTerrain();
			case SewerPackage.SITE__OBSTACLES:
				return getObstacles();
			case SewerPackage.SITE__LOADS:
				return getLoads();
			case SewerPackage.SITE__ALTERNATIVES:
				return getAlternatives();
			case SewerPackage.SITE__BASELINE:
				return getBaseline();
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
			case SewerPackage.SITE__FORMAT_VERSION:
				setFormatVersion((Integer)newValue);
				return;
			case SewerPackage.SITE__NAME:
				setName((String)newValue);
				return;
			case SewerPackage.SITE__CRS:
				setCrs((String)newValue);
				return;
			case SewerPackage.SITE__SOURCE_CRS:
				setSourceCrs((String)newValue);
				return;
			case SewerPackage.SITE__SOURCE_UNIT:
				setSourceUnit((Double)newValue);
				return;
			case SewerPackage.SITE__DRAWING:
				setDrawing((StreetDrawing)newValue);
				return;
			case SewerPackage.SITE__NEIGHBORHOOD:
				setNeighborhood((Neighborhood)newValue);
				return;
			case SewerPackage.SITE__TERRAIN:
				setTerrain((Terrain)newValue);
				return;
			case SewerPackage.SITE__OBSTACLES:
				getObstacles().clear();
				getObstacles().addAll((Collection<? extends Obstacle>)newValue);
				return;
			case SewerPackage.SITE__LOADS:
				getLoads().clear();
				getLoads().addAll((Collection<? extends LoadLayer>)newValue);
				return;
			case SewerPackage.SITE__ALTERNATIVES:
				getAlternatives().clear();
				getAlternatives().addAll((Collection<? extends Alternative>)newValue);
				return;
			case SewerPackage.SITE__BASELINE:
				setBaseline((Alternative)newValue);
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
			case SewerPackage.SITE__FORMAT_VERSION:
				setFormatVersion(FORMAT_VERSION_EDEFAULT);
				return;
			case SewerPackage.SITE__NAME:
				setName(NAME_EDEFAULT);
				return;
			case SewerPackage.SITE__CRS:
				setCrs(CRS_EDEFAULT);
				return;
			case SewerPackage.SITE__SOURCE_CRS:
				setSourceCrs(SOURCE_CRS_EDEFAULT);
				return;
			case SewerPackage.SITE__SOURCE_UNIT:
				setSourceUnit(SOURCE_UNIT_EDEFAULT);
				return;
			case SewerPackage.SITE__DRAWING:
				setDrawing((StreetDrawing)null);
				return;
			case SewerPackage.SITE__NEIGHBORHOOD:
				setNeighborhood((Neighborhood)null);
				return;
			case SewerPackage.SITE__TERRAIN:
				setTerrain((Terrain)null);
				return;
			case SewerPackage.SITE__OBSTACLES:
				getObstacles().clear();
				return;
			case SewerPackage.SITE__LOADS:
				getLoads().clear();
				return;
			case SewerPackage.SITE__ALTERNATIVES:
				getAlternatives().clear();
				return;
			case SewerPackage.SITE__BASELINE:
				setBaseline((Alternative)null);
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
			case SewerPackage.SITE__FORMAT_VERSION:
				return formatVersion != FORMAT_VERSION_EDEFAULT;
			case SewerPackage.SITE__NAME:
				return NAME_EDEFAULT == null ? name != null : !NAME_EDEFAULT.equals(name);
			case SewerPackage.SITE__CRS:
				return CRS_EDEFAULT == null ? crs != null : !CRS_EDEFAULT.equals(crs);
			case SewerPackage.SITE__SOURCE_CRS:
				return SOURCE_CRS_EDEFAULT == null ? sourceCrs != null : !SOURCE_CRS_EDEFAULT.equals(sourceCrs);
			case SewerPackage.SITE__SOURCE_UNIT:
				return sourceUnit != SOURCE_UNIT_EDEFAULT;
			case SewerPackage.SITE__DRAWING:
				return drawing != null;
			case SewerPackage.SITE__NEIGHBORHOOD:
				return neighborhood != null;
			case SewerPackage.SITE__TERRAIN:
				return terrain != null;
			case SewerPackage.SITE__OBSTACLES:
				return obstacles != null && !obstacles.isEmpty();
			case SewerPackage.SITE__LOADS:
				return loads != null && !loads.isEmpty();
			case SewerPackage.SITE__ALTERNATIVES:
				return alternatives != null && !alternatives.isEmpty();
			case SewerPackage.SITE__BASELINE:
				return baseline != null;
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
		result.append(" (formatVersion: ");
		result.append(formatVersion);
		result.append(", name: ");
		result.append(name);
		result.append(", crs: ");
		result.append(crs);
		result.append(", sourceCrs: ");
		result.append(sourceCrs);
		result.append(", sourceUnit: ");
		result.append(sourceUnit);
		result.append(')');
		return result.toString();
	}

} //SiteImpl
