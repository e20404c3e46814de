/**
 */
package org.thalweg.model.impl;

import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.common.notify.NotificationChain;

import org.eclipse.emf.common.util.EMap;

import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.InternalEObject;

import org.eclipse.emf.ecore.impl.ENotificationImpl;

import org.eclipse.emf.ecore.util.EcoreEMap;
import org.eclipse.emf.ecore.util.InternalEList;

import org.thalweg.model.Alternative;
import org.thalweg.model.Design;
import org.thalweg.model.Layout;
import org.thalweg.model.SewerPackage;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Alternative</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.thalweg.model.impl.AlternativeImpl#getName <em>Name</em>}</li>
 *   <li>{@link org.thalweg.model.impl.AlternativeImpl#getNotes <em>Notes</em>}</li>
 *   <li>{@link org.thalweg.model.impl.AlternativeImpl#getRules <em>Rules</em>}</li>
 *   <li>{@link org.thalweg.model.impl.AlternativeImpl#getRuleText <em>Rule Text</em>}</li>
 *   <li>{@link org.thalweg.model.impl.AlternativeImpl#getTemplates <em>Templates</em>}</li>
 *   <li>{@link org.thalweg.model.impl.AlternativeImpl#getSettings <em>Settings</em>}</li>
 *   <li>{@link org.thalweg.model.impl.AlternativeImpl#isEdited <em>Edited</em>}</li>
 *   <li>{@link org.thalweg.model.impl.AlternativeImpl#getAround <em>Around</em>}</li>
 *   <li>{@link org.thalweg.model.impl.AlternativeImpl#getLayout <em>Layout</em>}</li>
 *   <li>{@link org.thalweg.model.impl.AlternativeImpl#getDesign <em>Design</em>}</li>
 * </ul>
 *
 * @generated
 */
public class AlternativeImpl extends IdentifiedImpl implements Alternative {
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
	 * The default value of the '{@link #getNotes() <em>Notes</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getNotes()
	 * @generated
	 * @ordered
	 */
	protected static final String NOTES_EDEFAULT = "";

	/**
	 * The cached value of the '{@link #getNotes() <em>Notes</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getNotes()
	 * @generated
	 * @ordered
	 */
	protected String notes = NOTES_EDEFAULT;

	/**
	 * The default value of the '{@link #getRules() <em>Rules</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getRules()
	 * @generated
	 * @ordered
	 */
	protected static final String RULES_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getRules() <em>Rules</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getRules()
	 * @generated
	 * @ordered
	 */
	protected String rules = RULES_EDEFAULT;

	/**
	 * The default value of the '{@link #getRuleText() <em>Rule Text</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getRuleText()
	 * @generated
	 * @ordered
	 */
	protected static final String RULE_TEXT_EDEFAULT = "";

	/**
	 * The cached value of the '{@link #getRuleText() <em>Rule Text</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getRuleText()
	 * @generated
	 * @ordered
	 */
	protected String ruleText = RULE_TEXT_EDEFAULT;

	/**
	 * The cached value of the '{@link #getTemplates() <em>Templates</em>}' map.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getTemplates()
	 * @generated
	 * @ordered
	 */
	protected EMap<String, String> templates;

	/**
	 * The cached value of the '{@link #getSettings() <em>Settings</em>}' map.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSettings()
	 * @generated
	 * @ordered
	 */
	protected EMap<String, String> settings;

	/**
	 * The default value of the '{@link #isEdited() <em>Edited</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isEdited()
	 * @generated
	 * @ordered
	 */
	protected static final boolean EDITED_EDEFAULT = false;

	/**
	 * The cached value of the '{@link #isEdited() <em>Edited</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isEdited()
	 * @generated
	 * @ordered
	 */
	protected boolean edited = EDITED_EDEFAULT;

	/**
	 * The default value of the '{@link #getAround() <em>Around</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getAround()
	 * @generated
	 * @ordered
	 */
	protected static final String AROUND_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getAround() <em>Around</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getAround()
	 * @generated
	 * @ordered
	 */
	protected String around = AROUND_EDEFAULT;

	/**
	 * The cached value of the '{@link #getLayout() <em>Layout</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getLayout()
	 * @generated
	 * @ordered
	 */
	protected Layout layout;

	/**
	 * The cached value of the '{@link #getDesign() <em>Design</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getDesign()
	 * @generated
	 * @ordered
	 */
	protected Design design;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected AlternativeImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return SewerPackage.Literals.ALTERNATIVE;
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
			eNotify(new ENotificationImpl(this, Notification.SET, SewerPackage.ALTERNATIVE__NAME, oldName, name));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getNotes() {
		return notes;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setNotes(String newNotes) {
		String oldNotes = notes;
		notes = newNotes;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, SewerPackage.ALTERNATIVE__NOTES, oldNotes, notes));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getRules() {
		return rules;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setRules(String newRules) {
		String oldRules = rules;
		rules = newRules;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, SewerPackage.ALTERNATIVE__RULES, oldRules, rules));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getRuleText() {
		return ruleText;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setRuleText(String newRuleText) {
		String oldRuleText = ruleText;
		ruleText = newRuleText;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, SewerPackage.ALTERNATIVE__RULE_TEXT, oldRuleText, ruleText));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EMap<String, String> getTemplates() {
		if (templates == null) {
			templates = new EcoreEMap<String,String>(SewerPackage.Literals.SETTING, SettingImpl.class, this, SewerPackage.ALTERNATIVE__TEMPLATES);
		}
		return templates;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EMap<String, String> getSettings() {
		if (settings == null) {
			settings = new EcoreEMap<String,String>(SewerPackage.Literals.SETTING, SettingImpl.class, this, SewerPackage.ALTERNATIVE__SETTINGS);
		}
		return settings;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isEdited() {
		return edited;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setEdited(boolean newEdited) {
		boolean oldEdited = edited;
		edited = newEdited;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, SewerPackage.ALTERNATIVE__EDITED, oldEdited, edited));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getAround() {
		return around;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setAround(String newAround) {
		String oldAround = around;
		around = newAround;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, SewerPackage.ALTERNATIVE__AROUND, oldAround, around));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Layout getLayout() {
		return layout;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public NotificationChain basicSetLayout(Layout newLayout, NotificationChain msgs) {
		Layout oldLayout = layout;
		layout = newLayout;
		if (eNotificationRequired()) {
			ENotificationImpl notification = new ENotificationImpl(this, Notification.SET, SewerPackage.ALTERNATIVE__LAYOUT, oldLayout, newLayout);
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
	public void setLayout(Layout newLayout) {
		if (newLayout != layout) {
			NotificationChain msgs = null;
			if (layout != null)
				msgs = ((InternalEObject)layout).eInverseRemove(this, EOPPOSITE_FEATURE_BASE - SewerPackage.ALTERNATIVE__LAYOUT, null, msgs);
			if (newLayout != null)
				msgs = ((InternalEObject)newLayout).eInverseAdd(this, EOPPOSITE_FEATURE_BASE - SewerPackage.ALTERNATIVE__LAYOUT, null, msgs);
			msgs = basicSetLayout(newLayout, msgs);
			if (msgs != null) msgs.dispatch();
		}
		else if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, SewerPackage.ALTERNATIVE__LAYOUT, newLayout, newLayout));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Design getDesign() {
		return design;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public NotificationChain basicSetDesign(Design newDesign, NotificationChain msgs) {
		Design oldDesign = design;
		design = newDesign;
		if (eNotificationRequired()) {
			ENotificationImpl notification = new ENotificationImpl(this, Notification.SET, SewerPackage.ALTERNATIVE__DESIGN, oldDesign, newDesign);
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
	public void setDesign(Design newDesign) {
		if (newDesign != design) {
			NotificationChain msgs = null;
			if (design != null)
				msgs = ((InternalEObject)design).eInverseRemove(this, EOPPOSITE_FEATURE_BASE - SewerPackage.ALTERNATIVE__DESIGN, null, msgs);
			if (newDesign != null)
				msgs = ((InternalEObject)newDesign).eInverseAdd(this, EOPPOSITE_FEATURE_BASE - SewerPackage.ALTERNATIVE__DESIGN, null, msgs);
			msgs = basicSetDesign(newDesign, msgs);
			if (msgs != null) msgs.dispatch();
		}
		else if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, SewerPackage.ALTERNATIVE__DESIGN, newDesign, newDesign));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public NotificationChain eInverseRemove(InternalEObject otherEnd, int featureID, NotificationChain msgs) {
		switch (featureID) {
			case SewerPackage.ALTERNATIVE__TEMPLATES:
				return ((InternalEList<?>)getTemplates()).basicRemove(otherEnd, msgs);
			case SewerPackage.ALTERNATIVE__SETTINGS:
				return ((InternalEList<?>)getSettings()).basicRemove(otherEnd, msgs);
			case SewerPackage.ALTERNATIVE__LAYOUT:
				return basicSetLayout(null, msgs);
			case SewerPackage.ALTERNATIVE__DESIGN:
				return basicSetDesign(null, msgs);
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
			case SewerPackage.ALTERNATIVE__NAME:
				return getName();
			case SewerPackage.ALTERNATIVE__NOTES:
				return getNotes();
			case SewerPackage.ALTERNATIVE__RULES:
				return getRules();
			case SewerPackage.ALTERNATIVE__RULE_TEXT:
				return getRuleText();
			case SewerPackage.ALTERNATIVE__TEMPLATES:
				if (coreType) return getTemplates();
				else return getTemplates().map();
			case SewerPackage.ALTERNATIVE__SETTINGS:
				if (coreType) return getSettings();
				else return getSettings().map();
			case SewerPackage.ALTERNATIVE__EDITED:
				return isEdited();
			case SewerPackage.ALTERNATIVE__AROUND:
				return getAround();
			case SewerPackage.ALTERNATIVE__LAYOUT:
				return getLayout();
			case SewerPackage.ALTERNATIVE__DESIGN:
				return getDesign();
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
			case SewerPackage.ALTERNATIVE__NAME:
				setName((String)newValue);
				return;
			case SewerPackage.ALTERNATIVE__NOTES:
				setNotes((String)newValue);
				return;
			case SewerPackage.ALTERNATIVE__RULES:
				setRules((String)newValue);
				return;
			case SewerPackage.ALTERNATIVE__RULE_TEXT:
				setRuleText((String)newValue);
				return;
			case SewerPackage.ALTERNATIVE__TEMPLATES:
				((EStructuralFeature.Setting)getTemplates()).set(newValue);
				return;
			case SewerPackage.ALTERNATIVE__SETTINGS:
				((EStructuralFeature.Setting)getSettings()).set(newValue);
				return;
			case SewerPackage.ALTERNATIVE__EDITED:
				setEdited((Boolean)newValue);
				return;
			case SewerPackage.ALTERNATIVE__AROUND:
				setAround((String)newValue);
				return;
			case SewerPackage.ALTERNATIVE__LAYOUT:
				setLayout((Layout)newValue);
				return;
			case SewerPackage.ALTERNATIVE__DESIGN:
				setDesign((Design)newValue);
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
			case SewerPackage.ALTERNATIVE__NAME:
				setName(NAME_EDEFAULT);
				return;
			case SewerPackage.ALTERNATIVE__NOTES:
				setNotes(NOTES_EDEFAULT);
				return;
			case SewerPackage.ALTERNATIVE__RULES:
				setRules(RULES_EDEFAULT);
				return;
			case SewerPackage.ALTERNATIVE__RULE_TEXT:
				setRuleText(RULE_TEXT_EDEFAULT);
				return;
			case SewerPackage.ALTERNATIVE__TEMPLATES:
				getTemplates().clear();
				return;
			case SewerPackage.ALTERNATIVE__SETTINGS:
				getSettings().clear();
				return;
			case SewerPackage.ALTERNATIVE__EDITED:
				setEdited(EDITED_EDEFAULT);
				return;
			case SewerPackage.ALTERNATIVE__AROUND:
				setAround(AROUND_EDEFAULT);
				return;
			case SewerPackage.ALTERNATIVE__LAYOUT:
				setLayout((Layout)null);
				return;
			case SewerPackage.ALTERNATIVE__DESIGN:
				setDesign((Design)null);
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
			case SewerPackage.ALTERNATIVE__NAME:
				return NAME_EDEFAULT == null ? name != null : !NAME_EDEFAULT.equals(name);
			case SewerPackage.ALTERNATIVE__NOTES:
				return NOTES_EDEFAULT == null ? notes != null : !NOTES_EDEFAULT.equals(notes);
			case SewerPackage.ALTERNATIVE__RULES:
				return RULES_EDEFAULT == null ? rules != null : !RULES_EDEFAULT.equals(rules);
			case SewerPackage.ALTERNATIVE__RULE_TEXT:
				return RULE_TEXT_EDEFAULT == null ? ruleText != null : !RULE_TEXT_EDEFAULT.equals(ruleText);
			case SewerPackage.ALTERNATIVE__TEMPLATES:
				return templates != null && !templates.isEmpty();
			case SewerPackage.ALTERNATIVE__SETTINGS:
				return settings != null && !settings.isEmpty();
			case SewerPackage.ALTERNATIVE__EDITED:
				return edited != EDITED_EDEFAULT;
			case SewerPackage.ALTERNATIVE__AROUND:
				return AROUND_EDEFAULT == null ? around != null : !AROUND_EDEFAULT.equals(around);
			case SewerPackage.ALTERNATIVE__LAYOUT:
				return layout != null;
			case SewerPackage.ALTERNATIVE__DESIGN:
				return design != null;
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
		result.append(" (name: ");
		result.append(name);
		result.append(", notes: ");
		result.append(notes);
		result.append(", rules: ");
		result.append(rules);
		result.append(", ruleText: ");
		result.append(ruleText);
		result.append(", edited: ");
		result.append(edited);
		result.append(", around: ");
		result.append(around);
		result.append(')');
		return result.toString();
	}

} //AlternativeImpl
