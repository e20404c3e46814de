/**
 */
package org.thalweg.model;

import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EDataType;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EReference;

/**
 * <!-- begin-user-doc -->
 * The <b>Package</b> for the model.
 * It contains accessors for the meta objects to represent
 * <ul>
 *   <li>each class,</li>
 *   <li>each feature of each class,</li>
 *   <li>each enum,</li>
 *   <li>and each data type</li>
 * </ul>
 * <!-- end-user-doc -->
 * @see org.thalweg.model.SewerFactory
 * @model kind="package"
 * @generated
 */
public interface SewerPackage extends EPackage {
	/**
	 * The package name.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	String eNAME = "model";

	/**
	 * The package namespace URI.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	String eNS_URI = "urn:thalweg:sewer";

	/**
	 * The package namespace name.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	String eNS_PREFIX = "sewer";

	/**
	 * The singleton instance of the package.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	SewerPackage eINSTANCE = org.thalweg.model.impl.SewerPackageImpl.init();

	/**
	 * The meta object id for the '{@link org.thalweg.model.impl.SiteImpl <em>Site</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.thalweg.model.impl.SiteImpl
	 * @see org.thalweg.model.impl.SewerPackageImpl#getSite()
	 * @generated
	 */
	int SITE = 0;

	/**
	 * The feature id for the '<em><b>Format Version</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SITE__FORMAT_VERSION = 0;

	/**
	 * The feature id for the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SITE__NAME = 1;

	/**
	 * The feature id for the '<em><b>Crs</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SITE__CRS = 2;

	/**
	 * The feature id for the '<em><b>Source Crs</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SITE__SOURCE_CRS = 3;

	/**
	 * The feature id for the '<em><b>Source Unit</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SITE__SOURCE_UNIT = 4;

	/**
	 * The feature id for the '<em><b>Drawing</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SITE__DRAWING = 5;

	/**
	 * The feature id for the '<em><b>Neighborhood</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SITE__NEIGHBORHOOD = 6;

	/**
	 * The feature id for the '<em><b>Terrain</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SITE__TERRAIN = 7;

	/**
	 * The feature id for the '<em><b>Obstacles</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SITE__OBSTACLES = 8;

	/**
	 * The feature id for the '<em><b>Loads</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SITE__LOADS = 9;

	/**
	 * The feature id for the '<em><b>Alternatives</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SITE__ALTERNATIVES = 10;

	/**
	 * The feature id for the '<em><b>Baseline</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SITE__BASELINE = 11;

	/**
	 * The number of structural features of the '<em>Site</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SITE_FEATURE_COUNT = 12;

	/**
	 * The meta object id for the '{@link org.thalweg.model.impl.StreetDrawingImpl <em>Street Drawing</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.thalweg.model.impl.StreetDrawingImpl
	 * @see org.thalweg.model.impl.SewerPackageImpl#getStreetDrawing()
	 * @generated
	 */
	int STREET_DRAWING = 1;

	/**
	 * The feature id for the '<em><b>Source</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int STREET_DRAWING__SOURCE = 0;

	/**
	 * The feature id for the '<em><b>Kind</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int STREET_DRAWING__KIND = 1;

	/**
	 * The feature id for the '<em><b>Geometry</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int STREET_DRAWING__GEOMETRY = 2;

	/**
	 * The feature id for the '<em><b>Road Width</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int STREET_DRAWING__ROAD_WIDTH = 3;

	/**
	 * The feature id for the '<em><b>Line Widths</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int STREET_DRAWING__LINE_WIDTHS = 4;

	/**
	 * The number of structural features of the '<em>Street Drawing</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int STREET_DRAWING_FEATURE_COUNT = 5;

	/**
	 * The meta object id for the '{@link org.thalweg.model.impl.NeighborhoodImpl <em>Neighborhood</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.thalweg.model.impl.NeighborhoodImpl
	 * @see org.thalweg.model.impl.SewerPackageImpl#getNeighborhood()
	 * @generated
	 */
	int NEIGHBORHOOD = 2;

	/**
	 * The feature id for the '<em><b>Corridor</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int NEIGHBORHOOD__CORRIDOR = 0;

	/**
	 * The feature id for the '<em><b>Intersections</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int NEIGHBORHOOD__INTERSECTIONS = 1;

	/**
	 * The feature id for the '<em><b>Roads</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int NEIGHBORHOOD__ROADS = 2;

	/**
	 * The feature id for the '<em><b>Repairs</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int NEIGHBORHOOD__REPAIRS = 3;

	/**
	 * The number of structural features of the '<em>Neighborhood</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int NEIGHBORHOOD_FEATURE_COUNT = 4;

	/**
	 * The meta object id for the '{@link org.thalweg.model.impl.IdentifiedImpl <em>Identified</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.thalweg.model.impl.IdentifiedImpl
	 * @see org.thalweg.model.impl.SewerPackageImpl#getIdentified()
	 * @generated
	 */
	int IDENTIFIED = 3;

	/**
	 * The feature id for the '<em><b>Id</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int IDENTIFIED__ID = 0;

	/**
	 * The number of structural features of the '<em>Identified</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int IDENTIFIED_FEATURE_COUNT = 1;

	/**
	 * The meta object id for the '{@link org.thalweg.model.impl.IntersectionImpl <em>Intersection</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.thalweg.model.impl.IntersectionImpl
	 * @see org.thalweg.model.impl.SewerPackageImpl#getIntersection()
	 * @generated
	 */
	int INTERSECTION = 4;

	/**
	 * The feature id for the '<em><b>Id</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int INTERSECTION__ID = IDENTIFIED__ID;

	/**
	 * The feature id for the '<em><b>X</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int INTERSECTION__X = IDENTIFIED_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Y</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int INTERSECTION__Y = IDENTIFIED_FEATURE_COUNT + 1;

	/**
	 * The feature id for the '<em><b>Radius</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int INTERSECTION__RADIUS = IDENTIFIED_FEATURE_COUNT + 2;

	/**
	 * The number of structural features of the '<em>Intersection</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int INTERSECTION_FEATURE_COUNT = IDENTIFIED_FEATURE_COUNT + 3;

	/**
	 * The meta object id for the '{@link org.thalweg.model.impl.RoadImpl <em>Road</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.thalweg.model.impl.RoadImpl
	 * @see org.thalweg.model.impl.SewerPackageImpl#getRoad()
	 * @generated
	 */
	int ROAD = 5;

	/**
	 * The feature id for the '<em><b>Id</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ROAD__ID = IDENTIFIED__ID;

	/**
	 * The feature id for the '<em><b>From</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ROAD__FROM = IDENTIFIED_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>To</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ROAD__TO = IDENTIFIED_FEATURE_COUNT + 1;

	/**
	 * The feature id for the '<em><b>Centreline</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ROAD__CENTRELINE = IDENTIFIED_FEATURE_COUNT + 2;

	/**
	 * The number of structural features of the '<em>Road</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ROAD_FEATURE_COUNT = IDENTIFIED_FEATURE_COUNT + 3;

	/**
	 * The meta object id for the '{@link org.thalweg.model.impl.RepairImpl <em>Repair</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.thalweg.model.impl.RepairImpl
	 * @see org.thalweg.model.impl.SewerPackageImpl#getRepair()
	 * @generated
	 */
	int REPAIR = 6;

	/**
	 * The feature id for the '<em><b>Kind</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int REPAIR__KIND = 0;

	/**
	 * The feature id for the '<em><b>Geometry</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int REPAIR__GEOMETRY = 1;

	/**
	 * The feature id for the '<em><b>Description</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int REPAIR__DESCRIPTION = 2;

	/**
	 * The number of structural features of the '<em>Repair</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int REPAIR_FEATURE_COUNT = 3;

	/**
	 * The meta object id for the '{@link org.thalweg.model.impl.TerrainImpl <em>Terrain</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.thalweg.model.impl.TerrainImpl
	 * @see org.thalweg.model.impl.SewerPackageImpl#getTerrain()
	 * @generated
	 */
	int TERRAIN = 7;

	/**
	 * The feature id for the '<em><b>Source</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TERRAIN__SOURCE = 0;

	/**
	 * The number of structural features of the '<em>Terrain</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TERRAIN_FEATURE_COUNT = 1;

	/**
	 * The meta object id for the '{@link org.thalweg.model.impl.LevelGroundImpl <em>Level Ground</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.thalweg.model.impl.LevelGroundImpl
	 * @see org.thalweg.model.impl.SewerPackageImpl#getLevelGround()
	 * @generated
	 */
	int LEVEL_GROUND = 8;

	/**
	 * The feature id for the '<em><b>Source</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LEVEL_GROUND__SOURCE = TERRAIN__SOURCE;

	/**
	 * The feature id for the '<em><b>Level</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LEVEL_GROUND__LEVEL = TERRAIN_FEATURE_COUNT + 0;

	/**
	 * The number of structural features of the '<em>Level Ground</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LEVEL_GROUND_FEATURE_COUNT = TERRAIN_FEATURE_COUNT + 1;

	/**
	 * The meta object id for the '{@link org.thalweg.model.impl.HeightGridImpl <em>Height Grid</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.thalweg.model.impl.HeightGridImpl
	 * @see org.thalweg.model.impl.SewerPackageImpl#getHeightGrid()
	 * @generated
	 */
	int HEIGHT_GRID = 9;

	/**
	 * The feature id for the '<em><b>Source</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int HEIGHT_GRID__SOURCE = TERRAIN__SOURCE;

	/**
	 * The feature id for the '<em><b>Origin X</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int HEIGHT_GRID__ORIGIN_X = TERRAIN_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Origin Y</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int HEIGHT_GRID__ORIGIN_Y = TERRAIN_FEATURE_COUNT + 1;

	/**
	 * The feature id for the '<em><b>Cell Size</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int HEIGHT_GRID__CELL_SIZE = TERRAIN_FEATURE_COUNT + 2;

	/**
	 * The feature id for the '<em><b>Columns</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int HEIGHT_GRID__COLUMNS = TERRAIN_FEATURE_COUNT + 3;

	/**
	 * The feature id for the '<em><b>Rows</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int HEIGHT_GRID__ROWS = TERRAIN_FEATURE_COUNT + 4;

	/**
	 * The feature id for the '<em><b>Heights</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int HEIGHT_GRID__HEIGHTS = TERRAIN_FEATURE_COUNT + 5;

	/**
	 * The number of structural features of the '<em>Height Grid</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int HEIGHT_GRID_FEATURE_COUNT = TERRAIN_FEATURE_COUNT + 6;

	/**
	 * The meta object id for the '{@link org.thalweg.model.impl.TinSurfaceImpl <em>Tin Surface</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.thalweg.model.impl.TinSurfaceImpl
	 * @see org.thalweg.model.impl.SewerPackageImpl#getTinSurface()
	 * @generated
	 */
	int TIN_SURFACE = 10;

	/**
	 * The feature id for the '<em><b>Source</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TIN_SURFACE__SOURCE = TERRAIN__SOURCE;

	/**
	 * The feature id for the '<em><b>Points</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TIN_SURFACE__POINTS = TERRAIN_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Corners</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TIN_SURFACE__CORNERS = TERRAIN_FEATURE_COUNT + 1;

	/**
	 * The number of structural features of the '<em>Tin Surface</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TIN_SURFACE_FEATURE_COUNT = TERRAIN_FEATURE_COUNT + 2;

	/**
	 * The meta object id for the '{@link org.thalweg.model.impl.SpotHeightsImpl <em>Spot Heights</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.thalweg.model.impl.SpotHeightsImpl
	 * @see org.thalweg.model.impl.SewerPackageImpl#getSpotHeights()
	 * @generated
	 */
	int SPOT_HEIGHTS = 11;

	/**
	 * The feature id for the '<em><b>Source</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SPOT_HEIGHTS__SOURCE = TERRAIN__SOURCE;

	/**
	 * The feature id for the '<em><b>Points</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SPOT_HEIGHTS__POINTS = TERRAIN_FEATURE_COUNT + 0;

	/**
	 * The number of structural features of the '<em>Spot Heights</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SPOT_HEIGHTS_FEATURE_COUNT = TERRAIN_FEATURE_COUNT + 1;

	/**
	 * The meta object id for the '{@link org.thalweg.model.impl.ObstacleImpl <em>Obstacle</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.thalweg.model.impl.ObstacleImpl
	 * @see org.thalweg.model.impl.SewerPackageImpl#getObstacle()
	 * @generated
	 */
	int OBSTACLE = 12;

	/**
	 * The feature id for the '<em><b>Id</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int OBSTACLE__ID = IDENTIFIED__ID;

	/**
	 * The feature id for the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int OBSTACLE__NAME = IDENTIFIED_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Source</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int OBSTACLE__SOURCE = IDENTIFIED_FEATURE_COUNT + 1;

	/**
	 * The feature id for the '<em><b>Geometry</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int OBSTACLE__GEOMETRY = IDENTIFIED_FEATURE_COUNT + 2;

	/**
	 * The number of structural features of the '<em>Obstacle</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int OBSTACLE_FEATURE_COUNT = IDENTIFIED_FEATURE_COUNT + 3;

	/**
	 * The meta object id for the '{@link org.thalweg.model.impl.UtilityImpl <em>Utility</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.thalweg.model.impl.UtilityImpl
	 * @see org.thalweg.model.impl.SewerPackageImpl#getUtility()
	 * @generated
	 */
	int UTILITY = 13;

	/**
	 * The feature id for the '<em><b>Id</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int UTILITY__ID = OBSTACLE__ID;

	/**
	 * The feature id for the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int UTILITY__NAME = OBSTACLE__NAME;

	/**
	 * The feature id for the '<em><b>Source</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int UTILITY__SOURCE = OBSTACLE__SOURCE;

	/**
	 * The feature id for the '<em><b>Geometry</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int UTILITY__GEOMETRY = OBSTACLE__GEOMETRY;

	/**
	 * The feature id for the '<em><b>Diameter</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int UTILITY__DIAMETER = OBSTACLE_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Cover</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int UTILITY__COVER = OBSTACLE_FEATURE_COUNT + 1;

	/**
	 * The number of structural features of the '<em>Utility</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int UTILITY_FEATURE_COUNT = OBSTACLE_FEATURE_COUNT + 2;

	/**
	 * The meta object id for the '{@link org.thalweg.model.impl.NoDigAreaImpl <em>No Dig Area</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.thalweg.model.impl.NoDigAreaImpl
	 * @see org.thalweg.model.impl.SewerPackageImpl#getNoDigArea()
	 * @generated
	 */
	int NO_DIG_AREA = 14;

	/**
	 * The feature id for the '<em><b>Id</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int NO_DIG_AREA__ID = OBSTACLE__ID;

	/**
	 * The feature id for the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int NO_DIG_AREA__NAME = OBSTACLE__NAME;

	/**
	 * The feature id for the '<em><b>Source</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int NO_DIG_AREA__SOURCE = OBSTACLE__SOURCE;

	/**
	 * The feature id for the '<em><b>Geometry</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int NO_DIG_AREA__GEOMETRY = OBSTACLE__GEOMETRY;

	/**
	 * The number of structural features of the '<em>No Dig Area</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int NO_DIG_AREA_FEATURE_COUNT = OBSTACLE_FEATURE_COUNT + 0;

	/**
	 * The meta object id for the '{@link org.thalweg.model.impl.LoadLayerImpl <em>Load Layer</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.thalweg.model.impl.LoadLayerImpl
	 * @see org.thalweg.model.impl.SewerPackageImpl#getLoadLayer()
	 * @generated
	 */
	int LOAD_LAYER = 15;

	/**
	 * The feature id for the '<em><b>Source</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LOAD_LAYER__SOURCE = 0;

	/**
	 * The feature id for the '<em><b>Kind</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LOAD_LAYER__KIND = 1;

	/**
	 * The feature id for the '<em><b>Places</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LOAD_LAYER__PLACES = 2;

	/**
	 * The feature id for the '<em><b>Amounts</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LOAD_LAYER__AMOUNTS = 3;

	/**
	 * The number of structural features of the '<em>Load Layer</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LOAD_LAYER_FEATURE_COUNT = 4;

	/**
	 * The meta object id for the '{@link org.thalweg.model.impl.AlternativeImpl <em>Alternative</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.thalweg.model.impl.AlternativeImpl
	 * @see org.thalweg.model.impl.SewerPackageImpl#getAlternative()
	 * @generated
	 */
	int ALTERNATIVE = 16;

	/**
	 * The feature id for the '<em><b>Id</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ALTERNATIVE__ID = IDENTIFIED__ID;

	/**
	 * The feature id for the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ALTERNATIVE__NAME = IDENTIFIED_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Notes</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ALTERNATIVE__NOTES = IDENTIFIED_FEATURE_COUNT + 1;

	/**
	 * The feature id for the '<em><b>Rules</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ALTERNATIVE__RULES = IDENTIFIED_FEATURE_COUNT + 2;

	/**
	 * The feature id for the '<em><b>Rule Text</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ALTERNATIVE__RULE_TEXT = IDENTIFIED_FEATURE_COUNT + 3;

	/**
	 * The feature id for the '<em><b>Templates</b></em>' map.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ALTERNATIVE__TEMPLATES = IDENTIFIED_FEATURE_COUNT + 4;

	/**
	 * The feature id for the '<em><b>Settings</b></em>' map.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ALTERNATIVE__SETTINGS = IDENTIFIED_FEATURE_COUNT + 5;

	/**
	 * The feature id for the '<em><b>Edited</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ALTERNATIVE__EDITED = IDENTIFIED_FEATURE_COUNT + 6;

	/**
	 * The feature id for the '<em><b>Around</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ALTERNATIVE__AROUND = IDENTIFIED_FEATURE_COUNT + 7;

	/**
	 * The feature id for the '<em><b>Layout</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ALTERNATIVE__LAYOUT = IDENTIFIED_FEATURE_COUNT + 8;

	/**
	 * The feature id for the '<em><b>Design</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ALTERNATIVE__DESIGN = IDENTIFIED_FEATURE_COUNT + 9;

	/**
	 * The number of structural features of the '<em>Alternative</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int ALTERNATIVE_FEATURE_COUNT = IDENTIFIED_FEATURE_COUNT + 10;

	/**
	 * The meta object id for the '{@link org.thalweg.model.impl.SettingImpl <em>Setting</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.thalweg.model.impl.SettingImpl
	 * @see org.thalweg.model.impl.SewerPackageImpl#getSetting()
	 * @generated
	 */
	int SETTING = 17;

	/**
	 * The feature id for the '<em><b>Key</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SETTING__KEY = 0;

	/**
	 * The feature id for the '<em><b>Value</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SETTING__VALUE = 1;

	/**
	 * The number of structural features of the '<em>Setting</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SETTING_FEATURE_COUNT = 2;

	/**
	 * The meta object id for the '{@link org.thalweg.model.impl.LayoutImpl <em>Layout</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.thalweg.model.impl.LayoutImpl
	 * @see org.thalweg.model.impl.SewerPackageImpl#getLayout()
	 * @generated
	 */
	int LAYOUT = 18;

	/**
	 * The feature id for the '<em><b>Manholes</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LAYOUT__MANHOLES = 0;

	/**
	 * The feature id for the '<em><b>Pipes</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LAYOUT__PIPES = 1;

	/**
	 * The feature id for the '<em><b>Cuts</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LAYOUT__CUTS = 2;

	/**
	 * The feature id for the '<em><b>Unserved</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LAYOUT__UNSERVED = 3;

	/**
	 * The number of structural features of the '<em>Layout</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int LAYOUT_FEATURE_COUNT = 4;

	/**
	 * The meta object id for the '{@link org.thalweg.model.impl.ManholeImpl <em>Manhole</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.thalweg.model.impl.ManholeImpl
	 * @see org.thalweg.model.impl.SewerPackageImpl#getManhole()
	 * @generated
	 */
	int MANHOLE = 19;

	/**
	 * The feature id for the '<em><b>Id</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int MANHOLE__ID = IDENTIFIED__ID;

	/**
	 * The feature id for the '<em><b>Kind</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int MANHOLE__KIND = IDENTIFIED_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>X</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int MANHOLE__X = IDENTIFIED_FEATURE_COUNT + 1;

	/**
	 * The feature id for the '<em><b>Y</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int MANHOLE__Y = IDENTIFIED_FEATURE_COUNT + 2;

	/**
	 * The feature id for the '<em><b>Ground</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int MANHOLE__GROUND = IDENTIFIED_FEATURE_COUNT + 3;

	/**
	 * The feature id for the '<em><b>Locked</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int MANHOLE__LOCKED = IDENTIFIED_FEATURE_COUNT + 4;

	/**
	 * The feature id for the '<em><b>Existing</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int MANHOLE__EXISTING = IDENTIFIED_FEATURE_COUNT + 5;

	/**
	 * The feature id for the '<em><b>Inflow</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int MANHOLE__INFLOW = IDENTIFIED_FEATURE_COUNT + 6;

	/**
	 * The feature id for the '<em><b>Existing Pumps</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int MANHOLE__EXISTING_PUMPS = IDENTIFIED_FEATURE_COUNT + 7;

	/**
	 * The feature id for the '<em><b>Fixed Invert</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int MANHOLE__FIXED_INVERT = IDENTIFIED_FEATURE_COUNT + 8;

	/**
	 * The feature id for the '<em><b>Lowest Invert</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int MANHOLE__LOWEST_INVERT = IDENTIFIED_FEATURE_COUNT + 9;

	/**
	 * The number of structural features of the '<em>Manhole</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int MANHOLE_FEATURE_COUNT = IDENTIFIED_FEATURE_COUNT + 10;

	/**
	 * The meta object id for the '{@link org.thalweg.model.impl.PipeImpl <em>Pipe</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.thalweg.model.impl.PipeImpl
	 * @see org.thalweg.model.impl.SewerPackageImpl#getPipe()
	 * @generated
	 */
	int PIPE = 20;

	/**
	 * The feature id for the '<em><b>Id</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PIPE__ID = IDENTIFIED__ID;

	/**
	 * The feature id for the '<em><b>From</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PIPE__FROM = IDENTIFIED_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>To</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PIPE__TO = IDENTIFIED_FEATURE_COUNT + 1;

	/**
	 * The feature id for the '<em><b>Bulge</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PIPE__BULGE = IDENTIFIED_FEATURE_COUNT + 2;

	/**
	 * The feature id for the '<em><b>Existing Force Main</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PIPE__EXISTING_FORCE_MAIN = IDENTIFIED_FEATURE_COUNT + 3;

	/**
	 * The feature id for the '<em><b>Preloaded</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PIPE__PRELOADED = IDENTIFIED_FEATURE_COUNT + 4;

	/**
	 * The feature id for the '<em><b>Outlet</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PIPE__OUTLET = IDENTIFIED_FEATURE_COUNT + 5;

	/**
	 * The feature id for the '<em><b>Existing</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PIPE__EXISTING = IDENTIFIED_FEATURE_COUNT + 6;

	/**
	 * The feature id for the '<em><b>Locked Diameter</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PIPE__LOCKED_DIAMETER = IDENTIFIED_FEATURE_COUNT + 7;

	/**
	 * The feature id for the '<em><b>Locked Invert Up</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PIPE__LOCKED_INVERT_UP = IDENTIFIED_FEATURE_COUNT + 8;

	/**
	 * The feature id for the '<em><b>Locked Invert Down</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PIPE__LOCKED_INVERT_DOWN = IDENTIFIED_FEATURE_COUNT + 9;

	/**
	 * The number of structural features of the '<em>Pipe</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PIPE_FEATURE_COUNT = IDENTIFIED_FEATURE_COUNT + 10;

	/**
	 * The meta object id for the '{@link org.thalweg.model.impl.CutImpl <em>Cut</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.thalweg.model.impl.CutImpl
	 * @see org.thalweg.model.impl.SewerPackageImpl#getCut()
	 * @generated
	 */
	int CUT = 21;

	/**
	 * The feature id for the '<em><b>Id</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CUT__ID = IDENTIFIED__ID;

	/**
	 * The feature id for the '<em><b>Head</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CUT__HEAD = IDENTIFIED_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Across</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CUT__ACROSS = IDENTIFIED_FEATURE_COUNT + 1;

	/**
	 * The number of structural features of the '<em>Cut</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CUT_FEATURE_COUNT = IDENTIFIED_FEATURE_COUNT + 2;

	/**
	 * The meta object id for the '{@link org.thalweg.model.impl.UnservedStreetImpl <em>Unserved Street</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.thalweg.model.impl.UnservedStreetImpl
	 * @see org.thalweg.model.impl.SewerPackageImpl#getUnservedStreet()
	 * @generated
	 */
	int UNSERVED_STREET = 22;

	/**
	 * The feature id for the '<em><b>Road</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int UNSERVED_STREET__ROAD = 0;

	/**
	 * The feature id for the '<em><b>Centreline</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int UNSERVED_STREET__CENTRELINE = 1;

	/**
	 * The number of structural features of the '<em>Unserved Street</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int UNSERVED_STREET_FEATURE_COUNT = 2;

	/**
	 * The meta object id for the '{@link org.thalweg.model.impl.DesignImpl <em>Design</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.thalweg.model.impl.DesignImpl
	 * @see org.thalweg.model.impl.SewerPackageImpl#getDesign()
	 * @generated
	 */
	int DESIGN = 23;

	/**
	 * The feature id for the '<em><b>Stale</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DESIGN__STALE = 0;

	/**
	 * The feature id for the '<em><b>Cost</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DESIGN__COST = 1;

	/**
	 * The feature id for the '<em><b>Pipes</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DESIGN__PIPES = 2;

	/**
	 * The feature id for the '<em><b>Lift Stations</b></em>' reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DESIGN__LIFT_STATIONS = 3;

	/**
	 * The feature id for the '<em><b>Upkeep</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DESIGN__UPKEEP = 4;

	/**
	 * The number of structural features of the '<em>Design</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DESIGN_FEATURE_COUNT = 5;

	/**
	 * The meta object id for the '{@link org.thalweg.model.impl.PipeDesignImpl <em>Pipe Design</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.thalweg.model.impl.PipeDesignImpl
	 * @see org.thalweg.model.impl.SewerPackageImpl#getPipeDesign()
	 * @generated
	 */
	int PIPE_DESIGN = 24;

	/**
	 * The feature id for the '<em><b>Pipe</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PIPE_DESIGN__PIPE = 0;

	/**
	 * The feature id for the '<em><b>Diameter</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PIPE_DESIGN__DIAMETER = 1;

	/**
	 * The feature id for the '<em><b>Invert Up</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PIPE_DESIGN__INVERT_UP = 2;

	/**
	 * The feature id for the '<em><b>Invert Down</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PIPE_DESIGN__INVERT_DOWN = 3;

	/**
	 * The feature id for the '<em><b>Flow</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PIPE_DESIGN__FLOW = 4;

	/**
	 * The feature id for the '<em><b>Velocity</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PIPE_DESIGN__VELOCITY = 5;

	/**
	 * The feature id for the '<em><b>Filling</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PIPE_DESIGN__FILLING = 6;

	/**
	 * The feature id for the '<em><b>Cost</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PIPE_DESIGN__COST = 7;

	/**
	 * The feature id for the '<em><b>Force Main</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PIPE_DESIGN__FORCE_MAIN = 8;

	/**
	 * The number of structural features of the '<em>Pipe Design</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PIPE_DESIGN_FEATURE_COUNT = 9;

	/**
	 * The meta object id for the '{@link org.thalweg.model.DrawingKind <em>Drawing Kind</em>}' enum.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.thalweg.model.DrawingKind
	 * @see org.thalweg.model.impl.SewerPackageImpl#getDrawingKind()
	 * @generated
	 */
	int DRAWING_KIND = 25;

	/**
	 * The meta object id for the '{@link org.thalweg.model.RepairKind <em>Repair Kind</em>}' enum.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.thalweg.model.RepairKind
	 * @see org.thalweg.model.impl.SewerPackageImpl#getRepairKind()
	 * @generated
	 */
	int REPAIR_KIND = 26;

	/**
	 * The meta object id for the '{@link org.thalweg.model.LoadKind <em>Load Kind</em>}' enum.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.thalweg.model.LoadKind
	 * @see org.thalweg.model.impl.SewerPackageImpl#getLoadKind()
	 * @generated
	 */
	int LOAD_KIND = 27;

	/**
	 * The meta object id for the '{@link org.thalweg.model.ManholeKind <em>Manhole Kind</em>}' enum.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.thalweg.model.ManholeKind
	 * @see org.thalweg.model.impl.SewerPackageImpl#getManholeKind()
	 * @generated
	 */
	int MANHOLE_KIND = 28;

	/**
	 * The meta object id for the '<em>Geometry</em>' data type.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.locationtech.jts.geom.Geometry
	 * @see org.thalweg.model.impl.SewerPackageImpl#getGeometry()
	 * @generated
	 */
	int GEOMETRY = 29;

	/**
	 * The meta object id for the '<em>Heights</em>' data type.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.thalweg.model.impl.SewerPackageImpl#getHeights()
	 * @generated
	 */
	int HEIGHTS = 30;

	/**
	 * The meta object id for the '<em>Indices</em>' data type.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.thalweg.model.impl.SewerPackageImpl#getIndices()
	 * @generated
	 */
	int INDICES = 31;


	/**
	 * Returns the meta object for class '{@link org.thalweg.model.Site <em>Site</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Site</em>'.
	 * @see org.thalweg.model.Site
	 * @generated
	 */
	EClass getSite();

	/**
	 * Returns the meta object for the attribute '{@link org.thalweg.model.Site#getFormatVersion <em>Format Version</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Format Version</em>'.
	 * @see org.thalweg.model.Site#getFormatVersion()
	 * @see #getSite()
	 * @generated
	 */
	EAttribute getSite_FormatVersion();

	/**
	 * Returns the meta object for the attribute '{@link org.thalweg.model.Site#getName <em>Name</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Name</em>'.
	 * @see org.thalweg.model.Site#getName()
	 * @see #getSite()
	 * @generated
	 */
	EAttribute getSite_Name();

	/**
	 * Returns the meta object for the attribute '{@link org.thalweg.model.Site#getCrs <em>Crs</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Crs</em>'.
	 * @see org.thalweg.model.Site#getCrs()
	 * @see #getSite()
	 * @generated
	 */
	EAttribute getSite_Crs();

	/**
	 * Returns the meta object for the attribute '{@link org.thalweg.model.Site#getSourceCrs <em>Source Crs</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Source Crs</em>'.
	 * @see org.thalweg.model.Site#getSourceCrs()
	 * @see #getSite()
	 * @generated
	 */
	EAttribute getSite_SourceCrs();

	/**
	 * Returns the meta object for the attribute '{@link org.thalweg.model.Site#getSourceUnit <em>Source Unit</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Source Unit</em>'.
	 * @see org.thalweg.model.Site#getSourceUnit()
	 * @see #getSite()
	 * @generated
	 */
	EAttribute getSite_SourceUnit();

	/**
	 * Returns the meta object for the containment reference '{@link org.thalweg.model.Site#getDrawing <em>Drawing</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference '<em>Drawing</em>'.
	 * @see org.thalweg.model.Site#getDrawing()
	 * @see #getSite()
	 * @generated
	 */
	EReference getSite_Drawing();

	/**
	 * Returns the meta object for the containment reference '{@link org.thalweg.model.Site#getNeighborhood <em>Neighborhood</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference '<em>Neighborhood</em>'.
	 * @see org.thalweg.model.Site#getNeighborhood()
	 * @see #getSite()
	 * @generated
	 */
	EReference getSite_Neighborhood();

	/**
	 * Returns the meta object for the containment reference '{@link org.thalweg.model.Site#getTerrain <em>Terrain</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference '<em>Terrain</em>'.
	 * @see org.thalweg.model.Site#getTerrain()
	 * @see #getSite()
	 * @generated
	 */
	EReference getSite_Terrain();

	/**
	 * Returns the meta object for the containment reference list '{@link org.thalweg.model.Site#getObstacles <em>Obstacles</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Obstacles</em>'.
	 * @see org.thalweg.model.Site#getObstacles()
	 * @see #getSite()
	 * @generated
	 */
	EReference getSite_Obstacles();

	/**
	 * Returns the meta object for the containment reference list '{@link org.thalweg.model.Site#getLoads <em>Loads</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Loads</em>'.
	 * @see org.thalweg.model.Site#getLoads()
	 * @see #getSite()
	 * @generated
	 */
	EReference getSite_Loads();

	/**
	 * Returns the meta object for the containment reference list '{@link org.thalweg.model.Site#getAlternatives <em>Alternatives</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Alternatives</em>'.
	 * @see org.thalweg.model.Site#getAlternatives()
	 * @see #getSite()
	 * @generated
	 */
	EReference getSite_Alternatives();

	/**
	 * Returns the meta object for the reference '{@link org.thalweg.model.Site#getBaseline <em>Baseline</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the reference '<em>Baseline</em>'.
	 * @see org.thalweg.model.Site#getBaseline()
	 * @see #getSite()
	 * @generated
	 */
	EReference getSite_Baseline();

	/**
	 * Returns the meta object for class '{@link org.thalweg.model.StreetDrawing <em>Street Drawing</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Street Drawing</em>'.
	 * @see org.thalweg.model.StreetDrawing
	 * @generated
	 */
	EClass getStreetDrawing();

	/**
	 * Returns the meta object for the attribute '{@link org.thalweg.model.StreetDrawing#getSource <em>Source</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Source</em>'.
	 * @see org.thalweg.model.StreetDrawing#getSource()
	 * @see #getStreetDrawing()
	 * @generated
	 */
	EAttribute getStreetDrawing_Source();

	/**
	 * Returns the meta object for the attribute '{@link org.thalweg.model.StreetDrawing#getKind <em>Kind</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Kind</em>'.
	 * @see org.thalweg.model.StreetDrawing#getKind()
	 * @see #getStreetDrawing()
	 * @generated
	 */
	EAttribute getStreetDrawing_Kind();

	/**
	 * Returns the meta object for the attribute '{@link org.thalweg.model.StreetDrawing#getGeometry <em>Geometry</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Geometry</em>'.
	 * @see org.thalweg.model.StreetDrawing#getGeometry()
	 * @see #getStreetDrawing()
	 * @generated
	 */
	EAttribute getStreetDrawing_Geometry();

	/**
	 * Returns the meta object for the attribute '{@link org.thalweg.model.StreetDrawing#getRoadWidth <em>Road Width</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Road Width</em>'.
	 * @see org.thalweg.model.StreetDrawing#getRoadWidth()
	 * @see #getStreetDrawing()
	 * @generated
	 */
	EAttribute getStreetDrawing_RoadWidth();

	/**
	 * Returns the meta object for the attribute list '{@link org.thalweg.model.StreetDrawing#getLineWidths <em>Line Widths</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute list '<em>Line Widths</em>'.
	 * @see org.thalweg.model.StreetDrawing#getLineWidths()
	 * @see #getStreetDrawing()
	 * @generated
	 */
	EAttribute getStreetDrawing_LineWidths();

	/**
	 * Returns the meta object for class '{@link org.thalweg.model.Neighborhood <em>Neighborhood</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Neighborhood</em>'.
	 * @see org.thalweg.model.Neighborhood
	 * @generated
	 */
	EClass getNeighborhood();

	/**
	 * Returns the meta object for the attribute '{@link org.thalweg.model.Neighborhood#getCorridor <em>Corridor</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Corridor</em>'.
	 * @see org.thalweg.model.Neighborhood#getCorridor()
	 * @see #getNeighborhood()
	 * @generated
	 */
	EAttribute getNeighborhood_Corridor();

	/**
	 * Returns the meta object for the containment reference list '{@link org.thalweg.model.Neighborhood#getIntersections <em>Intersections</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Intersections</em>'.
	 * @see org.thalweg.model.Neighborhood#getIntersections()
	 * @see #getNeighborhood()
	 * @generated
	 */
	EReference getNeighborhood_Intersections();

	/**
	 * Returns the meta object for the containment reference list '{@link org.thalweg.model.Neighborhood#getRoads <em>Roads</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Roads</em>'.
	 * @see org.thalweg.model.Neighborhood#getRoads()
	 * @see #getNeighborhood()
	 * @generated
	 */
	EReference getNeighborhood_Roads();

	/**
	 * Returns the meta object for the containment reference list '{@link org.thalweg.model.Neighborhood#getRepairs <em>Repairs</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Repairs</em>'.
	 * @see org.thalweg.model.Neighborhood#getRepairs()
	 * @see #getNeighborhood()
	 * @generated
	 */
	EReference getNeighborhood_Repairs();

	/**
	 * Returns the meta object for class '{@link org.thalweg.model.Identified <em>Identified</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Identified</em>'.
	 * @see org.thalweg.model.Identified
	 * @generated
	 */
	EClass getIdentified();

	/**
	 * Returns the meta object for the attribute '{@link org.thalweg.model.Identified#getId <em>Id</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Id</em>'.
	 * @see org.thalweg.model.Identified#getId()
	 * @see #getIdentified()
	 * @generated
	 */
	EAttribute getIdentified_Id();

	/**
	 * Returns the meta object for class '{@link org.thalweg.model.Intersection <em>Intersection</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Intersection</em>'.
	 * @see org.thalweg.model.Intersection
	 * @generated
	 */
	EClass getIntersection();

	/**
	 * Returns the meta object for the attribute '{@link org.thalweg.model.Intersection#getX <em>X</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>X</em>'.
	 * @see org.thalweg.model.Intersection#getX()
	 * @see #getIntersection()
	 * @generated
	 */
	EAttribute getIntersection_X();

	/**
	 * Returns the meta object for the attribute '{@link org.thalweg.model.Intersection#getY <em>Y</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Y</em>'.
	 * @see org.thalweg.model.Intersection#getY()
	 * @see #getIntersection()
	 * @generated
	 */
	EAttribute getIntersection_Y();

	/**
	 * Returns the meta object for the attribute '{@link org.thalweg.model.Intersection#getRadius <em>Radius</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Radius</em>'.
	 * @see org.thalweg.model.Intersection#getRadius()
	 * @see #getIntersection()
	 * @generated
	 */
	EAttribute getIntersection_Radius();

	/**
	 * Returns the meta object for class '{@link org.thalweg.model.Road <em>Road</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Road</em>'.
	 * @see org.thalweg.model.Road
	 * @generated
	 */
	EClass getRoad();

	/**
	 * Returns the meta object for the reference '{@link org.thalweg.model.Road#getFrom <em>From</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the reference '<em>From</em>'.
	 * @see org.thalweg.model.Road#getFrom()
	 * @see #getRoad()
	 * @generated
	 */
	EReference getRoad_From();

	/**
	 * Returns the meta object for the reference '{@link org.thalweg.model.Road#getTo <em>To</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the reference '<em>To</em>'.
	 * @see org.thalweg.model.Road#getTo()
	 * @see #getRoad()
	 * @generated
	 */
	EReference getRoad_To();

	/**
	 * Returns the meta object for the attribute '{@link org.thalweg.model.Road#getCentreline <em>Centreline</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Centreline</em>'.
	 * @see org.thalweg.model.Road#getCentreline()
	 * @see #getRoad()
	 * @generated
	 */
	EAttribute getRoad_Centreline();

	/**
	 * Returns the meta object for class '{@link org.thalweg.model.Repair <em>Repair</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Repair</em>'.
	 * @see org.thalweg.model.Repair
	 * @generated
	 */
	EClass getRepair();

	/**
	 * Returns the meta object for the attribute '{@link org.thalweg.model.Repair#getKind <em>Kind</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Kind</em>'.
	 * @see org.thalweg.model.Repair#getKind()
	 * @see #getRepair()
	 * @generated
	 */
	EAttribute getRepair_Kind();

	/**
	 * Returns the meta object for the attribute '{@link org.thalweg.model.Repair#getGeometry <em>Geometry</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Geometry</em>'.
	 * @see org.thalweg.model.Repair#getGeometry()
	 * @see #getRepair()
	 * @generated
	 */
	EAttribute getRepair_Geometry();

	/**
	 * Returns the meta object for the attribute '{@link org.thalweg.model.Repair#getDescription <em>Description</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Description</em>'.
	 * @see org.thalweg.model.Repair#getDescription()
	 * @see #getRepair()
	 * @generated
	 */
	EAttribute getRepair_Description();

	/**
	 * Returns the meta object for class '{@link org.thalweg.model.Terrain <em>Terrain</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Terrain</em>'.
	 * @see org.thalweg.model.Terrain
	 * @generated
	 */
	EClass getTerrain();

	/**
	 * Returns the meta object for the attribute '{@link org.thalweg.model.Terrain#getSource <em>Source</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Source</em>'.
	 * @see org.thalweg.model.Terrain#getSource()
	 * @see #getTerrain()
	 * @generated
	 */
	EAttribute getTerrain_Source();

	/**
	 * Returns the meta object for class '{@link org.thalweg.model.LevelGround <em>Level Ground</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Level Ground</em>'.
	 * @see org.thalweg.model.LevelGround
	 * @generated
	 */
	EClass getLevelGround();

	/**
	 * Returns the meta object for the attribute '{@link org.thalweg.model.LevelGround#getLevel <em>Level</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Level</em>'.
	 * @see org.thalweg.model.LevelGround#getLevel()
	 * @see #getLevelGround()
	 * @generated
	 */
	EAttribute getLevelGround_Level();

	/**
	 * Returns the meta object for class '{@link org.thalweg.model.HeightGrid <em>Height Grid</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Height Grid</em>'.
	 * @see org.thalweg.model.HeightGrid
	 * @generated
	 */
	EClass getHeightGrid();

	/**
	 * Returns the meta object for the attribute '{@link org.thalweg.model.HeightGrid#getOriginX <em>Origin X</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Origin X</em>'.
	 * @see org.thalweg.model.HeightGrid#getOriginX()
	 * @see #getHeightGrid()
	 * @generated
	 */
	EAttribute getHeightGrid_OriginX();

	/**
	 * Returns the meta object for the attribute '{@link org.thalweg.model.HeightGrid#getOriginY <em>Origin Y</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Origin Y</em>'.
	 * @see org.thalweg.model.HeightGrid#getOriginY()
	 * @see #getHeightGrid()
	 * @generated
	 */
	EAttribute getHeightGrid_OriginY();

	/**
	 * Returns the meta object for the attribute '{@link org.thalweg.model.HeightGrid#getCellSize <em>Cell Size</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Cell Size</em>'.
	 * @see org.thalweg.model.HeightGrid#getCellSize()
	 * @see #getHeightGrid()
	 * @generated
	 */
	EAttribute getHeightGrid_CellSize();

	/**
	 * Returns the meta object for the attribute '{@link org.thalweg.model.HeightGrid#getColumns <em>Columns</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Columns</em>'.
	 * @see org.thalweg.model.HeightGrid#getColumns()
	 * @see #getHeightGrid()
	 * @generated
	 */
	EAttribute getHeightGrid_Columns();

	/**
	 * Returns the meta object for the attribute '{@link org.thalweg.model.HeightGrid#getRows <em>Rows</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Rows</em>'.
	 * @see org.thalweg.model.HeightGrid#getRows()
	 * @see #getHeightGrid()
	 * @generated
	 */
	EAttribute getHeightGrid_Rows();

	/**
	 * Returns the meta object for the attribute '{@link org.thalweg.model.HeightGrid#getHeights <em>Heights</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Heights</em>'.
	 * @see org.thalweg.model.HeightGrid#getHeights()
	 * @see #getHeightGrid()
	 * @generated
	 */
	EAttribute getHeightGrid_Heights();

	/**
	 * Returns the meta object for class '{@link org.thalweg.model.TinSurface <em>Tin Surface</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Tin Surface</em>'.
	 * @see org.thalweg.model.TinSurface
	 * @generated
	 */
	EClass getTinSurface();

	/**
	 * Returns the meta object for the attribute '{@link org.thalweg.model.TinSurface#getPoints <em>Points</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Points</em>'.
	 * @see org.thalweg.model.TinSurface#getPoints()
	 * @see #getTinSurface()
	 * @generated
	 */
	EAttribute getTinSurface_Points();

	/**
	 * Returns the meta object for the attribute '{@link org.thalweg.model.TinSurface#getCorners <em>Corners</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Corners</em>'.
	 * @see org.thalweg.model.TinSurface#getCorners()
	 * @see #getTinSurface()
	 * @generated
	 */
	EAttribute getTinSurface_Corners();

	/**
	 * Returns the meta object for class '{@link org.thalweg.model.SpotHeights <em>Spot Heights</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Spot Heights</em>'.
	 * @see org.thalweg.model.SpotHeights
	 * @generated
	 */
	EClass getSpotHeights();

	/**
	 * Returns the meta object for the attribute '{@link org.thalweg.model.SpotHeights#getPoints <em>Points</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Points</em>'.
	 * @see org.thalweg.model.SpotHeights#getPoints()
	 * @see #getSpotHeights()
	 * @generated
	 */
	EAttribute getSpotHeights_Points();

	/**
	 * Returns the meta object for class '{@link org.thalweg.model.Obstacle <em>Obstacle</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Obstacle</em>'.
	 * @see org.thalweg.model.Obstacle
	 * @generated
	 */
	EClass getObstacle();

	/**
	 * Returns the meta object for the attribute '{@link org.thalweg.model.Obstacle#getName <em>Name</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Name</em>'.
	 * @see org.thalweg.model.Obstacle#getName()
	 * @see #getObstacle()
	 * @generated
	 */
	EAttribute getObstacle_Name();

	/**
	 * Returns the meta object for the attribute '{@link org.thalweg.model.Obstacle#getSource <em>Source</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Source</em>'.
	 * @see org.thalweg.model.Obstacle#getSource()
	 * @see #getObstacle()
	 * @generated
	 */
	EAttribute getObstacle_Source();

	/**
	 * Returns the meta object for the attribute '{@link org.thalweg.model.Obstacle#getGeometry <em>Geometry</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Geometry</em>'.
	 * @see org.thalweg.model.Obstacle#getGeometry()
	 * @see #getObstacle()
	 * @generated
	 */
	EAttribute getObstacle_Geometry();

	/**
	 * Returns the meta object for class '{@link org.thalweg.model.Utility <em>Utility</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Utility</em>'.
	 * @see org.thalweg.model.Utility
	 * @generated
	 */
	EClass getUtility();

	/**
	 * Returns the meta object for the attribute '{@link org.thalweg.model.Utility#getDiameter <em>Diameter</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Diameter</em>'.
	 * @see org.thalweg.model.Utility#getDiameter()
	 * @see #getUtility()
	 * @generated
	 */
	EAttribute getUtility_Diameter();

	/**
	 * Returns the meta object for the attribute '{@link org.thalweg.model.Utility#getCover <em>Cover</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Cover</em>'.
	 * @see org.thalweg.model.Utility#getCover()
	 * @see #getUtility()
	 * @generated
	 */
	EAttribute getUtility_Cover();

	/**
	 * Returns the meta object for class '{@link org.thalweg.model.NoDigArea <em>No Dig Area</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>No Dig Area</em>'.
	 * @see org.thalweg.model.NoDigArea
	 * @generated
	 */
	EClass getNoDigArea();

	/**
	 * Returns the meta object for class '{@link org.thalweg.model.LoadLayer <em>Load Layer</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Load Layer</em>'.
	 * @see org.thalweg.model.LoadLayer
	 * @generated
	 */
	EClass getLoadLayer();

	/**
	 * Returns the meta object for the attribute '{@link org.thalweg.model.LoadLayer#getSource <em>Source</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Source</em>'.
	 * @see org.thalweg.model.LoadLayer#getSource()
	 * @see #getLoadLayer()
	 * @generated
	 */
	EAttribute getLoadLayer_Source();

	/**
	 * Returns the meta object for the attribute '{@link org.thalweg.model.LoadLayer#getKind <em>Kind</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Kind</em>'.
	 * @see org.thalweg.model.LoadLayer#getKind()
	 * @see #getLoadLayer()
	 * @generated
	 */
	EAttribute getLoadLayer_Kind();

	/**
	 * Returns the meta object for the attribute '{@link org.thalweg.model.LoadLayer#getPlaces <em>Places</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Places</em>'.
	 * @see org.thalweg.model.LoadLayer#getPlaces()
	 * @see #getLoadLayer()
	 * @generated
	 */
	EAttribute getLoadLayer_Places();

	/**
	 * Returns the meta object for the attribute '{@link org.thalweg.model.LoadLayer#getAmounts <em>Amounts</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Amounts</em>'.
	 * @see org.thalweg.model.LoadLayer#getAmounts()
	 * @see #getLoadLayer()
	 * @generated
	 */
	EAttribute getLoadLayer_Amounts();

	/**
	 * Returns the meta object for class '{@link org.thalweg.model.Alternative <em>Alternative</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Alternative</em>'.
	 * @see org.thalweg.model.Alternative
	 * @generated
	 */
	EClass getAlternative();

	/**
	 * Returns the meta object for the attribute '{@link org.thalweg.model.Alternative#getName <em>Name</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Name</em>'.
	 * @see org.thalweg.model.Alternative#getName()
	 * @see #getAlternative()
	 * @generated
	 */
	EAttribute getAlternative_Name();

	/**
	 * Returns the meta object for the attribute '{@link org.thalweg.model.Alternative#getNotes <em>Notes</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Notes</em>'.
	 * @see org.thalweg.model.Alternative#getNotes()
	 * @see #getAlternative()
	 * @generated
	 */
	EAttribute getAlternative_Notes();

	/**
	 * Returns the meta object for the attribute '{@link org.thalweg.model.Alternative#getRules <em>Rules</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Rules</em>'.
	 * @see org.thalweg.model.Alternative#getRules()
	 * @see #getAlternative()
	 * @generated
	 */
	EAttribute getAlternative_Rules();

	/**
	 * Returns the meta object for the attribute '{@link org.thalweg.model.Alternative#getRuleText <em>Rule Text</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Rule Text</em>'.
	 * @see org.thalweg.model.Alternative#getRuleText()
	 * @see #getAlternative()
	 * @generated
	 */
	EAttribute getAlternative_RuleText();

	/**
	 * Returns the meta object for the map '{@link org.thalweg.model.Alternative#getTemplates <em>Templates</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the map '<em>Templates</em>'.
	 * @see org.thalweg.model.Alternative#getTemplates()
	 * @see #getAlternative()
	 * @generated
	 */
	EReference getAlternative_Templates();

	/**
	 * Returns the meta object for the map '{@link org.thalweg.model.Alternative#getSettings <em>Settings</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the map '<em>Settings</em>'.
	 * @see org.thalweg.model.Alternative#getSettings()
	 * @see #getAlternative()
	 * @generated
	 */
	EReference getAlternative_Settings();

	/**
	 * Returns the meta object for the attribute '{@link org.thalweg.model.Alternative#isEdited <em>Edited</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Edited</em>'.
	 * @see org.thalweg.model.Alternative#isEdited()
	 * @see #getAlternative()
	 * @generated
	 */
	EAttribute getAlternative_Edited();

	/**
	 * Returns the meta object for the attribute '{@link org.thalweg.model.Alternative#getAround <em>Around</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Around</em>'.
	 * @see org.thalweg.model.Alternative#getAround()
	 * @see #getAlternative()
	 * @generated
	 */
	EAttribute getAlternative_Around();

	/**
	 * Returns the meta object for the containment reference '{@link org.thalweg.model.Alternative#getLayout <em>Layout</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference '<em>Layout</em>'.
	 * @see org.thalweg.model.Alternative#getLayout()
	 * @see #getAlternative()
	 * @generated
	 */
	EReference getAlternative_Layout();

	/**
	 * Returns the meta object for the containment reference '{@link org.thalweg.model.Alternative#getDesign <em>Design</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference '<em>Design</em>'.
	 * @see org.thalweg.model.Alternative#getDesign()
	 * @see #getAlternative()
	 * @generated
	 */
	EReference getAlternative_Design();

	/**
	 * Returns the meta object for class '{@link java.util.Map.Entry <em>Setting</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Setting</em>'.
	 * @see java.util.Map.Entry
	 * @model keyDataType="org.eclipse.emf.ecore.EString"
	 *        valueDataType="org.eclipse.emf.ecore.EString"
	 * @generated
	 */
	EClass getSetting();

	/**
	 * Returns the meta object for the attribute '{@link java.util.Map.Entry <em>Key</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Key</em>'.
	 * @see java.util.Map.Entry
	 * @see #getSetting()
	 * @generated
	 */
	EAttribute getSetting_Key();

	/**
	 * Returns the meta object for the attribute '{@link java.util.Map.Entry <em>Value</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Value</em>'.
	 * @see java.util.Map.Entry
	 * @see #getSetting()
	 * @generated
	 */
	EAttribute getSetting_Value();

	/**
	 * Returns the meta object for class '{@link org.thalweg.model.Layout <em>Layout</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Layout</em>'.
	 * @see org.thalweg.model.Layout
	 * @generated
	 */
	EClass getLayout();

	/**
	 * Returns the meta object for the containment reference list '{@link org.thalweg.model.Layout#getManholes <em>Manholes</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Manholes</em>'.
	 * @see org.thalweg.model.Layout#getManholes()
	 * @see #getLayout()
	 * @generated
	 */
	EReference getLayout_Manholes();

	/**
	 * Returns the meta object for the containment reference list '{@link org.thalweg.model.Layout#getPipes <em>Pipes</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Pipes</em>'.
	 * @see org.thalweg.model.Layout#getPipes()
	 * @see #getLayout()
	 * @generated
	 */
	EReference getLayout_Pipes();

	/**
	 * Returns the meta object for the containment reference list '{@link org.thalweg.model.Layout#getCuts <em>Cuts</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Cuts</em>'.
	 * @see org.thalweg.model.Layout#getCuts()
	 * @see #getLayout()
	 * @generated
	 */
	EReference getLayout_Cuts();

	/**
	 * Returns the meta object for the containment reference list '{@link org.thalweg.model.Layout#getUnserved <em>Unserved</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Unserved</em>'.
	 * @see org.thalweg.model.Layout#getUnserved()
	 * @see #getLayout()
	 * @generated
	 */
	EReference getLayout_Unserved();

	/**
	 * Returns the meta object for class '{@link org.thalweg.model.Manhole <em>Manhole</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Manhole</em>'.
	 * @see org.thalweg.model.Manhole
	 * @generated
	 */
	EClass getManhole();

	/**
	 * Returns the meta object for the attribute '{@link org.thalweg.model.Manhole#getKind <em>Kind</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Kind</em>'.
	 * @see org.thalweg.model.Manhole#getKind()
	 * @see #getManhole()
	 * @generated
	 */
	EAttribute getManhole_Kind();

	/**
	 * Returns the meta object for the attribute '{@link org.thalweg.model.Manhole#getX <em>X</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>X</em>'.
	 * @see org.thalweg.model.Manhole#getX()
	 * @see #getManhole()
	 * @generated
	 */
	EAttribute getManhole_X();

	/**
	 * Returns the meta object for the attribute '{@link org.thalweg.model.Manhole#getY <em>Y</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Y</em>'.
	 * @see org.thalweg.model.Manhole#getY()
	 * @see #getManhole()
	 * @generated
	 */
	EAttribute getManhole_Y();

	/**
	 * Returns the meta object for the attribute '{@link org.thalweg.model.Manhole#getGround <em>Ground</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Ground</em>'.
	 * @see org.thalweg.model.Manhole#getGround()
	 * @see #getManhole()
	 * @generated
	 */
	EAttribute getManhole_Ground();

	/**
	 * Returns the meta object for the attribute '{@link org.thalweg.model.Manhole#isLocked <em>Locked</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Locked</em>'.
	 * @see org.thalweg.model.Manhole#isLocked()
	 * @see #getManhole()
	 * @generated
	 */
	EAttribute getManhole_Locked();

	/**
	 * Returns the meta object for the attribute '{@link org.thalweg.model.Manhole#isExisting <em>Existing</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Existing</em>'.
	 * @see org.thalweg.model.Manhole#isExisting()
	 * @see #getManhole()
	 * @generated
	 */
	EAttribute getManhole_Existing();

	/**
	 * Returns the meta object for the attribute '{@link org.thalweg.model.Manhole#getInflow <em>Inflow</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Inflow</em>'.
	 * @see org.thalweg.model.Manhole#getInflow()
	 * @see #getManhole()
	 * @generated
	 */
	EAttribute getManhole_Inflow();

	/**
	 * Returns the meta object for the attribute '{@link org.thalweg.model.Manhole#isExistingPumps <em>Existing Pumps</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Existing Pumps</em>'.
	 * @see org.thalweg.model.Manhole#isExistingPumps()
	 * @see #getManhole()
	 * @generated
	 */
	EAttribute getManhole_ExistingPumps();

	/**
	 * Returns the meta object for the attribute '{@link org.thalweg.model.Manhole#getFixedInvert <em>Fixed Invert</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Fixed Invert</em>'.
	 * @see org.thalweg.model.Manhole#getFixedInvert()
	 * @see #getManhole()
	 * @generated
	 */
	EAttribute getManhole_FixedInvert();

	/**
	 * Returns the meta object for the attribute '{@link org.thalweg.model.Manhole#getLowestInvert <em>Lowest Invert</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Lowest Invert</em>'.
	 * @see org.thalweg.model.Manhole#getLowestInvert()
	 * @see #getManhole()
	 * @generated
	 */
	EAttribute getManhole_LowestInvert();

	/**
	 * Returns the meta object for class '{@link org.thalweg.model.Pipe <em>Pipe</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Pipe</em>'.
	 * @see org.thalweg.model.Pipe
	 * @generated
	 */
	EClass getPipe();

	/**
	 * Returns the meta object for the reference '{@link org.thalweg.model.Pipe#getFrom <em>From</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the reference '<em>From</em>'.
	 * @see org.thalweg.model.Pipe#getFrom()
	 * @see #getPipe()
	 * @generated
	 */
	EReference getPipe_From();

	/**
	 * Returns the meta object for the reference '{@link org.thalweg.model.Pipe#getTo <em>To</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the reference '<em>To</em>'.
	 * @see org.thalweg.model.Pipe#getTo()
	 * @see #getPipe()
	 * @generated
	 */
	EReference getPipe_To();

	/**
	 * Returns the meta object for the attribute '{@link org.thalweg.model.Pipe#getBulge <em>Bulge</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Bulge</em>'.
	 * @see org.thalweg.model.Pipe#getBulge()
	 * @see #getPipe()
	 * @generated
	 */
	EAttribute getPipe_Bulge();

	/**
	 * Returns the meta object for the attribute '{@link org.thalweg.model.Pipe#isExistingForceMain <em>Existing Force Main</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Existing Force Main</em>'.
	 * @see org.thalweg.model.Pipe#isExistingForceMain()
	 * @see #getPipe()
	 * @generated
	 */
	EAttribute getPipe_ExistingForceMain();

	/**
	 * Returns the meta object for the attribute '{@link org.thalweg.model.Pipe#isPreloaded <em>Preloaded</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Preloaded</em>'.
	 * @see org.thalweg.model.Pipe#isPreloaded()
	 * @see #getPipe()
	 * @generated
	 */
	EAttribute getPipe_Preloaded();

	/**
	 * Returns the meta object for the attribute '{@link org.thalweg.model.Pipe#isOutlet <em>Outlet</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Outlet</em>'.
	 * @see org.thalweg.model.Pipe#isOutlet()
	 * @see #getPipe()
	 * @generated
	 */
	EAttribute getPipe_Outlet();

	/**
	 * Returns the meta object for the attribute '{@link org.thalweg.model.Pipe#isExisting <em>Existing</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Existing</em>'.
	 * @see org.thalweg.model.Pipe#isExisting()
	 * @see #getPipe()
	 * @generated
	 */
	EAttribute getPipe_Existing();

	/**
	 * Returns the meta object for the attribute '{@link org.thalweg.model.Pipe#getLockedDiameter <em>Locked Diameter</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Locked Diameter</em>'.
	 * @see org.thalweg.model.Pipe#getLockedDiameter()
	 * @see #getPipe()
	 * @generated
	 */
	EAttribute getPipe_LockedDiameter();

	/**
	 * Returns the meta object for the attribute '{@link org.thalweg.model.Pipe#getLockedInvertUp <em>Locked Invert Up</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Locked Invert Up</em>'.
	 * @see org.thalweg.model.Pipe#getLockedInvertUp()
	 * @see #getPipe()
	 * @generated
	 */
	EAttribute getPipe_LockedInvertUp();

	/**
	 * Returns the meta object for the attribute '{@link org.thalweg.model.Pipe#getLockedInvertDown <em>Locked Invert Down</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Locked Invert Down</em>'.
	 * @see org.thalweg.model.Pipe#getLockedInvertDown()
	 * @see #getPipe()
	 * @generated
	 */
	EAttribute getPipe_LockedInvertDown();

	/**
	 * Returns the meta object for class '{@link org.thalweg.model.Cut <em>Cut</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Cut</em>'.
	 * @see org.thalweg.model.Cut
	 * @generated
	 */
	EClass getCut();

	/**
	 * Returns the meta object for the reference '{@link org.thalweg.model.Cut#getHead <em>Head</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the reference '<em>Head</em>'.
	 * @see org.thalweg.model.Cut#getHead()
	 * @see #getCut()
	 * @generated
	 */
	EReference getCut_Head();

	/**
	 * Returns the meta object for the reference '{@link org.thalweg.model.Cut#getAcross <em>Across</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the reference '<em>Across</em>'.
	 * @see org.thalweg.model.Cut#getAcross()
	 * @see #getCut()
	 * @generated
	 */
	EReference getCut_Across();

	/**
	 * Returns the meta object for class '{@link org.thalweg.model.UnservedStreet <em>Unserved Street</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Unserved Street</em>'.
	 * @see org.thalweg.model.UnservedStreet
	 * @generated
	 */
	EClass getUnservedStreet();

	/**
	 * Returns the meta object for the attribute '{@link org.thalweg.model.UnservedStreet#getRoad <em>Road</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Road</em>'.
	 * @see org.thalweg.model.UnservedStreet#getRoad()
	 * @see #getUnservedStreet()
	 * @generated
	 */
	EAttribute getUnservedStreet_Road();

	/**
	 * Returns the meta object for the attribute '{@link org.thalweg.model.UnservedStreet#getCentreline <em>Centreline</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Centreline</em>'.
	 * @see org.thalweg.model.UnservedStreet#getCentreline()
	 * @see #getUnservedStreet()
	 * @generated
	 */
	EAttribute getUnservedStreet_Centreline();

	/**
	 * Returns the meta object for class '{@link org.thalweg.model.Design <em>Design</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Design</em>'.
	 * @see org.thalweg.model.Design
	 * @generated
	 */
	EClass getDesign();

	/**
	 * Returns the meta object for the attribute '{@link org.thalweg.model.Design#isStale <em>Stale</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Stale</em>'.
	 * @see org.thalweg.model.Design#isStale()
	 * @see #getDesign()
	 * @generated
	 */
	EAttribute getDesign_Stale();

	/**
	 * Returns the meta object for the attribute '{@link org.thalweg.model.Design#getCost <em>Cost</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Cost</em>'.
	 * @see org.thalweg.model.Design#getCost()
	 * @see #getDesign()
	 * @generated
	 */
	EAttribute getDesign_Cost();

	/**
	 * Returns the meta object for the containment reference list '{@link org.thalweg.model.Design#getPipes <em>Pipes</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Pipes</em>'.
	 * @see org.thalweg.model.Design#getPipes()
	 * @see #getDesign()
	 * @generated
	 */
	EReference getDesign_Pipes();

	/**
	 * Returns the meta object for the reference list '{@link org.thalweg.model.Design#getLiftStations <em>Lift Stations</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the reference list '<em>Lift Stations</em>'.
	 * @see org.thalweg.model.Design#getLiftStations()
	 * @see #getDesign()
	 * @generated
	 */
	EReference getDesign_LiftStations();

	/**
	 * Returns the meta object for the attribute '{@link org.thalweg.model.Design#getUpkeep <em>Upkeep</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Upkeep</em>'.
	 * @see org.thalweg.model.Design#getUpkeep()
	 * @see #getDesign()
	 * @generated
	 */
	EAttribute getDesign_Upkeep();

	/**
	 * Returns the meta object for class '{@link org.thalweg.model.PipeDesign <em>Pipe Design</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Pipe Design</em>'.
	 * @see org.thalweg.model.PipeDesign
	 * @generated
	 */
	EClass getPipeDesign();

	/**
	 * Returns the meta object for the reference '{@link org.thalweg.model.PipeDesign#getPipe <em>Pipe</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the reference '<em>Pipe</em>'.
	 * @see org.thalweg.model.PipeDesign#getPipe()
	 * @see #getPipeDesign()
	 * @generated
	 */
	EReference getPipeDesign_Pipe();

	/**
	 * Returns the meta object for the attribute '{@link org.thalweg.model.PipeDesign#getDiameter <em>Diameter</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Diameter</em>'.
	 * @see org.thalweg.model.PipeDesign#getDiameter()
	 * @see #getPipeDesign()
	 * @generated
	 */
	EAttribute getPipeDesign_Diameter();

	/**
	 * Returns the meta object for the attribute '{@link org.thalweg.model.PipeDesign#getInvertUp <em>Invert Up</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Invert Up</em>'.
	 * @see org.thalweg.model.PipeDesign#getInvertUp()
	 * @see #getPipeDesign()
	 * @generated
	 */
	EAttribute getPipeDesign_InvertUp();

	/**
	 * Returns the meta object for the attribute '{@link org.thalweg.model.PipeDesign#getInvertDown <em>Invert Down</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Invert Down</em>'.
	 * @see org.thalweg.model.PipeDesign#getInvertDown()
	 * @see #getPipeDesign()
	 * @generated
	 */
	EAttribute getPipeDesign_InvertDown();

	/**
	 * Returns the meta object for the attribute '{@link org.thalweg.model.PipeDesign#getFlow <em>Flow</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Flow</em>'.
	 * @see org.thalweg.model.PipeDesign#getFlow()
	 * @see #getPipeDesign()
	 * @generated
	 */
	EAttribute getPipeDesign_Flow();

	/**
	 * Returns the meta object for the attribute '{@link org.thalweg.model.PipeDesign#getVelocity <em>Velocity</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Velocity</em>'.
	 * @see org.thalweg.model.PipeDesign#getVelocity()
	 * @see #getPipeDesign()
	 * @generated
	 */
	EAttribute getPipeDesign_Velocity();

	/**
	 * Returns the meta object for the attribute '{@link org.thalweg.model.PipeDesign#getFilling <em>Filling</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Filling</em>'.
	 * @see org.thalweg.model.PipeDesign#getFilling()
	 * @see #getPipeDesign()
	 * @generated
	 */
	EAttribute getPipeDesign_Filling();

	/**
	 * Returns the meta object for the attribute '{@link org.thalweg.model.PipeDesign#getCost <em>Cost</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Cost</em>'.
	 * @see org.thalweg.model.PipeDesign#getCost()
	 * @see #getPipeDesign()
	 * @generated
	 */
	EAttribute getPipeDesign_Cost();

	/**
	 * Returns the meta object for the attribute '{@link org.thalweg.model.PipeDesign#isForceMain <em>Force Main</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Force Main</em>'.
	 * @see org.thalweg.model.PipeDesign#isForceMain()
	 * @see #getPipeDesign()
	 * @generated
	 */
	EAttribute getPipeDesign_ForceMain();

	/**
	 * Returns the meta object for enum '{@link org.thalweg.model.DrawingKind <em>Drawing Kind</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for enum '<em>Drawing Kind</em>'.
	 * @see org.thalweg.model.DrawingKind
	 * @generated
	 */
	EEnum getDrawingKind();

	/**
	 * Returns the meta object for enum '{@link org.thalweg.model.RepairKind <em>Repair Kind</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for enum '<em>Repair Kind</em>'.
	 * @see org.thalweg.model.RepairKind
	 * @generated
	 */
	EEnum getRepairKind();

	/**
	 * Returns the meta object for enum '{@link org.thalweg.model.LoadKind <em>Load Kind</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for enum '<em>Load Kind</em>'.
	 * @see org.thalweg.model.LoadKind
	 * @generated
	 */
	EEnum getLoadKind();

	/**
	 * Returns the meta object for enum '{@link org.thalweg.model.ManholeKind <em>Manhole Kind</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for enum '<em>Manhole Kind</em>'.
	 * @see org.thalweg.model.ManholeKind
	 * @generated
	 */
	EEnum getManholeKind();

	/**
	 * Returns the meta object for data type '{@link org.locationtech.jts.geom.Geometry <em>Geometry</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
     * <!-- begin-model-doc -->
     * A JTS geometry, saved as well-known text. Never change one in place.
     * <!-- end-model-doc -->
	 * @return the meta object for data type '<em>Geometry</em>'.
	 * @see org.locationtech.jts.geom.Geometry
	 * @model instanceClass="org.locationtech.jts.geom.Geometry"
	 * @generated
	 */
	EDataType getGeometry();

	/**
	 * Returns the meta object for data type '<em>Heights</em>'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
     * <!-- begin-model-doc -->
     * Numbers, saved with spaces between them. Never change them in place.
     * <!-- end-model-doc -->
	 * @return the meta object for data type '<em>Heights</em>'.
	 * @model instanceClass="double[]"
	 * @generated
	 */
	EDataType getHeights();

	/**
	 * Returns the meta object for data type '<em>Indices</em>'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
     * <!-- begin-model-doc -->
     * Whole numbers, saved with spaces between them. Never change them in place.
     * <!-- end-model-doc -->
	 * @return the meta object for data type '<em>Indices</em>'.
	 * @model instanceClass="int[]"
	 * @generated
	 */
	EDataType getIndices();

	/**
	 * Returns the factory that creates the instances of the model.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the factory that creates the instances of the model.
	 * @generated
	 */
	SewerFactory getSewerFactory();

	/**
	 * <!-- begin-user-doc -->
	 * Defines literals for the meta objects that represent
	 * <ul>
	 *   <li>each class,</li>
	 *   <li>each feature of each class,</li>
	 *   <li>each enum,</li>
	 *   <li>and each data type</li>
	 * </ul>
	 * <!-- end-user-doc -->
	 * @generated
	 */
	interface Literals {
		/**
		 * The meta object literal for the '{@link org.thalweg.model.impl.SiteImpl <em>Site</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.thalweg.model.impl.SiteImpl
		 * @see org.thalweg.model.impl.SewerPackageImpl#getSite()
		 * @generated
		 */
		EClass SITE = eINSTANCE.getSite();

		/**
		 * The meta object literal for the '<em><b>Format Version</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute SITE__FORMAT_VERSION = eINSTANCE.getSite_FormatVersion();

		/**
		 * The meta object literal for the '<em><b>Name</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute SITE__NAME = eINSTANCE.getSite_Name();

		/**
		 * The meta object literal for the '<em><b>Crs</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute SITE__CRS = eINSTANCE.getSite_Crs();

		/**
		 * The meta object literal for the '<em><b>Source Crs</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute SITE__SOURCE_CRS = eINSTANCE.getSite_SourceCrs();

		/**
		 * The meta object literal for the '<em><b>Source Unit</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute SITE__SOURCE_UNIT = eINSTANCE.getSite_SourceUnit();

		/**
		 * The meta object literal for the '<em><b>Drawing</b></em>' containment reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference SITE__DRAWING = eINSTANCE.getSite_Drawing();

		/**
		 * The meta object literal for the '<em><b>Neighborhood</b></em>' containment reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference SITE__NEIGHBORHOOD = eINSTANCE.getSite_Neighborhood();

		/**
		 * The meta object literal for the '<em><b>Terrain</b></em>' containment reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference SITE__TERRAIN = eINSTANCE.getSite_Terrain();

		/**
		 * The meta object literal for the '<em><b>Obstacles</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference SITE__OBSTACLES = eINSTANCE.getSite_Obstacles();

		/**
		 * The meta object literal for the '<em><b>Loads</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference SITE__LOADS = eINSTANCE.getSite_Loads();

		/**
		 * The meta object literal for the '<em><b>Alternatives</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference SITE__ALTERNATIVES = eINSTANCE.getSite_Alternatives();

		/**
		 * The meta object literal for the '<em><b>Baseline</b></em>' reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference SITE__BASELINE = eINSTANCE.getSite_Baseline();

		/**
		 * The meta object literal for the '{@link org.thalweg.model.impl.StreetDrawingImpl <em>Street Drawing</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.thalweg.model.impl.StreetDrawingImpl
		 * @see org.thalweg.model.impl.SewerPackageImpl#getStreetDrawing()
		 * @generated
		 */
		EClass STREET_DRAWING = eINSTANCE.getStreetDrawing();

		/**
		 * The meta object literal for the '<em><b>Source</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute STREET_DRAWING__SOURCE = eINSTANCE.getStreetDrawing_Source();

		/**
		 * The meta object literal for the '<em><b>Kind</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute STREET_DRAWING__KIND = eINSTANCE.getStreetDrawing_Kind();

		/**
		 * The meta object literal for the '<em><b>Geometry</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute STREET_DRAWING__GEOMETRY = eINSTANCE.getStreetDrawing_Geometry();

		/**
		 * The meta object literal for the '<em><b>Road Width</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute STREET_DRAWING__ROAD_WIDTH = eINSTANCE.getStreetDrawing_RoadWidth();

		/**
		 * The meta object literal for the '<em><b>Line Widths</b></em>' attribute list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute STREET_DRAWING__LINE_WIDTHS = eINSTANCE.getStreetDrawing_LineWidths();

		/**
		 * The meta object literal for the '{@link org.thalweg.model.impl.NeighborhoodImpl <em>Neighborhood</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.thalweg.model.impl.NeighborhoodImpl
		 * @see org.thalweg.model.impl.SewerPackageImpl#getNeighborhood()
		 * @generated
		 */
		EClass NEIGHBORHOOD = eINSTANCE.getNeighborhood();

		/**
		 * The meta object literal for the '<em><b>Corridor</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute NEIGHBORHOOD__CORRIDOR = eINSTANCE.getNeighborhood_Corridor();

		/**
		 * The meta object literal for the '<em><b>Intersections</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference NEIGHBORHOOD__INTERSECTIONS = eINSTANCE.getNeighborhood_Intersections();

		/**
		 * The meta object literal for the '<em><b>Roads</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference NEIGHBORHOOD__ROADS = eINSTANCE.getNeighborhood_Roads();

		/**
		 * The meta object literal for the '<em><b>Repairs</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference NEIGHBORHOOD__REPAIRS = eINSTANCE.getNeighborhood_Repairs();

		/**
		 * The meta object literal for the '{@link org.thalweg.model.impl.IdentifiedImpl <em>Identified</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.thalweg.model.impl.IdentifiedImpl
		 * @see org.thalweg.model.impl.SewerPackageImpl#getIdentified()
		 * @generated
		 */
		EClass IDENTIFIED = eINSTANCE.getIdentified();

		/**
		 * The meta object literal for the '<em><b>Id</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute IDENTIFIED__ID = eINSTANCE.getIdentified_Id();

		/**
		 * The meta object literal for the '{@link org.thalweg.model.impl.IntersectionImpl <em>Intersection</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.thalweg.model.impl.IntersectionImpl
		 * @see org.thalweg.model.impl.SewerPackageImpl#getIntersection()
		 * @generated
		 */
		EClass INTERSECTION = eINSTANCE.getIntersection();

		/**
		 * The meta object literal for the '<em><b>X</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute INTERSECTION__X = eINSTANCE.getIntersection_X();

		/**
		 * The meta object literal for the '<em><b>Y</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute INTERSECTION__Y = eINSTANCE.getIntersection_Y();

		/**
		 * The meta object literal for the '<em><b>Radius</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute INTERSECTION__RADIUS = eINSTANCE.getIntersection_Radius();

		/**
		 * The meta object literal for the '{@link org.thalweg.model.impl.RoadImpl <em>Road</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.thalweg.model.impl.RoadImpl
		 * @see org.thalweg.model.impl.SewerPackageImpl#getRoad()
		 * @generated
		 */
		EClass ROAD = eINSTANCE.getRoad();

		/**
		 * The meta object literal for the '<em><b>From</b></em>' reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference ROAD__FROM = eINSTANCE.getRoad_From();

		/**
		 * The meta object literal for the '<em><b>To</b></em>' reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference ROAD__TO = eINSTANCE.getRoad_To();

		/**
		 * The meta object literal for the '<em><b>Centreline</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute ROAD__CENTRELINE = eINSTANCE.getRoad_Centreline();

		/**
		 * The meta object literal for the '{@link org.thalweg.model.impl.RepairImpl <em>Repair</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.thalweg.model.impl.RepairImpl
		 * @see org.thalweg.model.impl.SewerPackageImpl#getRepair()
		 * @generated
		 */
		EClass REPAIR = eINSTANCE.getRepair();

		/**
		 * The meta object literal for the '<em><b>Kind</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute REPAIR__KIND = eINSTANCE.getRepair_Kind();

		/**
		 * The meta object literal for the '<em><b>Geometry</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute REPAIR__GEOMETRY = eINSTANCE.getRepair_Geometry();

		/**
		 * The meta object literal for the '<em><b>Description</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute REPAIR__DESCRIPTION = eINSTANCE.getRepair_Description();

		/**
		 * The meta object literal for the '{@link org.thalweg.model.impl.TerrainImpl <em>Terrain</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.thalweg.model.impl.TerrainImpl
		 * @see org.thalweg.model.impl.SewerPackageImpl#getTerrain()
		 * @generated
		 */
		EClass TERRAIN = eINSTANCE.getTerrain();

		/**
		 * The meta object literal for the '<em><b>Source</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute TERRAIN__SOURCE = eINSTANCE.getTerrain_Source();

		/**
		 * The meta object literal for the '{@link org.thalweg.model.impl.LevelGroundImpl <em>Level Ground</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.thalweg.model.impl.LevelGroundImpl
		 * @see org.thalweg.model.impl.SewerPackageImpl#getLevelGround()
		 * @generated
		 */
		EClass LEVEL_GROUND = eINSTANCE.getLevelGround();

		/**
		 * The meta object literal for the '<em><b>Level</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute LEVEL_GROUND__LEVEL = eINSTANCE.getLevelGround_Level();

		/**
		 * The meta object literal for the '{@link org.thalweg.model.impl.HeightGridImpl <em>Height Grid</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.thalweg.model.impl.HeightGridImpl
		 * @see org.thalweg.model.impl.SewerPackageImpl#getHeightGrid()
		 * @generated
		 */
		EClass HEIGHT_GRID = eINSTANCE.getHeightGrid();

		/**
		 * The meta object literal for the '<em><b>Origin X</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute HEIGHT_GRID__ORIGIN_X = eINSTANCE.getHeightGrid_OriginX();

		/**
		 * The meta object literal for the '<em><b>Origin Y</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute HEIGHT_GRID__ORIGIN_Y = eINSTANCE.getHeightGrid_OriginY();

		/**
		 * The meta object literal for the '<em><b>Cell Size</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute HEIGHT_GRID__CELL_SIZE = eINSTANCE.getHeightGrid_CellSize();

		/**
		 * The meta object literal for the '<em><b>Columns</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute HEIGHT_GRID__COLUMNS = eINSTANCE.getHeightGrid_Columns();

		/**
		 * The meta object literal for the '<em><b>Rows</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute HEIGHT_GRID__ROWS = eINSTANCE.getHeightGrid_Rows();

		/**
		 * The meta object literal for the '<em><b>Heights</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute HEIGHT_GRID__HEIGHTS = eINSTANCE.getHeightGrid_Heights();

		/**
		 * The meta object literal for the '{@link org.thalweg.model.impl.TinSurfaceImpl <em>Tin Surface</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.thalweg.model.impl.TinSurfaceImpl
		 * @see org.thalweg.model.impl.SewerPackageImpl#getTinSurface()
		 * @generated
		 */
		EClass TIN_SURFACE = eINSTANCE.getTinSurface();

		/**
		 * The meta object literal for the '<em><b>Points</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute TIN_SURFACE__POINTS = eINSTANCE.getTinSurface_Points();

		/**
		 * The meta object literal for the '<em><b>Corners</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute TIN_SURFACE__CORNERS = eINSTANCE.getTinSurface_Corners();

		/**
		 * The meta object literal for the '{@link org.thalweg.model.impl.SpotHeightsImpl <em>Spot Heights</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.thalweg.model.impl.SpotHeightsImpl
		 * @see org.thalweg.model.impl.SewerPackageImpl#getSpotHeights()
		 * @generated
		 */
		EClass SPOT_HEIGHTS = eINSTANCE.getSpotHeights();

		/**
		 * The meta object literal for the '<em><b>Points</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute SPOT_HEIGHTS__POINTS = eINSTANCE.getSpotHeights_Points();

		/**
		 * The meta object literal for the '{@link org.thalweg.model.impl.ObstacleImpl <em>Obstacle</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.thalweg.model.impl.ObstacleImpl
		 * @see org.thalweg.model.impl.SewerPackageImpl#getObstacle()
		 * @generated
		 */
		EClass OBSTACLE = eINSTANCE.getObstacle();

		/**
		 * The meta object literal for the '<em><b>Name</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute OBSTACLE__NAME = eINSTANCE.getObstacle_Name();

		/**
		 * The meta object literal for the '<em><b>Source</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute OBSTACLE__SOURCE = eINSTANCE.getObstacle_Source();

		/**
		 * The meta object literal for the '<em><b>Geometry</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute OBSTACLE__GEOMETRY = eINSTANCE.getObstacle_Geometry();

		/**
		 * The meta object literal for the '{@link org.thalweg.model.impl.UtilityImpl <em>Utility</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.thalweg.model.impl.UtilityImpl
		 * @see org.thalweg.model.impl.SewerPackageImpl#getUtility()
		 * @generated
		 */
		EClass UTILITY = eINSTANCE.getUtility();

		/**
		 * The meta object literal for the '<em><b>Diameter</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute UTILITY__DIAMETER = eINSTANCE.getUtility_Diameter();

		/**
		 * The meta object literal for the '<em><b>Cover</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute UTILITY__COVER = eINSTANCE.getUtility_Cover();

		/**
		 * The meta object literal for the '{@link org.thalweg.model.impl.NoDigAreaImpl <em>No Dig Area</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.thalweg.model.impl.NoDigAreaImpl
		 * @see org.thalweg.model.impl.SewerPackageImpl#getNoDigArea()
		 * @generated
		 */
		EClass NO_DIG_AREA = eINSTANCE.getNoDigArea();

		/**
		 * The meta object literal for the '{@link org.thalweg.model.impl.LoadLayerImpl <em>Load Layer</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.thalweg.model.impl.LoadLayerImpl
		 * @see org.thalweg.model.impl.SewerPackageImpl#getLoadLayer()
		 * @generated
		 */
		EClass LOAD_LAYER = eINSTANCE.getLoadLayer();

		/**
		 * The meta object literal for the '<em><b>Source</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute LOAD_LAYER__SOURCE = eINSTANCE.getLoadLayer_Source();

		/**
		 * The meta object literal for the '<em><b>Kind</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute LOAD_LAYER__KIND = eINSTANCE.getLoadLayer_Kind();

		/**
		 * The meta object literal for the '<em><b>Places</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute LOAD_LAYER__PLACES = eINSTANCE.getLoadLayer_Places();

		/**
		 * The meta object literal for the '<em><b>Amounts</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute LOAD_LAYER__AMOUNTS = eINSTANCE.getLoadLayer_Amounts();

		/**
		 * The meta object literal for the '{@link org.thalweg.model.impl.AlternativeImpl <em>Alternative</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.thalweg.model.impl.AlternativeImpl
		 * @see org.thalweg.model.impl.SewerPackageImpl#getAlternative()
		 * @generated
		 */
		EClass ALTERNATIVE = eINSTANCE.getAlternative();

		/**
		 * The meta object literal for the '<em><b>Name</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute ALTERNATIVE__NAME = eINSTANCE.getAlternative_Name();

		/**
		 * The meta object literal for the '<em><b>Notes</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute ALTERNATIVE__NOTES = eINSTANCE.getAlternative_Notes();

		/**
		 * The meta object literal for the '<em><b>Rules</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute ALTERNATIVE__RULES = eINSTANCE.getAlternative_Rules();

		/**
		 * The meta object literal for the '<em><b>Rule Text</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute ALTERNATIVE__RULE_TEXT = eINSTANCE.getAlternative_RuleText();

		/**
		 * The meta object literal for the '<em><b>Templates</b></em>' map feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference ALTERNATIVE__TEMPLATES = eINSTANCE.getAlternative_Templates();

		/**
		 * The meta object literal for the '<em><b>Settings</b></em>' map feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference ALTERNATIVE__SETTINGS = eINSTANCE.getAlternative_Settings();

		/**
		 * The meta object literal for the '<em><b>Edited</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute ALTERNATIVE__EDITED = eINSTANCE.getAlternative_Edited();

		/**
		 * The meta object literal for the '<em><b>Around</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute ALTERNATIVE__AROUND = eINSTANCE.getAlternative_Around();

		/**
		 * The meta object literal for the '<em><b>Layout</b></em>' containment reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference ALTERNATIVE__LAYOUT = eINSTANCE.getAlternative_Layout();

		/**
		 * The meta object literal for the '<em><b>Design</b></em>' containment reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference ALTERNATIVE__DESIGN = eINSTANCE.getAlternative_Design();

		/**
		 * The meta object literal for the '{@link org.thalweg.model.impl.SettingImpl <em>Setting</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.thalweg.model.impl.SettingImpl
		 * @see org.thalweg.model.impl.SewerPackageImpl#getSetting()
		 * @generated
		 */
		EClass SETTING = eINSTANCE.getSetting();

		/**
		 * The meta object literal for the '<em><b>Key</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute SETTING__KEY = eINSTANCE.getSetting_Key();

		/**
		 * The meta object literal for the '<em><b>Value</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute SETTING__VALUE = eINSTANCE.getSetting_Value();

		/**
		 * The meta object literal for the '{@link org.thalweg.model.impl.LayoutImpl <em>Layout</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.thalweg.model.impl.LayoutImpl
		 * @see org.thalweg.model.impl.SewerPackageImpl#getLayout()
		 * @generated
		 */
		EClass LAYOUT = eINSTANCE.getLayout();

		/**
		 * The meta object literal for the '<em><b>Manholes</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference LAYOUT__MANHOLES = eINSTANCE.getLayout_Manholes();

		/**
		 * The meta object literal for the '<em><b>Pipes</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference LAYOUT__PIPES = eINSTANCE.getLayout_Pipes();

		/**
		 * The meta object literal for the '<em><b>Cuts</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference LAYOUT__CUTS = eINSTANCE.getLayout_Cuts();

		/**
		 * The meta object literal for the '<em><b>Unserved</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference LAYOUT__UNSERVED = eINSTANCE.getLayout_Unserved();

		/**
		 * The meta object literal for the '{@link org.thalweg.model.impl.ManholeImpl <em>Manhole</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.thalweg.model.impl.ManholeImpl
		 * @see org.thalweg.model.impl.SewerPackageImpl#getManhole()
		 * @generated
		 */
		EClass MANHOLE = eINSTANCE.getManhole();

		/**
		 * The meta object literal for the '<em><b>Kind</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute MANHOLE__KIND = eINSTANCE.getManhole_Kind();

		/**
		 * The meta object literal for the '<em><b>X</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute MANHOLE__X = eINSTANCE.getManhole_X();

		/**
		 * The meta object literal for the '<em><b>Y</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute MANHOLE__Y = eINSTANCE.getManhole_Y();

		/**
		 * The meta object literal for the '<em><b>Ground</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute MANHOLE__GROUND = eINSTANCE.getManhole_Ground();

		/**
		 * The meta object literal for the '<em><b>Locked</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute MANHOLE__LOCKED = eINSTANCE.getManhole_Locked();

		/**
		 * The meta object literal for the '<em><b>Existing</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute MANHOLE__EXISTING = eINSTANCE.getManhole_Existing();

		/**
		 * The meta object literal for the '<em><b>Inflow</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute MANHOLE__INFLOW = eINSTANCE.getManhole_Inflow();

		/**
		 * The meta object literal for the '<em><b>Existing Pumps</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute MANHOLE__EXISTING_PUMPS = eINSTANCE.getManhole_ExistingPumps();

		/**
		 * The meta object literal for the '<em><b>Fixed Invert</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute MANHOLE__FIXED_INVERT = eINSTANCE.getManhole_FixedInvert();

		/**
		 * The meta object literal for the '<em><b>Lowest Invert</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute MANHOLE__LOWEST_INVERT = eINSTANCE.getManhole_LowestInvert();

		/**
		 * The meta object literal for the '{@link org.thalweg.model.impl.PipeImpl <em>Pipe</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.thalweg.model.impl.PipeImpl
		 * @see org.thalweg.model.impl.SewerPackageImpl#getPipe()
		 * @generated
		 */
		EClass PIPE = eINSTANCE.getPipe();

		/**
		 * The meta object literal for the '<em><b>From</b></em>' reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference PIPE__FROM = eINSTANCE.getPipe_From();

		/**
		 * The meta object literal for the '<em><b>To</b></em>' reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference PIPE__TO = eINSTANCE.getPipe_To();

		/**
		 * The meta object literal for the '<em><b>Bulge</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PIPE__BULGE = eINSTANCE.getPipe_Bulge();

		/**
		 * The meta object literal for the '<em><b>Existing Force Main</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PIPE__EXISTING_FORCE_MAIN = eINSTANCE.getPipe_ExistingForceMain();

		/**
		 * The meta object literal for the '<em><b>Preloaded</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PIPE__PRELOADED = eINSTANCE.getPipe_Preloaded();

		/**
		 * The meta object literal for the '<em><b>Outlet</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PIPE__OUTLET = eINSTANCE.getPipe_Outlet();

		/**
		 * The meta object literal for the '<em><b>Existing</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PIPE__EXISTING = eINSTANCE.getPipe_Existing();

		/**
		 * The meta object literal for the '<em><b>Locked Diameter</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PIPE__LOCKED_DIAMETER = eINSTANCE.getPipe_LockedDiameter();

		/**
		 * The meta object literal for the '<em><b>Locked Invert Up</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PIPE__LOCKED_INVERT_UP = eINSTANCE.getPipe_LockedInvertUp();

		/**
		 * The meta object literal for the '<em><b>Locked Invert Down</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PIPE__LOCKED_INVERT_DOWN = eINSTANCE.getPipe_LockedInvertDown();

		/**
		 * The meta object literal for the '{@link org.thalweg.model.impl.CutImpl <em>Cut</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.thalweg.model.impl.CutImpl
		 * @see org.thalweg.model.impl.SewerPackageImpl#getCut()
		 * @generated
		 */
		EClass CUT = eINSTANCE.getCut();

		/**
		 * The meta object literal for the '<em><b>Head</b></em>' reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference CUT__HEAD = eINSTANCE.getCut_Head();

		/**
		 * The meta object literal for the '<em><b>Across</b></em>' reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference CUT__ACROSS = eINSTANCE.getCut_Across();

		/**
		 * The meta object literal for the '{@link org.thalweg.model.impl.UnservedStreetImpl <em>Unserved Street</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.thalweg.model.impl.UnservedStreetImpl
		 * @see org.thalweg.model.impl.SewerPackageImpl#getUnservedStreet()
		 * @generated
		 */
		EClass UNSERVED_STREET = eINSTANCE.getUnservedStreet();

		/**
		 * The meta object literal for the '<em><b>Road</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute UNSERVED_STREET__ROAD = eINSTANCE.getUnservedStreet_Road();

		/**
		 * The meta object literal for the '<em><b>Centreline</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute UNSERVED_STREET__CENTRELINE = eINSTANCE.getUnservedStreet_Centreline();

		/**
		 * The meta object literal for the '{@link org.thalweg.model.impl.DesignImpl <em>Design</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.thalweg.model.impl.DesignImpl
		 * @see org.thalweg.model.impl.SewerPackageImpl#getDesign()
		 * @generated
		 */
		EClass DESIGN = eINSTANCE.getDesign();

		/**
		 * The meta object literal for the '<em><b>Stale</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute DESIGN__STALE = eINSTANCE.getDesign_Stale();

		/**
		 * The meta object literal for the '<em><b>Cost</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute DESIGN__COST = eINSTANCE.getDesign_Cost();

		/**
		 * The meta object literal for the '<em><b>Pipes</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference DESIGN__PIPES = eINSTANCE.getDesign_Pipes();

		/**
		 * The meta object literal for the '<em><b>Lift Stations</b></em>' reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference DESIGN__LIFT_STATIONS = eINSTANCE.getDesign_LiftStations();

		/**
		 * The meta object literal for the '<em><b>Upkeep</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute DESIGN__UPKEEP = eINSTANCE.getDesign_Upkeep();

		/**
		 * The meta object literal for the '{@link org.thalweg.model.impl.PipeDesignImpl <em>Pipe Design</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.thalweg.model.impl.PipeDesignImpl
		 * @see org.thalweg.model.impl.SewerPackageImpl#getPipeDesign()
		 * @generated
		 */
		EClass PIPE_DESIGN = eINSTANCE.getPipeDesign();

		/**
		 * The meta object literal for the '<em><b>Pipe</b></em>' reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference PIPE_DESIGN__PIPE = eINSTANCE.getPipeDesign_Pipe();

		/**
		 * The meta object literal for the '<em><b>Diameter</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PIPE_DESIGN__DIAMETER = eINSTANCE.getPipeDesign_Diameter();

		/**
		 * The meta object literal for the '<em><b>Invert Up</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PIPE_DESIGN__INVERT_UP = eINSTANCE.getPipeDesign_InvertUp();

		/**
		 * The meta object literal for the '<em><b>Invert Down</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PIPE_DESIGN__INVERT_DOWN = eINSTANCE.getPipeDesign_InvertDown();

		/**
		 * The meta object literal for the '<em><b>Flow</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PIPE_DESIGN__FLOW = eINSTANCE.getPipeDesign_Flow();

		/**
		 * The meta object literal for the '<em><b>Velocity</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PIPE_DESIGN__VELOCITY = eINSTANCE.getPipeDesign_Velocity();

		/**
		 * The meta object literal for the '<em><b>Filling</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PIPE_DESIGN__FILLING = eINSTANCE.getPipeDesign_Filling();

		/**
		 * The meta object literal for the '<em><b>Cost</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PIPE_DESIGN__COST = eINSTANCE.getPipeDesign_Cost();

		/**
		 * The meta object literal for the '<em><b>Force Main</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PIPE_DESIGN__FORCE_MAIN = eINSTANCE.getPipeDesign_ForceMain();

		/**
		 * The meta object literal for the '{@link org.thalweg.model.DrawingKind <em>Drawing Kind</em>}' enum.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.thalweg.model.DrawingKind
		 * @see org.thalweg.model.impl.SewerPackageImpl#getDrawingKind()
		 * @generated
		 */
		EEnum DRAWING_KIND = eINSTANCE.getDrawingKind();

		/**
		 * The meta object literal for the '{@link org.thalweg.model.RepairKind <em>Repair Kind</em>}' enum.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.thalweg.model.RepairKind
		 * @see org.thalweg.model.impl.SewerPackageImpl#getRepairKind()
		 * @generated
		 */
		EEnum REPAIR_KIND = eINSTANCE.getRepairKind();

		/**
		 * The meta object literal for the '{@link org.thalweg.model.LoadKind <em>Load Kind</em>}' enum.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.thalweg.model.LoadKind
		 * @see org.thalweg.model.impl.SewerPackageImpl#getLoadKind()
		 * @generated
		 */
		EEnum LOAD_KIND = eINSTANCE.getLoadKind();

		/**
		 * The meta object literal for the '{@link org.thalweg.model.ManholeKind <em>Manhole Kind</em>}' enum.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.thalweg.model.ManholeKind
		 * @see org.thalweg.model.impl.SewerPackageImpl#getManholeKind()
		 * @generated
		 */
		EEnum MANHOLE_KIND = eINSTANCE.getManholeKind();

		/**
		 * The meta object literal for the '<em>Geometry</em>' data type.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.locationtech.jts.geom.Geometry
		 * @see org.thalweg.model.impl.SewerPackageImpl#getGeometry()
		 * @generated
		 */
		EDataType GEOMETRY = eINSTANCE.getGeometry();

		/**
		 * The meta object literal for the '<em>Heights</em>' data type.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.thalweg.model.impl.SewerPackageImpl#getHeights()
		 * @generated
		 */
		EDataType HEIGHTS = eINSTANCE.getHeights();

		/**
		 * The meta object literal for the '<em>Indices</em>' data type.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.thalweg.model.impl.SewerPackageImpl#getIndices()
		 * @generated
		 */
		EDataType INDICES = eINSTANCE.getIndices();

	}

} //SewerPackage
