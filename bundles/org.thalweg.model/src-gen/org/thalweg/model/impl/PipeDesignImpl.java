/**
 */
package org.thalweg.model.impl;

import org.eclipse.emf.common.notify.Notification;

import org.eclipse.emf.ecore.EClass;

import org.eclipse.emf.ecore.impl.ENotificationImpl;
import org.eclipse.emf.ecore.impl.MinimalEObjectImpl;

import org.thalweg.model.Pipe;
import org.thalweg.model.PipeDesign;
import org.thalweg.model.SewerPackage;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Pipe Design</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.thalweg.model.impl.PipeDesignImpl#getPipe <em>Pipe</em>}</li>
 *   <li>{@link org.thalweg.model.impl.PipeDesignImpl#getDiameter <em>Diameter</em>}</li>
 *   <li>{@link org.thalweg.model.impl.PipeDesignImpl#getInvertUp <em>Invert Up</em>}</li>
 *   <li>{@link org.thalweg.model.impl.PipeDesignImpl#getInvertDown <em>Invert Down</em>}</li>
 *   <li>{@link org.thalweg.model.impl.PipeDesignImpl#getFlow <em>Flow</em>}</li>
 *   <li>{@link org.thalweg.model.impl.PipeDesignImpl#getVelocity <em>Velocity</em>}</li>
 *   <li>{@link org.thalweg.model.impl.PipeDesignImpl#getFilling <em>Filling</em>}</li>
 *   <li>{@link org.thalweg.model.impl.PipeDesignImpl#getCost <em>Cost</em>}</li>
 *   <li>{@link org.thalweg.model.impl.PipeDesignImpl#isForceMain <em>Force Main</em>}</li>
 * </ul>
 *
 * @generated
 */
public class PipeDesignImpl extends MinimalEObjectImpl.Container implements PipeDesign {
	/**
	 * The cached value of the '{@link #getPipe() <em>Pipe</em>}' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPipe()
	 * @generated
	 * @ordered
	 */
	protected Pipe pipe;

	/**
	 * The default value of the '{@link #getDiameter() <em>Diameter</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getDiameter()
	 * @generated
	 * @ordered
	 */
	protected static final double DIAMETER_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getDiameter() <em>Diameter</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getDiameter()
	 * @generated
	 * @ordered
	 */
	protected double diameter = DIAMETER_EDEFAULT;

	/**
	 * The default value of the '{@link #getInvertUp() <em>Invert Up</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getInvertUp()
	 * @generated
	 * @ordered
	 */
	protected static final double INVERT_UP_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getInvertUp() <em>Invert Up</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getInvertUp()
	 * @generated
	 * @ordered
	 */
	protected double invertUp = INVERT_UP_EDEFAULT;

	/**
	 * The default value of the '{@link #getInvertDown() <em>Invert Down</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getInvertDown()
	 * @generated
	 * @ordered
	 */
	protected static final double INVERT_DOWN_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getInvertDown() <em>Invert Down</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getInvertDown()
	 * @generated
	 * @ordered
	 */
	protected double invertDown = INVERT_DOWN_EDEFAULT;

	/**
	 * The default value of the '{@link #getFlow() <em>Flow</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getFlow()
	 * @generated
	 * @ordered
	 */
	protected static final double FLOW_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getFlow() <em>Flow</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getFlow()
	 * @generated
	 * @ordered
	 */
	protected double flow = FLOW_EDEFAULT;

	/**
	 * The default value of the '{@link #getVelocity() <em>Velocity</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getVelocity()
	 * @generated
	 * @ordered
	 */
	protected static final double VELOCITY_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getVelocity() <em>Velocity</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getVelocity()
	 * @generated
	 * @ordered
	 */
	protected double velocity = VELOCITY_EDEFAULT;

	/**
	 * The default value of the '{@link #getFilling() <em>Filling</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getFilling()
	 * @generated
	 * @ordered
	 */
	protected static final double FILLING_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getFilling() <em>Filling</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getFilling()
	 * @generated
	 * @ordered
	 */
	protected double filling = FILLING_EDEFAULT;

	/**
	 * The default value of the '{@link #getCost() <em>Cost</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getCost()
	 * @generated
	 * @ordered
	 */
	protected static final double COST_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getCost() <em>Cost</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getCost()
	 * @generated
	 * @ordered
	 */
	protected double cost = COST_EDEFAULT;

	/**
	 * The default value of the '{@link #isForceMain() <em>Force Main</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isForceMain()
	 * @generated
	 * @ordered
	 */
	protected static final boolean FORCE_MAIN_EDEFAULT = false;

	/**
	 * The cached value of the '{@link #isForceMain() <em>Force Main</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isForceMain()
	 * @generated
	 * @ordered
	 */
	protected boolean forceMain = FORCE_MAIN_EDEFAULT;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected PipeDesignImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return SewerPackage.Literals.PIPE_DESIGN;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Pipe getPipe() {
		return pipe;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setPipe(Pipe newPipe) {
		Pipe oldPipe = pipe;
		pipe = newPipe;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, SewerPackage.PIPE_DESIGN__PIPE, oldPipe, pipe));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getDiameter() {
		return diameter;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setDiameter(double newDiameter) {
		double oldDiameter = diameter;
		diameter = newDiameter;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, SewerPackage.PIPE_DESIGN__DIAMETER, oldDiameter, diameter));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getInvertUp() {
		return invertUp;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setInvertUp(double newInvertUp) {
		double oldInvertUp = invertUp;
		invertUp = newInvertUp;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, SewerPackage.PIPE_DESIGN__INVERT_UP, oldInvertUp, invertUp));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getInvertDown() {
		return invertDown;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setInvertDown(double newInvertDown) {
		double oldInvertDown = invertDown;
		invertDown = newInvertDown;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, SewerPackage.PIPE_DESIGN__INVERT_DOWN, oldInvertDown, invertDown));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getFlow() {
		return flow;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setFlow(double newFlow) {
		double oldFlow = flow;
		flow = newFlow;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, SewerPackage.PIPE_DESIGN__FLOW, oldFlow, flow));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getVelocity() {
		return velocity;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setVelocity(double newVelocity) {
		double oldVelocity = velocity;
		velocity = newVelocity;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, SewerPackage.PIPE_DESIGN__VELOCITY, oldVelocity, velocity));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getFilling() {
		return filling;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setFilling(double newFilling) {
		double oldFilling = filling;
		filling = newFilling;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, SewerPackage.PIPE_DESIGN__FILLING, oldFilling, filling));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getCost() {
		return cost;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setCost(double newCost) {
		double oldCost = cost;
		cost = newCost;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, SewerPackage.PIPE_DESIGN__COST, oldCost, cost));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isForceMain() {
		return forceMain;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setForceMain(boolean newForceMain) {
		boolean oldForceMain = forceMain;
		forceMain = newForceMain;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, SewerPackage.PIPE_DESIGN__FORCE_MAIN, oldForceMain, forceMain));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType) {
		switch (featureID) {
			case SewerPackage.PIPE_DESIGN__PIPE:
				return getPipe();
			case SewerPackage.PIPE_DESIGN__DIAMETER:
				return getDiameter();
			case SewerPackage.PIPE_DESIGN__INVERT_UP:
				return getInvertUp();
			case SewerPackage.PIPE_DESIGN__INVERT_DOWN:
				return getInvertDown();
			case SewerPackage.PIPE_DESIGN__FLOW:
				return getFlow();
			case SewerPackage.PIPE_DESIGN__VELOCITY:
				return getVelocity();
			case SewerPackage.PIPE_DESIGN__FILLING:
				return getFilling();
			case SewerPackage.PIPE_DESIGN__COST:
				return getCost();
			case SewerPackage.PIPE_DESIGN__FORCE_MAIN:
				return isForceMain();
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
			case SewerPackage.PIPE_DESIGN__PIPE:
				setPipe((Pipe)newValue);
				return;
			case SewerPackage.PIPE_DESIGN__DIAMETER:
				setDiameter((Double)newValue);
				return;
			case SewerPackage.PIPE_DESIGN__INVERT_UP:
				setInvertUp((Double)newValue);
				return;
			case SewerPackage.PIPE_DESIGN__INVERT_DOWN:
				setInvertDown((Double)newValue);
				return;
			case SewerPackage.PIPE_DESIGN__FLOW:
				setFlow((Double)newValue);
				return;
			case SewerPackage.PIPE_DESIGN__VELOCITY:
				setVelocity((Double)newValue);
				return;
			case SewerPackage.PIPE_DESIGN__FILLING:
				setFilling((Double)newValue);
				return;
			case SewerPackage.PIPE_DESIGN__COST:
				setCost((Double)newValue);
				return;
			case SewerPackage.PIPE_DESIGN__FORCE_MAIN:
				setForceMain((Boolean)newValue);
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
			case SewerPackage.PIPE_DESIGN__PIPE:
				setPipe((Pipe)null);
				return;
			case SewerPackage.PIPE_DESIGN__DIAMETER:
				setDiameter(DIAMETER_EDEFAULT);
				return;
			case SewerPackage.PIPE_DESIGN__INVERT_UP:
				setInvertUp(INVERT_UP_EDEFAULT);
				return;
			case SewerPackage.PIPE_DESIGN__INVERT_DOWN:
				setInvertDown(INVERT_DOWN_EDEFAULT);
				return;
			case SewerPackage.PIPE_DESIGN__FLOW:
				setFlow(FLOW_EDEFAULT);
				return;
			case SewerPackage.PIPE_DESIGN__VELOCITY:
				setVelocity(VELOCITY_EDEFAULT);
				return;
			case SewerPackage.PIPE_DESIGN__FILLING:
				setFilling(FILLING_EDEFAULT);
				return;
			case SewerPackage.PIPE_DESIGN__COST:
				setCost(COST_EDEFAULT);
				return;
			case SewerPackage.PIPE_DESIGN__FORCE_MAIN:
				setForceMain(FORCE_MAIN_EDEFAULT);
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
			case SewerPackage.PIPE_DESIGN__PIPE:
				return pipe != null;
			case SewerPackage.PIPE_DESIGN__DIAMETER:
				return diameter != DIAMETER_EDEFAULT;
			case SewerPackage.PIPE_DESIGN__INVERT_UP:
				return invertUp != INVERT_UP_EDEFAULT;
			case SewerPackage.PIPE_DESIGN__INVERT_DOWN:
				return invertDown != INVERT_DOWN_EDEFAULT;
			case SewerPackage.PIPE_DESIGN__FLOW:
				return flow != FLOW_EDEFAULT;
			case SewerPackage.PIPE_DESIGN__VELOCITY:
				return velocity != VELOCITY_EDEFAULT;
			case SewerPackage.PIPE_DESIGN__FILLING:
				return filling != FILLING_EDEFAULT;
			case SewerPackage.PIPE_DESIGN__COST:
				return cost != COST_EDEFAULT;
			case SewerPackage.PIPE_DESIGN__FORCE_MAIN:
				return forceMain != FORCE_MAIN_EDEFAULT;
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
		result.append(" (diameter: ");
		result.append(diameter);
		result.append(", invertUp: ");
		result.append(invertUp);
		result.append(", invertDown: ");
		result.append(invertDown);
		result.append(", flow: ");
		result.append(flow);
		result.append(", velocity: ");
		result.append(velocity);
		result.append(", filling: ");
		result.append(filling);
		result.append(", cost: ");
		result.append(cost);
		result.append(", forceMain: ");
		result.append(forceMain);
		result.append(')');
		return result.toString();
	}

} //PipeDesignImpl
