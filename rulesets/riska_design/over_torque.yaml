title: Over-torque (4)
topic: over_torque
basis: confirmed

inputs:
  bollard_rate: {title: Shaft rate at full power in the bollard condition, unit: rpm, above: 0, usual: [40, 600], clause: "4"}
  over_torque:
    title: Torque allowed above the bollard torque, as a share of it
    about: The icebreaker Fennica gained several knots on trial with 0.4.
    min: 0
    max: 3
    usual: [0, 1]
    clause: "4"
  slowed_rate: {title: Shaft rate to which the ice slows the propeller, unit: rpm, min: 0, clause: "4"}

formulas:
  Q_bollard:
    title: Torque on each shaft in the bollard condition
    about: The shafts are taken to share the power equally.
    expr: engine_output / propellers / (2 * pi * bollard_rate / 60)
    unit: kNm
    clause: "4"
    basis: inferred
    output: true
  Q_allowed: {title: Greatest torque allowed on each shaft, expr: (1 + over_torque) * Q_bollard, unit: kNm, clause: "4", output: true}
  full_power_rate: {title: Lowest shaft rate that still gives full power, expr: bollard_rate / (1 + over_torque), unit: rpm, clause: "4"}
  P_slowed:
    title: Power delivered at the slowed rate
    expr: min(propellers * 2 * pi * slowed_rate / 60 * Q_allowed, engine_output)
    unit: kW
    clause: "4"
