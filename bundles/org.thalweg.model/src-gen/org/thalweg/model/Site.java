/**
 */
package org.thalweg.model;

import org.eclipse.emf.common.util.EList;

import org.eclipse.emf.ecore.EObject;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Site</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * The root of a .sewer file: one place, and the plans made for it. All lengths are metres in a plane, and all flows are cubic metres a second.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.thalweg.model.Site#getFormatVersion <em>Format Version</em>}</li>
 *   <li>{@link org.thalweg.model.Site#getName <em>Name</em>}</li>
 *   <li>{@link org.thalweg.model.Site#getCrs <em>Crs</em>}</li>
 *   <li>{@link org.thalweg.model.Site#getSourceCrs <em>Source Crs</em>}</li>
 *   <li>{@link org.thalweg.model.Site#getSourceUnit <em>Source Unit</em>}</li>
 *   <li>{@link org.thalweg.model.Site#getDrawing <em>Drawing</em>}</li>
 *   <li>{@link org.thalweg.model.Site#getNeighborhood <em>Neighborhood</em>}</li>
 *   <li>{@link org.thalweg.model.Site#getTerrain <em>Terrain</em>}</li>
 *   <li>{@link org.thalweg.model.Site#getObstacles <em>Obstacles</em>}</li>
 *   <li>{@link org.thalweg.model.Site#getLoads <em>Loads</em>}</li>
 *   <li>{@link org.thalweg.model.Site#getAlternatives <em>Alternatives</em>}</li>
 *   <li>{@link org.thalweg.model.Site#getBaseline <em>Baseline</em>}</li>
 * </ul>
 *
 * @see org.thalweg.model.SewerPackage#getSite()
 * @model
 * @generated
 */
public interface Site extends EObject {
	/**
	 * Returns the value of the '<em><b>Format Version</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Set on saving.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Format Version</em>' attribute.
	 * @see #setFormatVersion(int)
	 * @see org.thalweg.model.SewerPackage#getSite_FormatVersion()
	 * @model
	 * @generated
	 */
	int getFormatVersion();

	/**
	 * Sets the value of the '{@link org.thalweg.model.Site#getFormatVersion <em>Format Version</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Format Version</em>' attribute.
	 * @see #getFormatVersion()
	 * @generated
	 */
	void setFormatVersion(int value);

	/**
	 * Returns the value of the '<em><b>Name</b></em>' attribute.
	 * The default value is <code>""</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Name</em>' attribute.
	 * @see #setName(String)
	 * @see org.thalweg.model.SewerPackage#getSite_Name()
	 * @model default=""
	 * @generated
	 */
	String getName();

	/**
	 * Sets the value of the '{@link org.thalweg.model.Site#getName <em>Name</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Name</em>' attribute.
	 * @see #getName()
	 * @generated
	 */
	void setName(String value);

	/**
	 * Returns the value of the '<em><b>Crs</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The projection of the plane: a code such as EPSG:32619, or PROJ parameters where it has no code. Null for local coordinates.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Crs</em>' attribute.
	 * @see #setCrs(String)
	 * @see org.thalweg.model.SewerPackage#getSite_Crs()
	 * @model
	 * @generated
	 */
	String getCrs();

	/**
	 * Sets the value of the '{@link org.thalweg.model.Site#getCrs <em>Crs</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Crs</em>' attribute.
	 * @see #getCrs()
	 * @generated
	 */
	void setCrs(String value);

	/**
	 * Returns the value of the '<em><b>Source Crs</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The coordinate system of the street file, in the same form, where it is not that of the plane. Otherwise null.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Source Crs</em>' attribute.
	 * @see #setSourceCrs(String)
	 * @see org.thalweg.model.SewerPackage#getSite_SourceCrs()
	 * @model
	 * @generated
	 */
	String getSourceCrs();

	/**
	 * Sets the value of the '{@link org.thalweg.model.Site#getSourceCrs <em>Source Crs</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Source Crs</em>' attribute.
	 * @see #getSourceCrs()
	 * @generated
	 */
	void setSourceCrs(String value);

	/**
	 * Returns the value of the '<em><b>Source Unit</b></em>' attribute.
	 * The default value is <code>"1"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The length in metres of the unit of the street file's coordinates; 1 for degrees.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Source Unit</em>' attribute.
	 * @see #setSourceUnit(double)
	 * @see org.thalweg.model.SewerPackage#getSite_SourceUnit()
	 * @model default="1"
	 * @generated
	 */
	double getSourceUnit();

	/**
	 * Sets the value of the '{@link org.thalweg.model.Site#getSourceUnit <em>Source Unit</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Source Unit</em>' attribute.
	 * @see #getSourceUnit()
	 * @generated
	 */
	void setSourceUnit(double value);

	/**
	 * Returns the value of the '<em><b>Drawing</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Drawing</em>' containment reference.
	 * @see #setDrawing(StreetDrawing)
	 * @see org.thalweg.model.SewerPackage#getSite_Drawing()
	 * @model containment="true"
	 * @generated
	 */
	StreetDrawing getDrawing();

	/**
	 * Sets the value of the '{@link org.thalweg.model.Site#getDrawing <em>Drawing</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Drawing</em>' containment reference.
	 * @see #getDrawing()
	 * @generated
	 */
	void setDrawing(StreetDrawing value);

	/**
	 * Returns the value of the '<em><b>Neighborhood</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Neighborhood</em>' containment reference.
	 * @see #setNeighborhood(Neighborhood)
	 * @see org.thalweg.model.SewerPackage#getSite_Neighborhood()
	 * @model containment="true" required="true"
	 * @generated
	 */
	Neighborhood getNeighborhood();

	/**
	 * Sets the value of the '{@link org.thalweg.model.Site#getNeighborhood <em>Neighborhood</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Neighborhood</em>' containment reference.
	 * @see #getNeighborhood()
	 * @generated
	 */
	void setNeighborhood(Neighborhood value);

	/**
	 * Returns the value of the '<em><b>Terrain</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Terrain</em>' containment reference.
	 * @see #setTerrain(Terrain)
	 * @see org.thalweg.model.SewerPackage#getSite_Terrain()
	 * @model containment="true" required="true"
	 * @generated
	 */
	Terrain getTerrain();

	/**
	 * Sets the value of the '{@link org.thalweg.model.Site#getTerrain <em>Terrain</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Terrain</em>' containment reference.
	 * @see #getTerrain()
	 * @generated
	 */
	void setTerrain(Terrain value);

	/**
	 * Returns the value of the '<em><b>Obstacles</b></em>' containment reference list.
	 * The list contents are of type {@link org.thalweg.model.Obstacle}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * What every plan of the site must keep clear of.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Obstacles</em>' containment reference list.
	 * @see org.thalweg.model.SewerPackage#getSite_Obstacles()
	 * @model containment="true"
	 * @generated
	 */
	EList<Obstacle> getObstacles();

	/**
	 * Returns the value of the '<em><b>Loads</b></em>' containment reference list.
	 * The list contents are of type {@link org.thalweg.model.LoadLayer}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * What is known of the loads by place. Each alternative assigns them to its own pipes.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Loads</em>' containment reference list.
	 * @see org.thalweg.model.SewerPackage#getSite_Loads()
	 * @model containment="true"
	 * @generated
	 */
	EList<LoadLayer> getLoads();

	/**
	 * Returns the value of the '<em><b>Alternatives</b></em>' containment reference list.
	 * The list contents are of type {@link org.thalweg.model.Alternative}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Alternatives</em>' containment reference list.
	 * @see org.thalweg.model.SewerPackage#getSite_Alternatives()
	 * @model containment="true"
	 * @generated
	 */
	EList<Alternative> getAlternatives();

	/**
	 * Returns the value of the '<em><b>Baseline</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The alternative that others are compared with, or null.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Baseline</em>' reference.
	 * @see #setBaseline(Alternative)
	 * @see org.thalweg.model.SewerPackage#getSite_Baseline()
	 * @model resolveProxies="false"
	 * @generated
	 */
	Alternative getBaseline();

	/**
	 * Sets the value of the '{@link org.thalweg.model.Site#getBaseline <em>Baseline</em>}' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Baseline</em>' reference.
	 * @see #getBaseline()
	 * @generated
	 */
	void setBaseline(Alternative value);

} // Site
