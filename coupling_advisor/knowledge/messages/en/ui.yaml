ui:
  language: Language
  verdict: {pass: passes, fail: fails, unknown: not confirmed, warning: caution}
  card:
    order_code: Order code
    code_open: “…” stands for a value that is still to be given.
    tkn_nm: Rated torque
    tkmax_nm: Maximum torque
    needed: "needed: {value}"
    utilisation: How much of each limit is used
    preliminary: "Preliminary: an engineer must confirm it"
    details: Dimensions and details
    warnings: Please note
    assumptions: Assumed
    others: Other options
  detail:
    hub1: hub, driving side
    hub2: hub, driven side
    bore1_mm: bore, driving side
    bore2_mm: bore, driven side
    hub_min_diameter_mm: least outer diameter of the hub
    design_torque_nm: design torque
    angle_factor: angle factor
    required_cooling_kw_k: required specific cooling power
  trace:
    title: Calculation and reasons
    candidate: Why {product}
    duty: From the duty
    assumed: Assumptions
    rejected: Why not the other families
    outcome: Warnings, ranking and verdict
    margin: margin {share}
    rule: rule {rule}
    version: Knowledge version {version}
