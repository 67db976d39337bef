basis: confirmed

# A rule set may have no chapter on propulsors.
fallbacks: {open_propulsors: 0}

inputs:
  K_N:
    title: Thrust in the nozzle over that of the open propeller
    about: The Guidelines' rule of thumb is 30 % more thrust.
    min: 1
    max: 2
    usual: [1, 1.4]
    default: 1.3
    clause: Guidelines App. 2, eq. 9

formulas:
  result: {title: Propulsion factor in a nozzle, expr: rule / K_N**1.5, clause: "Guidelines App. 2, eq. 12"}

# Only a warning, so that a nozzle can be tried on a ship file that describes an open propeller.
constraints:
  has_nozzles:
    holds: open_propulsors == 0
    at: use
    level: warning
    reason: the method takes every propeller to be in a nozzle, but one of the ship's propulsors is not ducted.
